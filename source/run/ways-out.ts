// What would get a crossword out of a task that failed. Each way is tried before it is offered.
import {crowding, crowdingOf, sideFor} from '../crossword/capacity.js';
import {longestSide, square, type GridSize} from '../crossword/size.js';
import {Failure, orFailure} from '../errors/failure.js';
import {ownOperatorsIn} from '../evolution/own/names.js';
import {presets, type Algorithm} from '../evolution/settings.js';
import {fairTry} from './give-up.js';
import {Search} from './search.js';
import {
	algorithmOf,
	largestGrid,
	noLimits,
	usablePlaces,
	type Liberties,
	type SearchOptions,
	type Task,
} from './task.js';

/** A slow operator of the user's might need minutes for so many. */
const trialSeconds = 1;

/** Fewer words are no sheet, unless the list has hardly any more. */
export const wordsForSheet = (listLength: number): number => Math.min(5, Math.ceil(listLength / 2));

export type WaysOut = {
	/** Each of these, added to the task, gave a valid crossword with words enough for a sheet. */
	readonly changes: readonly Liberties[];
	/** Whether the same task might still succeed. */
	readonly mayBeLuck: boolean;
	/** The options that make the algorithm, if the tuned one solved the list as it is. */
	readonly algorithmToBlame?: ReadonlyArray<keyof SearchOptions>;
};

const algorithmOptions = ['preset', 'weights', ...Object.keys(presets.tuned)] as Array<keyof SearchOptions>;

export function waysOutOf(search: Search): WaysOut {
	const {task, run, impossible} = search;
	const chosen = algorithmOptions.filter((name) => task.options[name] !== undefined);
	const tuned = Object.fromEntries(chosen.map((name) => [name, undefined]));
	// If the list is easy as it is, any change to it would only seem to help.
	const wasTried = chosen.length === 0 && search.children >= fairTry;
	if (!impossible && !wasTried && works(task, {...tuned, ...noLimits})) {
		const isTuned = Object.entries(algorithmOf(task.options)).every(
			([name, value]) => value === presets.tuned[name as keyof Algorithm],
		);
		return {changes: [], mayBeLuck: true, ...(!isTuned && works(task, tuned) && {algorithmToBlame: chosen})};
	}

	const size = largestGrid(task.options);
	const words = run.words.toSorted((a, b) => a.length - b.length).slice(0, run.quota);
	const joined = impossible ? undefined : run.words.length - run.fullest.strays;

	const {repairs, start} = run.settings;
	const kindsOfChange: Liberties[][] = [
		task.options.partial === true || !repairs ? [] : [{partial: true}],
		largerSizes(words, size).map((size) => ({size})),
		repairs && !start ? smallerCounts(words, size, joined).map((pick) => ({pick})) : [],
	];
	return {
		changes: kindsOfChange.flatMap((changes) => changes.find((change) => works(task, change)) ?? []),
		mayBeLuck: !impossible && search.ending !== 'gave up' && crowdingOf(words, size) <= crowding.full,
	};
}

/** Within the user's own --generations, since the advice will be followed with that limit. */
function works(task: Task, change: Partial<SearchOptions>): boolean {
	const leavesRoomForRequired = (change.pick ?? Infinity) >= (task.required?.length ?? 0);
	if (!leavesRoomForRequired) {
		return false;
	}

	const changed = {...task.options, ...change};
	const timeLimit = ownOperatorsIn(changed).length > 0 ? trialSeconds : undefined;
	const options = {...changed, timeLimit, budget: fairTry};
	// A user who has asked for so few words gets them.
	const fewest = Math.min(wordsForSheet(usablePlaces(task).length), task.options.pick ?? Infinity);
	return givesSheet({...task, options, mayGiveUp: false}, fewest);
}

/** Whether a search, within its limits, finds a valid crossword of at least so many words. */
export function givesSheet(task: Task, fewest: number): boolean {
	const trial = orFailure(() => new Search(task));
	if (trial instanceof Failure) {
		return false;
	}

	const isSheet = (): boolean => trial.childrenToValid !== undefined && trial.run.answer.judged.length >= fewest;
	trial.finish(isSheet);
	return isSheet();
}

/** A square with room to spare, and the largest. */
function largerSizes(words: readonly string[], size: GridSize): GridSize[] {
	const roomySide = Math.max(sideFor(words, crowding.easy), Math.max(size.columns, size.rows) + 2);
	const sides = new Set([Math.min(roomySide, longestSide), longestSide]);
	const mostCrowding = Math.min(crowdingOf(words, size), crowding.full);
	return [...sides].map((side) => square(side)).filter((larger) => crowdingOf(words, larger) < mostCrowding);
}

/**
From about as many words as the search joined, down to a number that is easy. Fewer words help only on a crowded grid.
*/
function smallerCounts(words: readonly string[], size: GridSize, joined: number | undefined): number[] {
	const crowded = crowdingOf(words, size);
	const fitting = Math.floor((words.length * crowding.easy) / crowded);
	const easy = Math.min(fitting, joined ?? fitting);
	const nearlyAsMany = Math.floor(0.95 * (joined ?? fitting));
	const counts = new Set([nearlyAsMany, easy, Math.floor(0.7 * easy)].sort((a, b) => b - a));
	return crowded > crowding.easy ? [...counts].filter((count) => count >= 2) : [];
}
