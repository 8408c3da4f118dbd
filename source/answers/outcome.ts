// How a search went, in words and as JSON.
import {everydayWordsIn, isOverfull} from '../crossword/capacity.js';
import {sizeLabel} from '../crossword/size.js';
import type {Answer, Outcome} from '../run/outcome.js';
import {largestGrid, mayLeaveOut, type Liberties, type Task} from '../run/task.js';
import type {WaysOut} from '../run/ways-out.js';
import {formatFlags} from '../text/flags.js';
import {counted} from '../text/phrases.js';
import {leftOutOf, summarise, verdictFields, type VerdictFields} from './verdict.js';
import type {Entry} from '../lists/entries.js';

export type OutcomeFields = VerdictFields & {valid: boolean; seed: number; generations: number; milliseconds: number};

/** Said before a search that is all but sure to fail. */
export function warningsFor({pool, options}: Task): string[] {
	const size = largestGrid(options);
	const words = pool.filter((word) => word !== undefined);
	const room = `${sizeLabel(size)} holds about ${everydayWordsIn(size)} everyday words`;
	if (options.pick !== undefined && !options.partial) {
		return options.pick > 1.1 * everydayWordsIn(size) ? [`${room}, so ${options.pick} may not fit`] : [];
	}

	return !mayLeaveOut(options) && isOverfull(words, size)
		? [`${room}, and this list has ${words.length}; --partial places as many as fit`]
		: [];
}

/** One line, and for a failure, what to try. */
export function describeOutcome(outcome: Outcome, entries: readonly Entry[]): string {
	const {verdict, options, generations, seconds, impossible, waysOut} = outcome;
	const advice = waysOut ? describeWaysOut(waysOut, outcome) : '';
	if (impossible) {
		return `impossible: ${impossible}${advice && `. ${advice}`}`;
	}

	if (verdict.valid) {
		const run = `seed ${options.seed}, ${counted(generations, 'generation')}, ${Math.round(seconds * 1000)} ms`;
		return `${describeAnswer(outcome, entries, options)} (${run})${describeLeftOut(outcome, entries, options)}`;
	}

	const failure = `no valid crossword found in ${describeLimit(outcome)} (seed ${options.seed})`;
	return `${failure}. ${describeShortfall(outcome)}. ${advice}`.trimEnd();
}

const describeLimit = ({ending, generations, options}: Outcome): string =>
	ending === 'out of time' ? `${options.timeLimit} s` : counted(generations, 'generation');

export const describeShortfall = ({unjoined, joined}: Pick<Outcome, 'unjoined' | 'joined'>): string =>
	unjoined.length > 0 ? `Would not join: ${unjoined.join(', ')}` : `At most ${counted(joined, 'word')} joined`;

/** `valid, 12 crossings, area 140, 11 of 14 words, on 15×10` */
export function describeAnswer(
	{verdict, places, size}: Answer,
	entries: readonly Entry[],
	liberties: Liberties,
): string {
	return [
		summarise(verdict),
		...(mayLeaveOut(liberties) ? [`${places.length} of ${entries.length} words`] : []),
		...(liberties.size ? [`on ${sizeLabel(size)}`] : []),
	].join(', ');
}

/** The rest of a pool was never meant to be placed, so it is not named. */
function describeLeftOut({places}: Answer, entries: readonly Entry[], {pick}: Liberties): string {
	const names = pick === undefined ? leftOutOf(places, entries) : [];
	return names.length > 0 ? `. Left out: ${names.join(', ')}` : '';
}

function describeWaysOut({changes, mayBeLuck}: WaysOut, {ending}: Outcome): string {
	const ways = changes.map((change) => `${formatFlags(change)} ${describeGain(change)}`);
	const longer = ending === 'out of time' ? 'a longer --time-limit' : 'more --generations';
	const all = [...ways, ...(mayBeLuck ? [`${longer} or another --seed`] : [])];
	return all.length > 0 ? `Try ${all.join(', or ')}.` : '';
}

function describeGain({size, pick}: Liberties): string {
	if (pick !== undefined) {
		return `to draw ${pick} of the words`;
	}

	return size ? 'for more room' : 'to place as many words as fit';
}

export function outcomeFields(outcome: Outcome, entries: readonly Entry[]): OutcomeFields {
	return {
		valid: outcome.verdict.valid,
		seed: outcome.options.seed,
		generations: outcome.generations,
		milliseconds: Math.round(outcome.seconds * 1e5) / 100,
		...verdictFields(outcome, entries, outcome.options),
	};
}
