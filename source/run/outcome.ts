// What a search came to, as plain data.
import {check} from '../crossword/check.js';
import {outlineOf, type Layout} from '../crossword/layout.js';
import {courseSize, longestSide, shortestSide, square} from '../crossword/size.js';
import {straysOf} from '../evolution/individual.js';
import type {Answer} from './answer.js';
import {isDeadEnd} from './dead-end.js';
import {withCluesKept} from './keep-clues.js';
import type {Run} from './run.js';
import type {Ending, Search} from './search.js';
import type {Snapshot} from './snapshot.js';
import {meanFitness, topFitness, type FitnessPoint} from './statistics.js';
import type {Liberties, SearchOptions} from './task.js';
import {waysOutOf, type WaysOut} from './ways-out.js';

export type Outcome = Answer & {
	readonly options: SearchOptions;
	readonly generations: number;
	readonly children: number;
	readonly seconds: number;
	readonly ending?: Ending;
	readonly impossible?: string;
	/** Whether a limit ended `--size auto` before it had tried the smaller grids. */
	readonly mightShrink: boolean;
	/** The most words that any layout joined. */
	readonly joined: number;
	/** The words that had to join and would not. */
	readonly unjoined: readonly string[];
	/** Only for a failure, and only if asked for. */
	readonly waysOut?: WaysOut;
	readonly isDeadEnd: boolean;
	readonly statistics: Statistics;
};

export type Statistics = {
	readonly words: number;
	readonly generationsToValid?: number;
	readonly millisecondsToValid?: number;
	readonly childrenToValid?: number;
	/** Of the last population that had time to grow. */
	readonly finalMeanFitness: number;
	readonly finalBestFitness: number;
	/** Whether that is not the very last one, which a restart had only just made. */
	readonly finalBeforeRestart: boolean;
	/** Of the answer, which may come from an earlier generation. */
	readonly answerFitness: number;
	readonly trace: readonly FitnessPoint[];
};

export function answerOf({places, settings: {size}}: Run, {layout, judged, verdict}: Snapshot): Answer {
	return {
		layout: judged.map((word) => layout[word]),
		places: judged.map((word) => places[word]),
		size,
		verdict,
	};
}

/** For a layout from elsewhere. `auto` is then the smallest square that holds it. */
export function judgeLayout(layout: Layout, places: readonly number[], {size: asked = courseSize}: Liberties): Answer {
	const {top, left, height, width} = outlineOf(layout);
	const size =
		asked === 'auto' ? square(Math.min(Math.max(top + height, left + width, shortestSide), longestSide)) : asked;
	return {
		layout,
		places,
		size,
		verdict: check(layout, size),
	};
}

function unjoinedIn({fullest, generation, words, mayLeaveOut, settings: {required = []}}: Run): string[] {
	// The best is the one on screen, so its strays are named where it is as full as any.
	const {best} = generation;
	const strays = straysOf((mayLeaveOut || best.strays === fullest.strays ? best : fullest).genome);
	const unjoined = mayLeaveOut ? strays.filter((word) => required.includes(word)) : strays;
	return unjoined.map((word) => words[word]);
}

/** Throws if an operator of the user's has failed, since the search then has no result. */
export function outcomeOf(search: Search, {advised = true} = {}): Outcome {
	if (search.fault) {
		throw search.fault;
	}

	const {
		run,
		task: {options},
		generations,
		seconds,
		impossible,
		secondsToValid = 0,
	} = search;
	const {population} = run.lastGrown;
	const answer = withCluesKept(answerOf(run, run.answer), search.task, run);
	return {
		...answer,
		// A thread can post only plain data.
		options: {...options, own: undefined},
		generations,
		children: search.children,
		seconds,
		ending: search.ending,
		impossible,
		mightShrink: options.size === 'auto' && search.trial !== undefined,
		joined: run.words.length - run.fullest.strays,
		unjoined: unjoinedIn(run),
		waysOut: advised && !answer.verdict.valid ? waysOutOf(search) : undefined,
		isDeadEnd: advised && !answer.verdict.valid && !impossible && isDeadEnd(run),
		statistics: {
			words: run.words.length,
			...(answer.verdict.valid && {
				generationsToValid: search.generationsToValid,
				childrenToValid: search.childrenToValid,
				millisecondsToValid: secondsToValid * 1000,
			}),
			finalMeanFitness: meanFitness(population),
			finalBestFitness: topFitness(population),
			finalBeforeRestart: run.lastGrown !== run.generation,
			answerFitness: run.generation.best.fitness,
			trace: search.trace,
		},
	};
}
