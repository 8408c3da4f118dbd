// What `check` and `export` share: a list and its answer, read and judged by the rules.
import {formatFlags} from '../../text/flags.js';
import {recordedFlags, type ParsedAnswer} from '../../answers/answer.js';
import {describeNoAnswer, looksLikeAnswer, looksLikeWords} from '../../answers/loose-answer.js';
import {acceptedLayout, readAnswer, type AnswerReading} from '../../answers/read.js';
import {describeMissing, requiredWords} from '../../lists/entries/required.js';
import {counted, quoted} from '../../text/phrases.js';
import type {Entry} from '../../lists/entries/index.js';
import {unlessRefused} from '../../errors/input-error.js';
import {explainMisfit} from '../../lists/older/saved-reading.js';
import type {Answer} from '../../run/answer.js';
import {judgeLayout} from '../../run/outcome.js';
import {mayLeaveOut} from '../../run/task.js';
import {exitCodes, Failure, naming} from '../../errors/failure.js';
import {listFrom, load, loadListSource, nameOf, type LoadedList, type Source} from '../../system/read.js';
import {tell} from '../../system/streams.js';
import {readOptions} from '../../options/read.js';
import type {Options} from '../../options/options.js';

export type Judged = {readonly list: LoadedList; readonly answer: Answer; readonly rules: Options};

/** The bytes of a list and of its answer, and the rules to judge them by. */
export type Pair = {
	readonly listFile: string;
	readonly answerFile: string;
	readonly listSource: Source;
	readonly answerSource: Source;
	readonly rules: Options;
	/** Says that the answer's comment records flags which are not followed. */
	readonly mention?: string;
};

/**
What to do with the flags that an answer's comment records. Only `export` follows them.
Nothing inside an answer file can loosen `check`, which only mentions them when it fails.
*/
type Recorded = 'follow' | 'mention';

export function judge(pair: Pair): Judged {
	const {listFile, listSource, answerSource, rules} = pair;
	try {
		const list = listFrom(listFile, listSource, rules);
		tell(...list.notices);
		const required = requiredIn(list, rules);
		const parsed = answerSource.parse(() => acceptedLayout(readingOf(pair, list)));
		tell(...answerSource.located(parsed.notices));
		const answer = judgeParsed(pair, list, parsed, required);
		tell(...(answer.verdict.valid ? [] : hintsFor(pair)));
		return {list, answer, rules};
	} catch (error) {
		throw error instanceof Failure ? new Failure([...error.lines, ...hintsFor(pair)], error.exitCode) : error;
	}
}

export async function loadPair(
	listFile: string,
	answerFile: string,
	options: Options,
	recorded: Recorded,
): Promise<Pair> {
	if (listFile === '-' && answerFile === '-') {
		throw new Failure('only one of WORDS and ANSWER can come from stdin');
	}

	const answerSource = await load(answerFile);
	const flags = answerSource.parse(recordedFlags);
	const rules = recorded === 'follow' ? {...readRecorded(answerFile, flags), ...options} : options;
	const isUnheeded = Object.entries(flags).some(
		([name, text]) => formatFlags({[name]: rules[name as 'size']}) !== formatRecorded({[name]: text}),
	);
	const made = `${nameOf(answerFile)}: its comment says that it was made with ${formatRecorded(flags)}`;
	const mention =
		recorded === 'mention' && isUnheeded ? `${made}; check follows only the flags that you give it` : undefined;
	return {listFile, answerFile, listSource: await loadListSource(listFile, rules), answerSource, rules, mention};
}

export const requiredIn = ({entries}: LoadedList, rules: Options): readonly string[] =>
	naming('--require', () => requiredWords(entries, rules));

export function judgeParsed(
	{answerFile, rules}: Pair,
	{entries}: LoadedList,
	{layout, places}: ParsedAnswer,
	required: readonly string[],
): Answer {
	const placed = places.map((place) => entries[place]);
	refuseWrongChoice(answerFile, placed, required, rules);
	return judgeLayout(layout, places, rules);
}

/** Why an answer may fail although it was right when it was saved: other flags, or another reading of the list. */
export function hintsFor({listSource, answerSource, rules, mention}: Pair): string[] {
	const fits = (entries: readonly Entry[]): boolean => answerSource.parse((bytes) => isValidFor(bytes, entries, rules));
	return mention ? [mention] : listSource.located(listSource.parse((bytes) => explainMisfit(bytes, rules, fits)));
}

/** With the arguments in the wrong order, every line is a fault, and none of them names the cause. */
export function describeSwap({listFile, answerFile, listSource, answerSource}: Pair): string | undefined {
	const isSo = (test: (bytes: Uint8Array) => unknown, {bytes}: Source): boolean =>
		Boolean(unlessRefused(() => test(bytes)));
	const isFirstAnswer = isSo(looksLikeAnswer, listSource) && !isSo(looksLikeAnswer, answerSource);
	const areWordsSecond = isSo(looksLikeWords, answerSource) && !isSo(looksLikeWords, listSource);
	// This reads the whole file, which may be huge, so it is asked last.
	const isSecondList = areWordsSecond && isSo(describeNoAnswer, listSource);
	const [first, second] = [nameOf(listFile), nameOf(answerFile)];
	const cause = isFirstAnswer
		? `${first} looks like an answer, and ${second} does not`
		: `${second} looks like a word list, and ${first} does not`;
	return isFirstAnswer || isSecondList
		? `the arguments seem to be swapped: ${cause}. Name the word list first`
		: undefined;
}

export const readingOf = ({answerSource, rules}: Pair, {entries}: LoadedList): AnswerReading =>
	answerSource.parse((bytes) => readAnswer(bytes, entries, mayLeaveOut(rules)));

export function isValidFor(answer: Uint8Array, entries: readonly Entry[], rules: Options): boolean {
	const {layout = [], places = []} =
		unlessRefused(() => acceptedLayout(readAnswer(answer, entries, mayLeaveOut(rules)))) ?? {};
	return places.length > 0 && judgeLayout(layout, places, rules).verdict.valid;
}

const formatRecorded = (flags: Record<string, string>): string =>
	formatFlags(Object.fromEntries(Object.entries(flags).map(([name, text]) => [name, text === 'true' || text])));

function readRecorded(answerFile: string, flags: Record<string, string>): Options {
	try {
		return readOptions('check', flags);
	} catch (error) {
		throw new Failure(`${nameOf(answerFile)}: in its comment, ${(error as Failure).message}`);
	}
}

/** The rule checker sees only the words that are placed, so which and how many those are is judged here. */
function refuseWrongChoice(
	answerFile: string,
	placed: readonly Entry[],
	required: readonly string[],
	{pick, partial}: Options,
): void {
	const isWrongCount = pick !== undefined && (partial ? placed.length > pick : placed.length !== pick);
	const missing = required.filter((wanted) => !placed.some(({word}) => word === wanted));
	const faults = [
		...missing.map((word) => describeMissing(word)),
		...(placed.length === 0 ? ['it places no word'] : []),
		...(isWrongCount ? [`it places ${counted(placed.length, 'word')}, not ${pick}`] : []),
		...placed.filter(({fault}) => fault).map(({spelling}) => `it places ${quoted(spelling)}, which breaks rule 2`),
	];
	if (faults.length > 0) {
		throw new Failure(
			faults.map((fault) => `${nameOf(answerFile)}: not valid: ${fault}`),
			exitCodes.notValid,
		);
	}
}
