// The usual pools start their workers from files of their own, which a bundle does not have.
import {setImmediate} from 'node:timers/promises';
import {Worker} from 'node:worker_threads';
import {OperatorError} from '../evolution/own/error.js';
import {perform, type Job, type Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';
import {Failure} from '../errors/failure.js';
import {roomForThreads} from './limits.js';
import {tellLogged, tellOnce} from './streams.js';
import type {Reply} from './worker.js';

type Order = {
	readonly job: Job;
	readonly onProgress?: (progress: Progress) => void;
	readonly resolve: (outcome: Outcome | undefined) => void;
	readonly reject: (error: unknown) => void;
};

/** By default V8 reserves far more address space for each thread's compiled code than a search needs. */
const resourceLimits = {codeRangeSizeMb: 32};

/**
Up to so many worker threads. A thread is used again, since it is fast only once it is warm.
One that cannot start leaves the jobs to the others, and if there is none the main thread does them.
*/
export class Threads {
	/** How many threads could be started. */
	readonly started: Promise<number>;
	/** Every thread, also one that is still loading. */
	private readonly alive = new Set<Worker>();
	private readonly idle = new Set<Worker>();
	private readonly busy = new Map<Worker, Order>();
	private readonly waiting: Order[] = [];
	private isWorkingHere = false;
	private isClosed = false;

	constructor(count: number) {
		this.started = this.startAll(count);
	}

	/** Rejects if the thread dies, which fails this job and no other. */
	async perform(job: Job, onProgress?: Order['onProgress']): Promise<Outcome | undefined> {
		return new Promise((resolve, reject) => {
			this.waiting.push({job, onProgress, resolve, reject});
			this.dispatch();
		});
	}

	async close(): Promise<void> {
		this.isClosed = true;
		this.waiting.length = 0;
		await Promise.all([...this.alive].map(async (worker) => worker.terminate()));
	}

	private dispatch(): void {
		for (const worker of [...this.idle].slice(0, this.waiting.length)) {
			const order = this.waiting.shift()!;
			this.idle.delete(worker);
			this.busy.set(worker, order);
			const {task} = order.job;
			// The thread loads the user's operators for itself.
			worker.postMessage({...order.job, task: {...task, options: {...task.options, own: undefined}}});
		}

		if (this.alive.size === 0 && !this.isWorkingHere) {
			void this.workHere();
		}
	}

	private async workHere(): Promise<void> {
		this.isWorkingHere = true;
		while (this.waiting.length > 0) {
			const {job, onProgress, resolve, reject} = this.waiting.shift()!;
			try {
				resolve(perform(job, onProgress));
			} catch (error) {
				reject(error);
			}

			// This job's answer is written before the next job holds the thread.
			await setImmediate(); // eslint-disable-line no-await-in-loop
		}

		this.isWorkingHere = false;
	}

	/** Most threads take less than the room that was kept for them, so more may fit once they have loaded. */
	private async startAll(count: number): Promise<number> {
		const length = this.isClosed ? 0 : Math.min(count, roomForThreads());
		const starts = await Promise.all(Array.from({length}, async () => this.start()));
		const started = starts.filter(Boolean).length;
		const mayFitMore = started > 0 && started === length && started < count;
		return mayFitMore ? started + (await this.startAll(count - started)) : started;
	}

	/** Whether the thread became ready for jobs. */
	private async start(): Promise<boolean> {
		const backlog = new Int32Array(new SharedArrayBuffer(4));
		const worker = newWorker(backlog);
		if (!worker) {
			return false;
		}

		this.alive.add(worker);
		return new Promise((resolve) => {
			const onDeath = (cause: unknown): void => {
				this.bury(worker, cause);
				resolve(false);
			};

			worker.on('error', onDeath).on('exit', onDeath);
			worker.on('message', (reply: Reply) => {
				this.hear(worker, reply, backlog);
				resolve(true);
			});
		});
	}

	private hear(worker: Worker, reply: Reply, backlog: Int32Array): void {
		const order = this.busy.get(worker);
		if ('progress' in reply) {
			order?.onProgress?.(reply.progress);
		} else if ('logged' in reply) {
			tellLogged(reply.logged);
			Atomics.sub(backlog, 0, 1);
			Atomics.notify(backlog, 0);
		} else if ('notice' in reply) {
			tellOnce(reply.notice);
		} else if (this.alive.has(worker)) {
			// The thread gets its next job before this one's answer is written.
			this.busy.delete(worker);
			this.idle.add(worker);
			this.dispatch();
			const {outcome, operatorFault} = reply.result;
			if (operatorFault === undefined) {
				order?.resolve(outcome);
			} else {
				order?.reject(new OperatorError(operatorFault));
			}
		}
	}

	/** Only a thread that died of its job is replaced: another would fail as this one did. */
	private bury(worker: Worker, cause: unknown): void {
		const order = this.busy.get(worker);
		for (const workers of [this.alive, this.idle, this.busy]) {
			workers.delete(worker);
		}

		const reason = cause instanceof Error ? `: ${cause.message}` : '';
		order?.reject(new Failure(`its search thread died${reason}`));
		if (order && !this.isClosed) {
			void this.start();
		}

		this.dispatch();
	}
}

/** Nothing if the system gives no more threads, as under `ulimit -u`. */
function newWorker(backlog: Int32Array): Worker | undefined {
	try {
		// Relative to the bundle, whose files all lie in dist.
		return new Worker(new URL('worker.js', import.meta.url), {resourceLimits, workerData: backlog});
	} catch {
		return undefined;
	}
}
