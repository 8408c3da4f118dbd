// The usual pools start their workers from files of their own, which a bundle does not have; and callers here limit their own concurrency.
import {Worker} from 'node:worker_threads';
import type {Job, Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';
import {Failure} from './failure.js';
import type {Reply} from './worker.js';

/** As many worker threads as there are jobs at once. A thread is used again, since it is fast only once it is warm. */
export class Threads {
	private readonly all = new Set<Worker>();
	private readonly idle = new Set<Worker>();

	/** Rejects if the thread dies, which fails this job and no other. */
	async perform(job: Job, onProgress?: (progress: Progress) => void): Promise<Outcome | undefined> {
		const [worker = this.start()] = this.idle;
		this.idle.delete(worker);
		return new Promise((resolve, reject) => {
			const onMessage = (reply: Reply): void => {
				if ('progress' in reply) {
					onProgress?.(reply.progress);
					return;
				}

				worker.off('message', onMessage).off('error', onDeath).off('exit', onDeath);
				this.idle.add(worker);
				resolve(reply.outcome);
			};

			const onDeath = (cause: unknown): void => {
				reject(new Failure(`its search thread died${cause instanceof Error ? `: ${cause.message}` : ''}`));
			};

			worker.on('message', onMessage).on('error', onDeath).on('exit', onDeath).postMessage(job);
		});
	}

	async close(): Promise<void> {
		await Promise.all([...this.all].map(async worker => worker.terminate()));
	}

	private start(): Worker {
		// Relative to the bundle, whose files all lie in dist.
		const worker = new Worker(new URL('worker.js', import.meta.url));
		this.all.add(worker);
		const forget = (): void => {
			this.idle.delete(worker);
		};

		return worker.on('error', forget).on('exit', forget);
	}
}
