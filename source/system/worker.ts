// A thread's whole life: jobs in, progress and outcomes out.
import {parentPort} from 'node:worker_threads';
import {perform, type Job, type Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';

/** Any reply but progress says that the thread is free for a job. */
export type Reply = {readonly progress: Progress} | {readonly outcome: Outcome | undefined};

function reply(message: Reply): void {
	parentPort!.postMessage(message);
}

parentPort!.on('message', (job: Job) => {
	const outcome = perform(job, (progress) => {
		reply({progress});
	});
	reply({outcome});
});

// It has loaded, and is free for its first.
reply({outcome: undefined});
