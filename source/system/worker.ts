// A thread's whole life: jobs in, progress and outcomes out.
import {parentPort, workerData} from 'node:worker_threads';
import {OperatorError} from '../evolution/own/error.js';
import {ownOperatorsIn, type OwnOperators} from '../evolution/own/names.js';
import {perform, type Job, type Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';
import {loadOperators} from './own/load.js';

/** `result` says that the thread is free for a job. A job fails only through an operator of the user's. */
export type Reply =
	| {readonly progress: Progress}
	| {readonly logged: string}
	| {readonly notice: string}
	| {readonly result: {readonly outcome?: Outcome; readonly operatorFault?: string}};

function reply(message: Reply): void {
	parentPort!.postMessage(message);
}

/** How many of this thread's logs the main thread has yet to write. It counts them down. */
const backlog = workerData as Int32Array;
const longestBacklog = 100;

/** Waits for the main thread, or endless printing would pile up in memory. */
function log(logged: string): void {
	reply({logged});
	for (let length = Atomics.add(backlog, 0, 1) + 1; length > longestBacklog; length = Atomics.load(backlog, 0)) {
		Atomics.wait(backlog, 0, length);
	}
}

function warn(notice: string): void {
	reply({notice});
}

const loaded = new Map<string, OwnOperators | undefined>();

/** A job brings only the names of the user's operators, since functions cannot be posted. */
function withOperators(job: Job): Job {
	const {options} = job.task;
	const named = ownOperatorsIn(options);
	const key = JSON.stringify(named);
	loaded.set(key, loaded.get(key) ?? loadOperators(named, {log, warn}));
	return {...job, task: {...job.task, options: {...options, own: loaded.get(key)}}};
}

parentPort!.on('message', (job: Job) => {
	try {
		const outcome = perform(withOperators(job), (progress) => {
			reply({progress});
		});
		reply({result: {outcome}});
	} catch (error) {
		if (!(error instanceof OperatorError)) {
			throw error;
		}

		reply({result: {operatorFault: error.message}});
	}
});

// It has loaded, and is free for its first job.
reply({result: {}});
