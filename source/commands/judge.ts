// What `check` and `export` share: a list and its answer, read and held against the rules.
import {formatFlags} from '../text/flags.js';
import {parseAnswer, recordedFlags} from '../answers/answer.js';
import {describeMissing, requiredWords} from '../lists/required.js';
import {counted, quoted} from '../text/phrases.js';
import type {Entry} from '../lists/entries.js';
import {unlessRefused} from '../errors/input-error.js';
import {explainMisfit} from '../lists/rereading.js';
import {judgeLayout, type Answer} from '../run/outcome.js';
import {mayLeaveOut} from '../run/task.js';
import {exitCodes, Failure, naming} from '../errors/failure.js';
import {listFrom, load, loadListSource, nameOf, type LoadedList} from '../system/read.js';
import {tell} from '../system/streams.js';
import {readOptions} from '../options/read.js';
import type {Options} from '../options/options.js';

export type Judged = {readonly list: LoadedList; readonly answer: Answer; readonly rules: Options};

/**
Only `export` follows the flags that an answer records.
Nothing inside an answer file can loosen `check`, which mentions them when it fails.
*/
export async function judge(
	listFile: string,
	answerFile: string,
	options: Options,
	recorded: 'follow' | 'mention',
): Promise<Judged> {
	if (listFile === '-' && answerFile === '-') {
		throw new Failure('only one of WORDS and ANSWER can come from stdin');
	}

	const source = await load(answerFile);
	const flags = source.parse(recordedFlags);
	const rules = recorded === 'follow' ? {...readRecorded(answerFile, flags), ...options} : options;
	const isUnheeded = Object.entries(flags).some(
		([name, text]) => formatFlags({[name]: rules[name as 'size']}) !== formatRecorded({[name]: text}),
	);
	const made = `${nameOf(answerFile)}: its comment says that it was made with ${formatRecorded(flags)}`;
	const mention =
		recorded === 'mention' && isUnheeded ? [`${made}; check follows only the flags that you give it`] : [];
	const listSource = await loadListSource(listFile, rules);
	const fits = (entries: readonly Entry[]): boolean => source.parse((bytes) => isValidFor(bytes, entries, rules));
	const hints = (): string[] =>
		mention.length > 0 ? mention : listSource.located(listSource.parse((bytes) => explainMisfit(bytes, rules, fits)));
	try {
		const list = listFrom(listFile, listSource, rules);
		tell(...list.notices);
		const required = naming('--require', () => requiredWords(list.entries, rules));
		const {layout, places, notices} = source.parse((bytes) => parseFor(bytes, list.entries, rules));
		tell(...source.located(notices));
		const placed = places.map((place) => list.entries[place]);
		refuseWrongChoice(answerFile, placed, required, rules);
		const answer = judgeLayout(layout, places, rules);
		tell(...(answer.verdict.valid ? [] : hints()));
		return {list, answer, rules};
	} catch (error) {
		throw error instanceof Failure ? new Failure([...error.lines, ...hints()], error.exitCode) : error;
	}
}

function parseFor(answer: Uint8Array, entries: readonly Entry[], rules: Options): ReturnType<typeof parseAnswer> {
	const words = entries.map(({word}) => word);
	return parseAnswer(answer, words, mayLeaveOut(rules));
}

function isValidFor(answer: Uint8Array, entries: readonly Entry[], rules: Options): boolean {
	const {layout = [], places = []} = unlessRefused(() => parseFor(answer, entries, rules)) ?? {};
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
