// Which rows are entries, and why each of the others is not.
import type {Fault} from '../input-error.js';
import {quoted} from '../text.js';
import {furnitureKind, isFilledField, isUnderline} from './furniture.js';
import {isFullHeader, signsOfHeader} from './header.js';
import {headingSigns, namesWords, signsOfHeadings} from './headings.js';
import {bare, filledCells, hasCapital, most, wordCount} from './lines.js';
import {isSameName, namesDirection} from './names.js';
import {holdsOnlyAnswers, type Pins, type Row, type Skipped, type Table} from './reading.js';

export type Body = Table & {
	readonly skipped: readonly Skipped[];
	readonly notes: readonly Fault[];
	/** What `--header` has to say for this body. In a list without columns, a title counts as one. */
	readonly hasHeader: boolean;
	readonly isHeaderDoubtful: boolean;
};

const mostTitleLines = 6;

/** The rows that are left, as others are skipped. */
class Sieve {
	readonly skipped: Skipped[];
	readonly notes: Fault[] = [];
	rows: readonly Row[];

	constructor({rows, skipped = []}: Table) {
		this.rows = rows;
		this.skipped = [...skipped];
	}

	skip(kindOf: (row: Row, place: number, rows: readonly Row[]) => string | false | undefined): void {
		this.rows = this.rows.filter((row, place, rows) => {
			const kind = kindOf(row, place, rows);
			return !kind || !this.skipped.push({line: row.line, text: bare(row.text), kind});
		});
	}
}

export function bodyOf(table: Table, pins: Pins, mayGuess: boolean): Body {
	const hasColumns = !holdsOnlyAnswers(pins.lines);
	const isTyped = table.form === 'lines' || table.form === 'pairs';
	const sieve = new Sieve(table);
	if (!table.isBare) {
		skipFurniture(sieve, isTyped);
		sieve.rows = hasColumns ? withRunOnClues(sieve) : sieve.rows;
		skipHeadings(sieve, pins, mayGuess);
	}

	const {skipped, notes, rows} = sieve;
	const title = table.title ?? skipped.find(({kind}) => kind === 'a title')?.text;
	const hasTop = !hasColumns && skipped.some(({kind}) => kind === 'a title' || kind === 'a header');
	const signs =
		table.hasHeader === true || namesColumnOf(rows, pins) ? 2 : signsOfHeader(hasColumns ? rows : [], isTyped);
	const isWanted = pins.header ? pins.header === 'yes' : signs > 1;
	const header = isWanted && !table.header && !hasTop ? rows.at(0) : undefined;
	// A header comes again where tables follow each other.
	sieve.skip(({text}) => text === header?.text && 'a header');
	const mayBeEntry = hasTop && rows.slice(0, 1).some(({text, followsGap}) => !followsGap && hasCapital(text));
	return {
		...table,
		rows: sieve.rows,
		skipped,
		notes,
		title,
		header: table.header ?? header?.cells,
		hasHeader: header !== undefined || hasTop,
		isHeaderDoubtful: !pins.header && !table.header && (signs === 1 || mayBeEntry),
	};
}

const namesColumnOf = ([first]: readonly Row[], {columns = []}: Pins): boolean =>
	columns.some((name) => !/^\d+$/.test(name) && first?.cells.some((cell) => isSameName(cell, name)));

function skipFurniture(sieve: Sieve, isTyped: boolean): void {
	// In a real table, a date or total stands only above or below the data.
	const isData = (row: Row, place: number, {length}: readonly Row[]): boolean =>
		!isTyped && filledCells(row).length > 1 && place >= mostTitleLines && place < length - 1;
	sieve.skip((row, place, rows) => !isData(row, place, rows) && furnitureKind(row.text));
	sieve.skip(
		(_, place, rows) => place < 3 && isFilledField(rows.slice(place, place + 9)) && 'a name, date or class line',
	);
	const start = sieve.rows.slice(0, mostTitleLines).findIndex((row) => isFullHeader(row));
	sieve.skip(({text}, place) => place < start && (isUnderline(text) ? 'an underline' : 'a title'));
}

function skipHeadings(sieve: Sieve, {lines, header}: Pins, mayGuess: boolean): void {
	const {rows} = sieve;
	const hasColumns = !holdsOnlyAnswers(lines);
	const signs = signsOfHeadings(rows, hasColumns, mayGuess);
	signs[0] -= !hasColumns && header === 'no' ? 1 : 0;
	if (mayGuess && !hasColumns && most(rows, ({text}) => !hasCapital(text))) {
		const nearly = rows.filter((row, place) => signs[place] === headingSigns - 1 && wordCount(row.text) === 1);
		sieve.notes.push(...nearly.filter((row) => hasCapital(row.text) || namesWords(row)).map((row) => doubtAbout(row)));
	}

	const isHeading = (place: number): boolean => signs[place] >= headingSigns;
	sieve.skip(({text}, place) =>
		isUnderline(text)
			? (hasColumns || isHeading(place - 1)) && 'an underline'
			: isHeading(place) && headingKind(rows, place),
	);
}

function headingKind(rows: readonly Row[], place: number): string {
	const row = rows[place];
	const isOneOfSeveral = place > 0 || (row.text.endsWith(':') && rows.slice(1).some(({text}) => text.endsWith(':')));
	const kind = isOneOfSeveral || namesDirection(bare(row.text)) ? 'a heading' : 'a title';
	return place < 2 && namesWords(row) ? 'a header' : kind;
}

const doubtAbout = ({line, text}: Row): Fault => ({
	line,
	message: `read ${quoted(text)} as a word; if it is a heading, start its line with #`,
});

/** An indented line with no answer of its own goes on with the clue above it. */
function withRunOnClues({rows, notes}: Sieve): Row[] {
	const joined: Row[] = [];
	for (const row of rows) {
		const above = joined.at(-1);
		const isIndented = (row.indent ?? 0) >= (above?.indent ?? 0) + 2 && !row.isMarked && !row.followsGap;
		const hasNoAnswer = row.cells.length === 1 || wordCount(row.cells[0]) > 3;
		const isSentence =
			row.cells.length === 1 && /^[a-z]\S* .* .*\.$/.test(row.text) && !row.isMarked && !row.followsGap;
		if (above && above.cells.length > 1 && ((isIndented && hasNoAnswer) || isSentence)) {
			joined[joined.length - 1] = {...above, cells: above.cells.with(-1, `${above.cells.at(-1)} ${row.text}`)};
			notes.push({line: row.line, message: `read ${quoted(row.text)} as the rest of the clue above`});
		} else {
			joined.push(row);
		}
	}

	return joined;
}
