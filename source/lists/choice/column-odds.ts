// How likely each way of reading a table is before its words are looked at, from 0 to 1.
import type {Body} from '../rows/entry-rows.js';
import {headerSigns, signsOfHeader} from '../rows/header.js';
import {
	columnOf,
	filledCells,
	hasCapital,
	isCapitals,
	isWide,
	tokensOf,
	withoutCopies,
	wordCount,
} from '../rows/cell-text.js';
import {countsUp, mean, most, share} from '../rows/measures.js';
import {isFunctionWord, rolesOf} from '../rows/labels.js';
import type {Columns, LineForm, Row} from '../reading.js';
import {mark} from '../sources/separators.js';
import {sameTableTest} from './side-by-side.js';

export type Choice = {readonly odds: number; readonly lines?: LineForm; readonly columns?: Columns};

const mostColumnsTried = 10;
/** A long list may go over its words again, so its opening speaks for it too. */
const openingRows = 30;

/** Unlike a column of numbers, units or parts of speech. */
const isVaried = (cells: readonly string[]): boolean =>
	[cells, cells.slice(0, openingRows)].some((some) => new Set(some).size > 0.6 * some.length) &&
	most(cells, (cell) => /\p{L}/u.test(cell));

/** The word tends to come first, and its clue to be the first column that can be one. */
export function columnChoices(body: Body, width: number): Choice[] {
	const {rows: all, form, header = [], idle = []} = body;
	const rows = withoutCopies(all);
	const roles = rolesOf(Array.from({length: width}, (_, place) => header[place] ?? ''));
	const cellsAt = (place: number): string[] => columnOf(rows, place);
	const isNumbering = (place: number): boolean => place === 0 && countsUp(cellsAt(place).map(Number));
	const places = [...roles.keys()].filter(
		(place) => !idle.includes(place) && !isNumbering(place) && (place < mostColumnsTried || roles[place]),
	);
	const telling = places.filter(
		(place) => roles[place] !== 'other' && isVaried(cellsAt(place)) && cellsAt(place).length * 3 > rows.length,
	);
	// In `four: 4` the number is the clue.
	const clues = form === 'lines' && width === 2 ? places : telling;
	const areOfOneTable = sameTableTest(body);
	// The second "Word" goes with the second "Clue".
	const block = (place: number): number => header.slice(0, place).filter((name) => name === header[place]).length;
	const stated = places.filter((place) => roles[place] === 'clue' && cellsAt(place).length > 0);
	return (places.length > 0 ? places : [0]).flatMap((answer) => {
		const isFirst = answer <= (telling[0] ?? 0) || roles[answer] === 'answer' || most(cellsAt(answer), isCapitals);
		const isNamedOtherwise = roles[answer] === 'other' || roles[answer] === 'clue';
		const odds = isNamedOtherwise ? 0.7 : isFirst ? 1 : 0.86;
		const others = [stated.filter((place) => block(place) === block(answer)), clues].map((some) =>
			some.filter((place) => place !== answer && areOfOneTable(answer, place)),
		);
		const possible = others.find(({length}) => length > 0) ?? [undefined];
		return possible.slice(0, 4).map((clue, rank) => ({columns: {answer, clue}, odds: odds * 0.99 ** rank}));
	});
}

/** For a list without clues. `isData` says that a format parted the cells, so that a phrase in one is one entry. */
export function answerChoices({rows, header = []}: Body, isData: boolean): Choice[] {
	const hasClues = !isData && rows.some(({cells}) => cells.some((cell) => mark.test(cell.trim())));
	const odds = (hasClues ? 0.55 : oddsOfNoColumns(rows)) * (header.length > 1 ? 0.8 : 1);
	const either = (words: number, cells: number): Choice[] => [
		{lines: 'words', odds: odds * words},
		{lines: 'cells', odds: odds * cells},
	];

	const isSetOff = ({isMarked, text}: Row): boolean => isData || isMarked === true || /[\t,;|]|^".*"$/.test(text);
	const wordy = rows.filter(({cells}) => cells.some((cell) => /\S [^ (]/.test(cell.replace(/\(.*\)/, ''))));
	const unclear = wordy.filter((row) => !isData && wordCount(row.cells[0]) > (isSetOff(row) ? 2 : 1));
	const lines = wordy.map(({text}) => tokensOf(text, 100));
	const isProse = share(lines.flat(), isFunctionWord) > 0.1;
	if (unclear.length > 1 && unclear.length * 2 > rows.length) {
		const isEven = lines.slice(0, Math.max(2, lines.length - 1)).every(({length}) => length === lines[0].length);
		const isWrapped = isEven && lines[0].length > 2;
		return isProse ? either(0.2, 0.45) : either(isWrapped ? 0.55 : 0.4, 0.49);
	}

	if (wordy.length > 0 ? wordy.some((row) => isSetOff(row)) : most(rows, isSetOff)) {
		return either(0.3, 1);
	}

	// The course's own lists may have two words on a line.
	const hasSentences = isProse && rows.length > 2;
	return hasSentences ? either(0.75, 0.85) : either(wordy.length > 0 ? 0.92 : 1, 0.85);
}

/** Tells `otter,badger,fox` from `otter,Swims on its back`: the cells of a list without clues are all alike. */
function oddsOfNoColumns(all: readonly Row[]): number {
	const rows = all.filter((row) => isWide(row));
	const columns = [0, 1, 2].map((place) => columnOf(rows, place)).filter(({length}) => length * 2 > rows.length);
	const spread = (measure: (cell: string) => number | boolean): number => {
		const means = columns.map((cells) => mean(cells.map((cell) => Number(measure(cell)))));
		return Math.max(...means) - Math.min(...means);
	};

	const isTable = rows.length > 1 && rows.length * 2 >= all.length;
	const isEven = most(rows, (row) => filledCells(row).length === columns.length);
	const isPairs = isTable && isEven && columns.length === 2;
	// In ragged rows of short cells, a phrase or two in one column is chance.
	const lengthsTell = isEven || rows.some((row) => filledCells(row).some((cell) => wordCount(cell) > 2));
	const hasPhrase = (place: number): boolean => isPairs && columns[place].some((cell) => wordCount(cell) > 1);
	const lengthsDiffer = lengthsTell && (spread(wordCount) > 0.5 || hasPhrase(1));
	const differ = lengthsDiffer || spread(hasCapital) > 0.7 || !columns.every((cells) => isVaried(cells));
	if ((isTable && differ) || signsOfHeader(isTable ? rows : all, !isTable) >= headerSigns) {
		return 0.3;
	}

	return isPairs && (rows.length > 10 || rows[0].text.includes('\t')) ? 0.6 : hasPhrase(0) ? 0.9 : 1;
}
