// `check` on two folders: a line for each crossword, each kind of fault once, and the counts.
import {exitCodes, Failure, orFailure} from '../../errors/failure.js';
import type {Options} from '../../options/options.js';
import {
	answerInOtherCapitals,
	answerPath,
	answersWithoutList,
	courseLists,
	exists,
	isFile,
	isFolder,
} from '../../system/folders.js';
import {baseName, pathIn} from '../../system/paths.js';
import {load, loadList} from '../../system/read.js';
import {isReaderGone, print, tell} from '../../system/streams.js';
import {counted, firstFew} from '../../text/phrases.js';
import {examine, exitCodeOf, isLayoutValid, type Examined} from './examine-answer.js';
import {formatBriefly, formatJson} from './format-verdict.js';
import {describeMisnumbered, numberingAdvice} from './misnumbered.js';

type Result = Examined & {readonly listFile: string};

const mostNames = 5;

export async function checkFolder(lists: string, answers: string, options: Options): Promise<number> {
	const files = listsIn(lists, answers);
	const results: Result[] = [];
	for (const listFile of files) {
		const examined = await examineIn(answers, listFile, options); // eslint-disable-line no-await-in-loop
		results.push({...examined, listFile});
		await print((options.json ? formatJson : formatBriefly)(baseName(listFile), examined)); // eslint-disable-line no-await-in-loop
		if (isReaderGone()) {
			break;
		}
	}

	if (!isReaderGone()) {
		const strays = straysIn(answers, files);
		tell(
			...(await findMisnumbered(results, answers, strays, options)),
			...groupedNotes(results),
			...(strays.length > 0 ? [`${answers}: no input for ${firstFew(strays, mostNames)}, so not checked`] : []),
			...adviceOn(results, answers),
			summaryOf(results),
		);
	}

	return Math.max(...results.map((result) => exitCodeOf(result)));
}

function listsIn(lists: string, answers: string): string[] {
	if (!isFolder(answers)) {
		throw new Failure(`${answers} is not a folder; to check the lists in ${lists}, name the folder of their answers`);
	}

	const found = orFailure(() => courseLists(lists));
	if (found instanceof Failure) {
		const isSwapped = !(orFailure(() => courseLists(answers)) instanceof Failure);
		const swapped = `the arguments seem to be swapped: the inputN.txt files are in ${answers}. Name that folder first`;
		throw isSwapped ? new Failure([...found.lines, swapped]) : found;
	}

	tell(...found.notices);
	return found.files;
}

async function examineIn(answers: string, listFile: string, options: Options): Promise<Examined> {
	const answerFile = answerPath(answers, listFile);
	if (exists(answerFile)) {
		return examine(listFile, answerFile, options);
	}

	// `batch` writes no answer for an unsolved list, so a missing answer is a result and not bad input.
	const similar = orFailure(() => answerInOtherCapitals(answers, listFile));
	const hint = typeof similar === 'string' ? `; the folder has ${similar}, but the name must be in small letters` : '';
	const refusal = new Failure(`${listFile}: no answer, as ${answerFile} is missing${hint}`, exitCodes.notValid);
	return {refusal, format: 'no answer', notes: []};
}

/** One program wrote all the answers, so they share their faults. Notes that differ only in numbers and quotes are one. */
function groupedNotes(results: readonly Result[]): string[] {
	const groups = new Map<string, {first: string; files: Set<string>}>();
	for (const {listFile, refusal, mixUp, notes} of results) {
		for (const note of [mixUp ?? [], refusal?.lines[0] ?? [], notes].flat()) {
			const kind = note.replaceAll(/".*?"|\d+/g, '');
			const group = groups.get(kind) ?? {first: note, files: new Set()};
			groups.set(kind, group);
			group.files.add(listFile);
		}
	}

	return [...groups.values()].flatMap(({first, files: [, ...others]}) =>
		others.length > 0
			? [first, `  likewise for ${counted(others.length, 'more list')}: ${numbersOf(others)}`]
			: [first],
	);
}

/** `input 2, 5 to 9, 12` */
function numbersOf(listFiles: readonly string[]): string {
	const ranges: Array<{from: number; to: number}> = [];
	for (const file of listFiles) {
		const number = Number(/\d+/.exec(baseName(file))![0]);
		const last = ranges.at(-1);
		if (last?.to === number - 1) {
			last.to = number;
		} else {
			ranges.push({from: number, to: number});
		}
	}

	return `input ${ranges.map(({from, to}) => (from === to ? from : `${from} to ${to}`)).join(', ')}`;
}

function straysIn(answers: string, listFiles: readonly string[]): string[] {
	// A folder may let its files be read although it cannot be listed, and that must not change the exit code.
	const names = orFailure(() => answersWithoutList(answers, listFiles));
	return names instanceof Failure ? [] : names;
}

/** Tries each answer that failed, or that has no list, on the lists that are left without a crossword. */
async function findMisnumbered(
	results: readonly Result[],
	answers: string,
	strays: readonly string[],
	options: Options,
): Promise<string[]> {
	const unsolved = results.filter((result) => !isLayoutValid(result)).map(({listFile}) => listFile);
	const lists = await readable(unsolved, async (file) => loadList(file, options));
	const suspects = [
		...strays.map((name) => pathIn(answers, name)),
		...unsolved.map((file) => answerPath(answers, file)),
	];
	const notes = await readable(suspects, async (file) => {
		const {bytes} = await load(file);
		return describeMisnumbered(file, bytes, lists);
	});
	return notes.length > 0 ? [`${firstFew(notes, 2)}; ${numberingAdvice}`] : [];
}

/** A file that cannot be read has been told of already. A pipe cannot be read a second time. */
async function readable<Value>(
	files: readonly string[],
	read: (file: string) => Promise<Value | undefined>,
): Promise<Value[]> {
	const results = await Promise.allSettled(files.filter((file) => isFile(file)).map(async (file) => read(file)));
	return results.flatMap((result) => {
		if (result.status === 'fulfilled') {
			return result.value === undefined ? [] : [result.value];
		}

		if (result.reason instanceof Failure) {
			return [];
		}

		throw result.reason as Error;
	});
}

/** A folder's output has no grids and only the first fault of a file, so it says where the rest is. */
function adviceOn(results: readonly Result[], answers: string): string[] {
	const hasMore = ({crossword, refusal}: Result): boolean =>
		crossword ? !crossword.answer.verdict.valid : (refusal?.lines.length ?? 0) > 1;
	const example = results.find((result) => hasMore(result))?.listFile;
	return example
		? [`to see every fault, check one pair of files, such as ${example} and ${answerPath(answers, example)}`]
		: [];
}

/** `0/15 valid (valid crosswords: 14, files in the course’s format: 0, no answer: 1)` */
function summaryOf(results: readonly Result[]): string {
	const count = (isCounted: (result: Result) => boolean): number =>
		results.filter((result) => isCounted(result)).length;
	const withFormat = (wanted: Result['format']): number => count(({format}) => format === wanted);
	const valid = count((result) => exitCodeOf(result) === exitCodes.valid);
	const both = [`valid crosswords: ${count(isLayoutValid)}`, `files in the course’s format: ${withFormat('right')}`];
	const details = [
		...(withFormat('wrong') > 0 ? both : []),
		...(withFormat('no answer') > 0 ? [`no answer: ${withFormat('no answer')}`] : []),
		...(withFormat(undefined) > 0 ? [`could not be read: ${withFormat(undefined)}`] : []),
	];
	return `${valid}/${results.length} valid${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
}
