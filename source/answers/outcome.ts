// How a search went, in words and as JSON.
import {everydayWordsIn, isOverfull} from '../crossword/capacity.js';
import type {Verdict} from '../crossword/check.js';
import {countByKind, violationKinds} from '../crossword/violation.js';
import {sizeLabel} from '../crossword/size.js';
import type {Answer} from '../run/answer.js';
import type {Outcome} from '../run/outcome.js';
import {largestGrid, mayLeaveOut, mostWords, type Liberties, repairs, type Task} from '../run/task.js';
import {formatFlags, negated, spelled} from '../text/flags.js';
import {counted, firstFew, listed} from '../text/phrases.js';
import type {Entry} from '../lists/entries/index.js';
import {leftOutOf, summarise, verdictFields, type VerdictFields} from './verdict.js';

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
	const {verdict, options, generations, seconds, impossible} = outcome;
	if (verdict.valid && !impossible) {
		const run = `seed ${options.seed}, ${counted(generations, 'generation')}, ${Math.round(seconds * 1000)} ms`;
		return `${describeAnswer(outcome, entries, options)} (${run})${describeCutShort(outcome)}${describeLeftOut(outcome, entries, options)}`;
	}

	return describeFailure(outcome);
}

export function describeFailure(outcome: Outcome): string {
	const {impossible, options} = outcome;
	const advice = describeAdvice(outcome, 'this list');
	if (impossible) {
		return `impossible: ${impossible}${advice && `. ${advice}`}`;
	}

	const failure = `no valid crossword found in ${describeLimit(outcome)} (seed ${options.seed})`;
	const early =
		outcome.ending === 'gave up' && 'It stopped early, as the grid is too full; a longer --time-limit may still work.';
	return [`${failure}. ${describeShortfall(outcome)}.`, advice, early].filter(Boolean).join(' ');
}

const describeCutShort = (outcome: Outcome): string =>
	outcome.mightShrink ? `. The search was stopped after ${describeLimit(outcome)}, so a smaller grid may work too` : '';

export function describeLimit({ending, generations, seconds, options}: Outcome): string {
	if (ending === 'gave up') {
		return `${seconds.toFixed(1)} s`;
	}

	return ending === 'out of time' ? `${options.timeLimit} s` : counted(generations, 'generation');
}

export function describeShortfall({unjoined, joined, options, verdict, isDeadEnd}: Outcome): string {
	if (!repairs(options)) {
		return `The best has ${describeViolations(verdict)}${isDeadEnd ? ', and no move of one word improves it' : ''}`;
	}

	return unjoined.length > 0 ? `Would not join: ${unjoined.join(', ')}` : `At most ${counted(joined, 'word')} joined`;
}

export const hasOnlyIslands = ({violations}: Verdict): boolean =>
	countByKind(violations).disconnected === violations.length;

/** `2 legal islands`, or `3 violations (clash 1, disconnected 2)` */
function describeViolations(verdict: Verdict): string {
	const {violations} = verdict;
	const counts = countByKind(violations);
	if (hasOnlyIslands(verdict)) {
		return `${counts.disconnected + 1} legal islands`;
	}

	const kinds = violationKinds.filter((kind) => counts[kind] > 0).map((kind) => `${kind} ${counts[kind]}`);
	return `${counted(violations.length, 'violation')} (${kinds.join(', ')})`;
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

/** The rest of a pool was never meant to be placed, so it is not named. Thousands of names would bury the result. */
function describeLeftOut({places}: Answer, entries: readonly Entry[], {pick}: Liberties): string {
	const names = pick === undefined ? leftOutOf(places, entries) : [];
	const shown = names.length > mostWords ? firstFew(names, 20) : names.join(', ');
	return shown && `. Left out: ${shown}`;
}

export function describeAdvice({waysOut, ending, options}: Outcome, lists: 'this list' | 'these lists'): string {
	if (!waysOut) {
		return '';
	}

	const {changes, mayBeLuck, algorithmToBlame} = waysOut;
	const ways = changes.map((change) => `${formatFlags(change)} ${describeGain(change)}`);
	const longer = ending === 'out of time' ? 'a longer --time-limit' : 'more --generations';
	const all = [...ways, ...(mayBeLuck ? [`${longer} or another --seed`] : [])];
	if (algorithmToBlame) {
		const flags = listed(algorithmToBlame.map((name) => (options[name] === false ? negated(name) : spelled(name))));
		return `The default algorithm solves ${lists}: leave out ${flags}. Or try ${all.join(', or ')}.`;
	}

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
