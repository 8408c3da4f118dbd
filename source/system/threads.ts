// The usual pools start their workers from files of their own, which a bundle does not have.
import {Worker} from 'node:worker_threads';
import type {Job, Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';
import {Failure} from './failure.js';
import type {Reply} from './worker.js';

type Order = {
	readonly job: Job;
	readonly onProgress?: (progress: Progress) => void;
	readonly resolve: (outcome: Outcome | undefined) => void;
	readonly reject: (failure: Failure) => void;
};

/** Up to so many worker threads. A thread is used again, since it is fast only once it is warm. */
export class Threads {
	/** Each thread, with the order that it is working on. */
	private readonly workers = new Map<Worker, Order | undefined>();
	private readonly waiting: Order[] = [];

	constructor(private readonly count: number) {}

	/** Rejects if the thread dies, which fails this job and no other. */
	async perform(job: Job, onProgress?: Order['onProgress']): Promise<Outcome | undefined> {
		return new Promise((resolve, reject) => {
			this.waiting.push({
				job,
				onProgress,
				resolve,
				reject,
			});
			this.dispatch();
		});
	}

	async close(): Promise<void> {
		this.waiting.length = 0;
		await Promise.all([...this.workers.keys()].map(async (worker) => worker.terminate()));
	}

	private dispatch(): void {
		const idle = [...this.workers].find(([, order]) => !order)?.[0];
		if (this.waiting.length > 0 && (idle ?? this.workers.size < this.count)) {
			const worker = idle ?? this.start();
			const order = this.waiting.shift()!;
			this.workers.set(worker, order);
			worker.postMessage(order.job);
		}
	}

	private start(): Worker {
		// Relative to the bundle, whose files all lie in dist.
		const worker = new Worker(new URL('worker.js', import.meta.url));
		const onReply = (reply: Reply): void => {
			const order = this.workers.get(worker)!;
			if ('progress' in reply) {
				order.onProgress?.(reply.progress);
				return;
			}

			// The thread gets its next job before this one's answer is written.
			this.workers.set(worker, undefined);
			this.dispatch();
			order.resolve(reply.outcome);
		};

		const onDeath = (cause: unknown): void => {
			this.workers
				.get(worker)
				?.reject(new Failure(`its search thread died${cause instanceof Error ? `: ${cause.message}` : ''}`));
			this.workers.delete(worker);
			this.dispatch();
		};

		return worker.on('message', onReply).on('error', onDeath).on('exit', onDeath);
	}
}
