// Which columns are the answer and the clue, from what they hold.
import {InputError} from '../input-error.js';
import {counted, quoted} from '../text.js';
import {hasCapital, most, separatorIn, withoutComment, wordCount} from './lines.js';
import {isSameName, namesGrammar, namesParticle, roleOf} from './names.js';
import type {Columns, ReadOptions, Table} from './reading.js';

/** One column's cells, down the rows that reach it. */
type Column = {readonly place: number; readonly cells: readonly string[]};

const sampleRows = 400;
const mostColumns = 64;

/** Nothing, if every cell holds words for the grid. */
export function columnsOf(table: Table, {lines, columns: asked}: ReadOptions): Columns | undefined {
	if (lines === 'words' || lines === 'phrases') {
		return undefined;
	}

	if (asked) {
		const [answer, clue] = asked.map((name) => findColumn(table, name));
		return {answer, clue};
	}

	const named = (role: string): number | undefined =>
		[...(table.header?.keys() ?? [])].find((place) => roleOf(table.header![place]) === role);
	const [answer, clue] = [named('answer'), named('clue')];
	if (answer !== undefined) {
		return {answer, clue};
	}

	const columns = tellingColumns(table);
	if (columns.length === 0 || !(lines ?? table.header ?? holdsClues(table, columns))) {
		return undefined;
	}

	const candidates = columns.filter(({place}) => place !== clue);
	const chosen = answerAmong(table, candidates.length > 0 ? candidates : columns);
	return {
		answer: chosen.place,
		clue:
			clue ??
			clueAmong(
				table,
				columns.filter(({place}) => place !== chosen.place),
			)?.place,
	};
}

function findColumn({header = [], rows}: Table, name: string): number {
	const count = Math.max(header.length, ...rows.slice(0, sampleRows).map(({cells}) => cells.length));
	const place = /^\d+$/.test(name) ? Number(name) - 1 : header.findIndex((cell) => isSameName(cell, name));
	if (place < 0 || place >= count) {
		const names =
			header.length > 0
				? `: ${header
						.slice(0, 12)
						.map((cell) => quoted(cell.trim()))
						.join(', ')}`
				: '';
		throw new InputError(`has no column ${quoted(name)}; it has ${counted(count, 'column')}${names}`);
	}

	return place;
}

/** The number of cells that every row with a clue has. Cells beyond it are pieces of a clue. */
export const widthOf = ({rows}: Table): number =>
	Math.min(
		mostColumns,
		...rows
			.slice(0, sampleRows)
			.map(({cells}) => cells.length)
			.filter((length) => length > 1),
	);

export const isRectangular = (table: Table): boolean =>
	table.rows.every(({cells}) => cells.length === 1 || cells.length === table.rows[0].cells.length);

/** Without the columns that are empty, count the rows, or only sort them into kinds. */
function tellingColumns(table: Table): Column[] {
	const rows = table.rows.slice(0, sampleRows);
	const count = Math.min(Math.max(0, ...rows.map(({cells}) => cells.length)), mostColumns);
	const all = Array.from({length: count}, (_, place) => ({
		place,
		cells: rows
			.map(({cells}) =>
				withoutComment(cells[place] ?? '')
					.trim()
					.slice(0, 400),
			)
			.filter(Boolean),
	}));
	const isNumbering = ({place, cells}: Column): boolean =>
		cells.every(
			(cell, row) =>
				/^[\d.,]*$/.test(cell) || (row === 0 && place === 0 && cells.length > 1 && roleOf(cell) === 'other'),
		);
	const filled = all.filter((column) => column.cells.length > 0 && !table.idle?.includes(column.place));
	// In `four: 4` the number is the clue.
	const wordy = filled.filter(
		(column) => !isNumbering(column) || (filled.length === 2 && column === filled[1] && table.form === 'lines'),
	);
	const isTag = ({cells}: Column): boolean =>
		cells.length === rows.length &&
		widthOf(table) > 2 &&
		(cells.every((cell) => namesGrammar(cell)) ||
			(rows.length > 2 && new Set(cells).size * 2 <= cells.length && !isProse(cells)));
	const untagged = wordy.filter((column) => !isTag(column));
	return untagged.length >= 2 ? untagged : wordy;
}

const isProse = (cells: readonly string[]): boolean => most(cells, (cell) => wordCount(cell) > 1);
const meanWords = (cells: readonly string[]): number =>
	cells.reduce((sum, cell) => sum + wordCount(cell), 0) / cells.length;
const isSpellable = (cell: string): boolean => /^["“*]*[\p{L}\p{M}'’ -]{2,40}["”*.]*(?: ?\([^()]*\))?$/u.test(cell);

