// The two verdicts of `check` on one answer: on its crossword, and on its file's format.
import {ruleFlags, type ParsedAnswer} from '../../answers/answer.js';
import {describeFormatFaults} from '../../answers/course-format.js';
import {describeMixUp} from '../../answers/mix-ups.js';
import {exitCodes, Failure, failureOf, orFailure} from '../../errors/failure.js';
import type {Options} from '../../options/options.js';
import {listFrom, nameOf, type LoadedList} from '../../system/read.js';
import {tell} from '../../system/streams.js';
import {
	describeSwap,
	hintsFor,
	judgeParsed,
	loadPair,
	readingOf,
	requiredIn,
	type Judged,
	type Pair,
} from './load-pair.js';

export type Examined = {
	/** The crossword and the checker's verdict on it. It may have been found in a file that is refused. */
	readonly crossword?: Judged;
	/** Why the answer is refused, whatever its crossword is like. */
	readonly refusal?: Failure;
	/** Unknown if the list or the answer could not be read. */
	readonly format?: 'right' | 'wrong' | 'no answer';
	/** A wrong way of writing the crossword down, which explains its violations and so is told before them. */
	readonly mixUp?: string;
	/** What else the user should know. */
	readonly notes: readonly string[];
};

export function exitCodeOf({refusal, crossword}: Examined): number {
	return refusal?.exitCode ?? (crossword?.answer.verdict.valid ? exitCodes.valid : exitCodes.notValid);
}

export const hintsOf = ({mixUp, notes}: Examined): string[] => [...(mixUp ? [mixUp] : []), ...notes];

export const isLayoutValid = ({crossword}: Examined): boolean => crossword?.answer.verdict.valid ?? false;

export async function examine(listFile: string, answerFile: string, options: Options): Promise<Examined> {
	try {
		const pair = await loadPair(listFile, answerFile, options, 'mention');
		return noteSwap(pair, examinePair(pair));
	} catch (error) {
		if (error instanceof Failure) {
			return {refusal: error, notes: []};
		}

		throw error;
	}
}

function examinePair(pair: Pair): Examined {
	const examined = orFailure(() => {
		const list = listFrom(pair.listFile, pair.listSource, pair.rules);
		tell(...list.notices);
		return examineAgainst(list, pair);
	});
	return examined instanceof Failure ? {refusal: examined, notes: hintsFor(pair)} : examined;
}

/** For a list that is already read. Throws a `Failure` if the answer is not text. */
export function examineAgainst(list: LoadedList, pair: Pair): Examined {
	const {answerFile, answerSource, rules} = pair;
	const required = requiredIn(list, rules);
	const oddities = answerSource.parse((bytes) => describeFormatFaults(bytes, ruleFlags(rules) !== ''));
	const wrongFormat = oddities && `${nameOf(answerFile)}: not in the course’s format: ${oddities}`;

	const {found, faults, isNoAnswer} = readingOf(pair, list);
	if (found && faults.length === 0) {
		const {notes, ...verdict} = examineCrossword(pair, list, found, required);
		const warnings = wrongFormat ? [`${wrongFormat}. check accepts this, but a grader’s program may not`] : [];
		return {...verdict, format: wrongFormat ? 'wrong' : 'right', notes: [...warnings, ...notes]};
	}

	if (!found || !wrongFormat) {
		const refusal = failureOf(nameOf(answerFile), faults);
		return isNoAnswer ? {refusal, format: 'no answer', notes: []} : {refusal, format: 'wrong', notes: hintsFor(pair)};
	}

	const {refusal, notes, ...verdict} = examineCrossword(pair, list, found, required);
	return {...verdict, refusal: new Failure(wrongFormat), format: 'wrong', notes: [...(refusal?.lines ?? []), ...notes]};
}

function examineCrossword(pair: Pair, list: LoadedList, parsed: ParsedAnswer, required: readonly string[]): Examined {
	const {answerFile, rules} = pair;
	const answer = orFailure(() => judgeParsed(pair, list, parsed, required));
	if (answer instanceof Failure) {
		return {refusal: answer, notes: hintsFor(pair)};
	}

	const crossword = {list, answer, rules};
	if (answer.verdict.valid) {
		return {crossword, notes: []};
	}

	const mixUp = describeMixUp(answer, rules);
	return {crossword, mixUp: mixUp && `${nameOf(answerFile)}: ${mixUp}`, notes: hintsFor(pair)};
}

function noteSwap(pair: Pair, examined: Examined): Examined {
	const {refusal, crossword} = examined;
	const swap = refusal && !crossword ? describeSwap(pair) : undefined;
	return swap ? {refusal: new Failure(swap, refusal?.exitCode), notes: []} : examined;
}
