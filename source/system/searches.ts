// Searches on one thread or several. The outcomes are the same either way, unless a time limit cuts them short.
import {OperatorError} from '../evolution/own/error.js';
import {perform, winnerOf, type Job, type Progress} from '../run/job.js';
import type {Outcome} from '../run/outcome.js';
import {withSeeds, type Task} from '../run/task.js';
import {defaultThreads} from './limits.js';
import {Threads} from './threads.js';

/** Work that is over within so many seconds does not repay the start of a thread. */
const tooLittleWork = 0.15;

/** So many items do, however easy they are. */
const surelyEnough = 50;

export type Searcher = (job: Job) => Promise<Outcome>;

/**
Works on so many items at once, and yields their results in the items' order.
Without `jobs` it takes the default number of threads, once the work has proved to be enough.
*/
export async function* inParallel<Item, Result>(
	items: readonly Item[],
	jobs: number | undefined,
	work: (item: Item, search: Searcher) => Promise<Result>,
): AsyncGenerator<Result> {
	const count = Math.min(jobs ?? defaultThreads(), items.length);
	// Twice as many items as threads are under way, so that a job is always ready.
	const lanes = count === 1 ? 1 : 2 * count;
	let threads: Threads | undefined;
	const mayBeLittle = jobs === undefined && items.length < surelyEnough;
	const trial = mayBeLittle ? tooLittleWork : 0;
	// The seconds that the main thread may still search for.
	let allowance = count === 1 ? Infinity : trial;
	const search: Searcher = async (job) => {
		// A search that outlasts the allowance starts again on a thread, and its seed makes that the same search.
		const startsHere = allowance === Infinity || (allowance > 0 && !job.warmUp);
		const quick = startsHere ? perform(job, undefined, allowance) : undefined;
		allowance -= quick?.seconds ?? allowance;
		if (quick) {
			return quick;
		}

		threads ??= new Threads(count);
		return (await threads.perform(job))!;
	};

	const started = new Map<number, Promise<Result>>();
	let next = 0;
	const startNext = (): void => {
		if (next < items.length) {
			const result = work(items[next], search);
			started.set(next++, result);
			// One lane waits for its result to be taken, so that it stops when its reader does.
			result.then(lanes > 1 ? startNext : undefined).catch(() => undefined); // eslint-disable-line promise/prefer-await-to-then
		}
	};

	try {
		for (const place of items.keys()) {
			for (let lane = started.has(place) ? lanes : 0; lane < lanes; lane++) {
				startNext();
			}

			yield await started.get(place)!; // eslint-disable-line no-await-in-loop
			started.delete(place);
		}
	} finally {
		next = items.length;
		await threads?.close();
	}
}

const furthestOf = (runners: Iterable<Progress>): Progress =>
	[...runners].sort((a, b) => b.joined - a.joined || b.crossings - a.crossings)[0];

/** Searches with so many seeds at once, on a thread each. The first to finish stops those that have no crossword yet. */
export async function bestOfSeeds(
	task: Task,
	runners: number,
	onProgress: (progress: Progress) => void,
): Promise<Outcome> {
	if (runners === 1) {
		return perform({task}, onProgress)!;
	}

	const threads = new Threads(runners);
	// A seed that had to wait for a thread would take the time limit over again, so it stays out.
	const tasks = withSeeds(task, Math.max(await threads.started, 1));
	const finishLine = new Int32Array(new SharedArrayBuffer(4));
	const latest = new Map<Task, Progress>();
	const deaths: unknown[] = [];
	const runs = tasks.map(async (task) => {
		try {
			return await threads.perform({task, finishLine}, (progress) => {
				latest.set(task, progress);
				onProgress(furthestOf(latest.values()));
			});
		} catch (error) {
			// The others may go on without a thread that died, but a fault in the user's operator ends the race.
			if (error instanceof OperatorError) {
				throw error;
			}

			deaths.push(error);
			return undefined;
		}
	});
	const results = await Promise.all(runs).finally(async () => threads.close()); // eslint-disable-line promise/prefer-await-to-then
	const outcomes = results.filter((outcome) => outcome !== undefined);
	if (outcomes.length === 0) {
		throw deaths[0] as Error;
	}

	return winnerOf(outcomes);
}