/** Tells `otter,Swims on its back` from `otter,badger,fox`. */
function holdsClues({form, rows}: Table, [first, ...rest]: readonly Column[]): boolean {
	const hasTypedSeparator =
		form === 'lines' ||
		form === 'pipes' ||
		form === 'pairs' ||
		rows.some(
			({cells, glues}) =>
				glues.some((glue) => !/^[,;\t ]$/.test(glue)) || cells.some((cell) => separatorIn(cell.trim())),
		);
	// One row of cells is a row of words, but `otter: swims` is a word and its clue.
	const isSeparated = rows[0].glues.some((glue) => !/^[,;\t|]$/.test(glue));
	if (rest.length === 0 || rows.length < 2 || hasTypedSeparator) {
		return rest.length > 0 && (rows.length > 1 || form === 'json' || form === 'pairs' || isSeparated);
	}

	const others = rest.flatMap(({cells}) => cells);
	const isSentence = (cell: string): boolean => wordCount(cell) > 2 || /[.?!]$/.test(cell);
	const proseRows = ({cells}: Column): number => cells.filter((cell) => wordCount(cell) > 1).length;
	if (rest.length === 1) {
		const isSetOffByCapitals =
			others.every((cell) => /^\p{Lu}/u.test(cell)) && first.cells.every((cell) => /^\p{Ll}/u.test(cell));
		return (
			form === 'tabs' ||
			others.some((cell) => wordCount(cell) > 1 || isSentence(cell)) ||
			isSetOffByCapitals ||
			isClueFirst(first.cells, others)
		);
	}

	const secondIsProse = proseRows(rest[0]) * 2 >= rows.length + (form === 'tabs' ? 0 : 1);
	const someAreSentences = [first, ...rest].some(
		({cells}) => cells.length * 2 > rows.length && most(cells, (cell) => isSentence(cell)),
	);
	const lastIsProse = rows.length > 2 && proseRows(rest.at(-1)!) === rows.length;
	return secondIsProse || lastIsProse || someAreSentences;
}

/** Answers are short and made of letters. The first column has the benefit of any doubt. */
function isClueFirst(firsts: readonly string[], lasts: readonly string[]): boolean {
	const lastsAreAnswers = most(lasts, (cell) => isSpellable(cell)) && meanWords(lasts) <= 2.5;
	const lastsAreWords = meanWords(lasts) <= 1.34;
	const firstsAreNoAnswers = most(firsts, (cell) => /[?_+\d]|[.!]$/.test(cell) && wordCount(cell) > 1);
	const isVocabulary = most(firsts, (cell) => wordCount(cell) === 2 && namesParticle(cell.split(' ')[0]));
	const firstsAreLonger =
		isProse(firsts) && meanWords(firsts) >= meanWords(lasts) + (lastsAreWords ? 0.6 : 1.5) && !isVocabulary;
	const onlyLastsAreCapitals =
		lasts.every((cell) => hasCapital(cell) && cell === cell.toUpperCase()) &&
		most(firsts, (cell) => cell !== cell.toUpperCase()) &&
		meanWords(firsts) > meanWords(lasts);
	return lastsAreAnswers && (firstsAreNoAnswers || firstsAreLonger || onlyLastsAreCapitals);
}

function answerAmong(table: Table, [first, ...rest]: readonly Column[]): Column {
	const width = widthOf(table);
	// Synonyms and notes in brackets are no sign of a clue.
	const firsts = first.cells.map((cell) => cell.replace(/ ?\([^()]*\)|(?:[,/] ?\p{L}+)+$/u, ''));
	// Where a clue holds commas or dashes of its own, the answer is whatever comes last.
	const lasts = table.rows
		.slice(0, sampleRows)
		.filter(({cells}) => cells.length > 1)
		.map(({cells}) => cells.at(-1)!.trim().slice(0, 400));
	const others = rest
		.filter(({place}) => place < width)
		.map((column) => (column.place === width - 1 && !table.header ? {...column, cells: lasts} : column));
	return others.find(({cells}) => cells.length * 2 > firsts.length && isClueFirst(firsts, cells)) ?? first;
}

function clueAmong(table: Table, columns: readonly Column[]): Column | undefined {
	const isRealTable =
		table.form !== 'lines' &&
		isRectangular(table) &&
		!table.rows.some(({cells}) => table.form === 'commas' && cells[2]?.startsWith(' '));
	return (isRealTable ? columns.find(({cells}) => isProse(cells)) : undefined) ?? columns.at(0);
}
