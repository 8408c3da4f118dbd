// Cells to items, where a list has no clues.
import {isBlank} from '../decode.js';
import {InputError, type Offers} from '../input-error.js';
import {counted, quoted} from '../text.js';
import {capped, largestPool, type Item} from './entries.js';
import {most, tokensOf, unquoted, withoutComment, withoutEmphasis, wordCount} from './lines.js';
import type {LineForm, Note, Row, Table} from './reading.js';

export type Items = {readonly items: readonly Item[]; readonly notes: readonly Note[]};

/** A row's cells that hold something. A phrase in one of them is one entry only if it is `setOff` by a marker, a comma or quotes. */
type Parted = {readonly row: Row; readonly cells: readonly string[]; readonly isSetOff: boolean};

const littleWords = /^(?:a|an|the|of|on|in|to|its?|is|are|has|and|or|with|for|from|that|which|who|by|at|as)$/i;

/** An answer without what stands around it: quotes, emphasis, a note in brackets such as `(noun)`, a closing full stop. */
export function spellingOf(cell: string): string {
	const typed = unquoted(cell.trim());
	return /[*_`([.:]/.test(typed)
		? withoutEmphasis(typed)
				.replaceAll(/(?<=\p{L}) ?[([][^()[\]]{1,40}[)\]]|^\(\p{L}{1,4}\) |(?<=\p{L}{2})[.:]$/gu, '')
				.replace(/^\((.*)\)$/, '$1')
				.trim()
		: typed;
}

const looseWords = (text: string): string[] =>
	tokensOf(text, largestPool + 2).map((token) => spellingOf(token.replaceAll(/^["“]|["”]$/g, '')));

export function wordItems(table: Table, asked: LineForm | undefined): Items {
	if (asked === 'words' || asked === 'phrases') {
		const spellingsIn = ({text}: Row): string[] =>
			asked === 'words' ? looseWords(text) : [looseWords(spellingOf(text)).join(' ')];
		return {items: itemsFrom(table.rows, (row) => row, spellingsIn), notes: []};
	}

	const parted = partedRows(table);
	const notes = table.form === 'json' ? [] : doubtsAbout(parted);
	return {
		items: itemsFrom(
			parted,
			({row}) => row,
			({cells, isSetOff}) => (isSetOff ? cells : cells.flatMap((cell) => looseWords(cell))),
		),
		notes,
	};
}

/** Stops once there are more than any list may hold. */
function itemsFrom<Source>(
	sources: readonly Source[],
	rowOf: (source: Source) => Row,
	spellingsIn: (source: Source) => readonly string[],
): Item[] {
	const items: Item[] = [];
	for (const source of sources) {
		const {line} = rowOf(source);
		if (items.push(...spellingsIn(source).map((spelling) => ({line, spelling}))) > largestPool) {
			break;
		}
	}

	return items;
}

function partedRows({rows, form}: Table): Parted[] {
	const isNumbering = (cell: string, place: number): boolean =>
		/^\s*\d*\.?\s*$/.test(cell) || (place === 0 && /^(?:no|nr|number|id|index)\.?$/i.test(cell.trim()));
	const isNumbered =
		form !== 'lines' && rows.every(({cells}, place) => cells.length > 1 && isNumbering(cells[0], place));
	return rows.map((row) => {
		const text =
			form === 'json'
				? ''
				: withoutComment(form === 'lines' ? row.text : row.cells.slice(isNumbered ? 1 : 0).join('\t'));
		const cells =
			form === 'json'
				? row.cells.filter(Boolean)
				: text.split(/[\t,;](?![^()]{0,40}\))/, largestPool + 2).filter((cell) => !isBlank(cell));
		return {
			row,
			cells: cells.map((cell) => spellingOf(cell)),
			isSetOff: row.isMarked || /[\t,;|]|^".*"$/.test(withoutComment(row.text)),
		};
	});
}

/** Notices for lines that could mean something else. Throws if the whole file could. */
function doubtsAbout(parted: readonly Parted[]): Note[] {
	const bare = parted.filter(({cells, isSetOff}) => !isSetOff && wordCount(cells[0] ?? '') > 1);
	const sentences = parted.filter(({cells, isSetOff}) => isSetOff && wordCount(cells[0] ?? '') > 2);
	if (sentences.length > 1 && (sentences.length + bare.length) * 2 > parted.length) {
		throw ambiguity(sentences[0].row);
	}

	if (bare.length > 1 && bare.length * 2 > parted.length) {
		if (!isWrappedList(parted)) {
			throw ambiguity(bare[0].row);
		}

		return [
			{
				message: 'read every line as several words',
				offers: linesOffers('; read them otherwise with ', 'phrases', 'clues'),
			},
		];
	}

	const phrases = parted
		.filter(({isSetOff}) => isSetOff)
		.flatMap(({row: {line}, cells}) =>
			cells
				.filter((cell) => wordCount(cell) > 1)
				.map((cell) => ({line, message: `read ${quoted(cell)} as one entry`, isCorrection: true})),
		);
	if (parted.length > 1 && parted.every(({cells, row}) => cells.length === 2 || /\S\t+\S/.test(row.text))) {
		return [
			{message: 'read every column as words', offers: linesOffers('; if the second holds clues, add ', 'clues')},
			...capped(phrases),
		];
	}

	const countIn = ({cells, isSetOff}: Parted): number => (isSetOff ? cells.length : looseWords(cells[0] ?? '').length);
	const areMostlySingle = parted.length > 1 && !most(parted, (row) => countIn(row) > 1);
	const several = areMostlySingle ? parted.filter((row) => countIn(row) > 1) : parted.length > 1 ? bare : [];
	const asTyped = ({cells, row}: Parted): string => quoted(cells.join(row.glues[0] === ';' ? '; ' : ', '));
	const mayBePairs =
		bare.length > 1 &&
		bare.length * 2 >= parted.length - 1 &&
		bare.slice(0, 100).every((found) => (parted.indexOf(found) - parted.indexOf(bare[0])) % 2 === 0);
	return [
		...(mayBePairs
			? [{message: 'read every line as words', offers: linesOffers('; if every other line is a clue, add ', 'pairs')}]
			: []),
		...capped([
			...several.map((found) => ({
				line: found.row.line,
				message: `read ${asTyped(found)} as ${counted(countIn(found), 'word')}`,
			})),
			...phrases,
		]),
	];
}

/** Even rows of three or more, with none of the little words that sentences are made of. */
function isWrappedList(parted: readonly Parted[]): boolean {
	const rows = parted.slice(0, 400).map(({row}) => tokensOf(row.text, 400));
	const width = rows[0].length;
	const isShortLastRow = (place: number): boolean =>
		place > 1 && place === rows.length - 1 && rows[place].length < width;
	return (
		width >= 3 &&
		rows.every((row, place) => row.length === width || isShortLastRow(place)) &&
		!rows.flat().some((token) => littleWords.test(token))
	);
}

const linesOffers = (lead: string, ...forms: LineForm[]): Offers => ({
	lead,
	choices: forms.map((lines) => ({options: {lines}})),
});

export function ambiguity({line, text}: Row): InputError {
	const offers = {
		...linesOffers(' Say which, with ', 'words', 'phrases', 'clues'),
		otherwise: ' Put one word on a line, or a colon between a word and its clue.',
	};
	return new InputError([
		{line, message: `${quoted(text)} could be several words, one phrase, or a word and its clue.`, offers},
	]);
}
