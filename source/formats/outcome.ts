// How a search went, in words and as JSON.
import {everydayWordsIn, isOverfull} from '../crossword/capacity.js';
import {sizeLabel} from '../crossword/size.js';
import type {Answer, Outcome} from '../run/outcome.js';
import {largestGrid, mayLeaveOut, type Liberties, type Task} from '../run/task.js';
import type {WaysOut} from '../run/ways-out.js';
import {formatFlags} from './flags.js';
import {counted} from './text.js';
import {leftOutOf, summarise, verdictFields, type VerdictFields} from './verdict.js';
import type {Entry} from './word-list/entries.js';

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
	const {verdict, options, generations, seconds, impossible, unjoined, waysOut} = outcome;
	const advice = waysOut ? describeWaysOut(waysOut) : '';
	if (impossible) {
		return `impossible: ${impossible}${advice && `. ${advice}`}`;
	}

	if (verdict.valid) {
		const run = `seed ${options.seed}, ${counted(generations, 'generation')}, ${Math.round(seconds * 1000)} ms`;
		return `${describeAnswer(outcome, entries, options)} (${run})${describeLeftOut(outcome, entries, options)}`;
	}

	return `no valid crossword found in ${options.timeLimit} s (seed ${options.seed}). Would not join: ${unjoined.join(', ')}. ${advice}`.trimEnd();
}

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

function describeWaysOut({changes, mayBeLuck}: WaysOut): string {
	const ways = changes.map((change) => {
		const gain = change.partial
			? 'to place as many words as fit'
			: change.size
				? 'for more room'
				: `to draw ${change.pick} of the words`;
		return `${formatFlags(change)} ${gain}`;
	});
	const all = [...ways, ...(mayBeLuck ? ['a longer --time-limit or another --seed'] : [])];
	return all.length > 0 ? `Try ${all.join(', or ')}.` : '';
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
