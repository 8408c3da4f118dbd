// One search from a task to its outcome, on whichever thread.
import {isOwn} from '../evolution/own/names.js';
import {outcomeOf, type Outcome} from './outcome.js';
import {Search} from './search.js';
import {algorithmOf, noLimits, type Task} from './task.js';

export type Job = {
	readonly task: Task;
	/** For a job whose time is reported: until the engine has compiled the search, it runs many times slower. */
	readonly warmUp?: boolean;
	/** Whether a failure is followed by trials of the ways out. It is, unless this is false. */
	readonly advised?: boolean;
	/** Shared by the runners of a race. It turns 1 when one of them has finished. */
	readonly finishLine?: Int32Array;
};

export type Progress = {
	readonly joined: number;
	readonly words: number;
	readonly crossings: number;
	/** Only where children are not repaired, so that no word counts as joined or not. */
	readonly violations?: number;
	readonly generations: number;
	readonly seconds: number;
};

// In seconds.
const quietAtFirst = 1;
const progressInterval = 0.2;
const warmUpTime = 0.2;

let isWarm = false;

/** Gives nothing if it dropped out of a race, or is not over by the deadline. */
export function perform(
	{task, warmUp, advised, finishLine}: Job,
	onProgress?: (progress: Progress) => void,
	deadline = Infinity,
): Outcome | undefined {
	if (warmUp && !isWarm) {
		const rehearsal = new Search({
			...task,
			options: {...task.options, ...noLimits, polish: Infinity, timeLimit: warmUpTime},
		});
		isWarm = !rehearsal.finish().impossible;
	}

	const search = new Search(task);
	let nextProgress = quietAtFirst;
	search.finish(() => {
		const {run, generations, seconds, secondsToValid} = search;
		if (seconds >= nextProgress) {
			nextProgress = seconds + progressInterval;
			const {strays, crossings, lacking} = run.generation.best;
			onProgress?.({
				joined: run.words.length - strays,
				words: run.quota,
				crossings,
				violations: run.settings.repairs ? undefined : lacking,
				generations,
				seconds,
			});
		}

		// A runner that already has a crossword may polish it to the end, and so still win.
		const hasLost = finishLine !== undefined && secondsToValid === undefined && Atomics.load(finishLine, 0) === 1;
		return hasLost || seconds >= deadline;
	});
	if (finishLine && search.ending && search.secondsToValid !== undefined) {
		Atomics.store(finishLine, 0, 1);
	}

	return search.ending && outcomeOf(search, {advised});
}

/**
Valid first; then the smallest grid, most words, the user's own fitness if there is one, most crossings and least area.
The earlier wins a tie.
*/
export const winnerOf = (outcomes: readonly Outcome[]): Outcome => outcomes.toSorted((a, b) => leadOf(b, a))[0];

function leadOf(a: Outcome, b: Outcome): number {
	const hasOwnFitness = isOwn(algorithmOf(a.options).fitness);
	const leads = [
		Number(a.verdict.valid) - Number(b.verdict.valid),
		b.size.rows - a.size.rows,
		a.joined - b.joined,
		hasOwnFitness ? a.statistics.answerFitness - b.statistics.answerFitness : 0,
		a.verdict.crossings - b.verdict.crossings,
		b.verdict.area - a.verdict.area,
	];
	return leads.find((lead) => lead !== 0) ?? 0;
}
