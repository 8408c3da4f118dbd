// Which rows are entries, and why each of the others is not.
import {quoted} from '../../text/phrases.js';
import type {Notice, SkipKind} from '../notice.js';
import {holdsOnlyAnswers, type Pins, type Row, type Skipped, type Table} from '../reading.js';
import {worksheetKind, isExample, isFilledField, isUnderline} from './worksheet-lines.js';
import {headerSigns, isFullHeader, signsOfHeader} from './header.js';
import {headingSigns, namesWords, signsOfHeadings} from './headings.js';
import {bare, hasCapital, isWide, wordCount} from './cell-text.js';
import {most} from './measures.js';
import {isSameName, namesDirection} from './labels.js';

/** `hasHeader` is what `--header` has to say for this body. */
type Top = Pick<Table, 'header'> & {readonly hasHeader: boolean; readonly isHeaderDoubtful: boolean};

export type Body = Table & Top & {readonly skipped: readonly Skipped[]; readonly notes: readonly Notice[]};

const mostTitleLines = 6;

/** The rows that are left, as others are skipped. */
class Sieve {
	readonly skipped: Skipped[];
	readonly notes: Notice[] = [];
	rows: readonly Row[];

	constructor({rows, skipped = []}: Table) {
		this.rows = rows;
		this.skipped = [...skipped];
	}

	skip(kindOf: (row: Row, place: number, rows: readonly Row[]) => SkipKind | false | undefined): void {
		this.rows = this.rows.filter((row, place, rows) => {
			const kind = kindOf(row, place, rows);
			return !kind || !this.skipped.push({line: row.line, text: bare(row.text), kind});
		});
	}
}

export function bodyOf(table: Table, pins: Pins, mayGuess: boolean): Body {
	const hasColumns = !holdsOnlyAnswers(pins.lines);
	const sieve = new Sieve(table);
	if (!table.isBare) {
		skipWorksheetLines(sieve, isTyped(table));
		skipTitles(sieve, table, pins);
		sieve.rows = hasColumns ? withRunOnClues(sieve) : sieve.rows;
		skipHeadings(sieve, pins, mayGuess);
	}

	const found = hasColumns ? takeHeader(sieve, table, pins) : takeTop(sieve, table, pins);
	const {rows, skipped, notes} = sieve;
	const title = table.title ?? skipped.find(({kind, text}) => kind === 'title' && /\D/.test(text))?.text;
	return {...table, ...found, rows, skipped, notes, title};
}

const isTyped = ({form}: Table): boolean => form === 'lines' || form === 'pairs';

function takeHeader(sieve: Sieve, table: Table, pins: Pins): Top {
	if (table.header) {
		return {header: table.header, hasHeader: false, isHeaderDoubtful: false};
	}

	const isDeclared = sieve.rows.at(0)?.line === (table.headerLine ?? 0) || namesColumnOf(sieve.rows, pins);
	const guessed = holdsOnlyAnswers(pins.lines) ? 0 : signsOfHeader(sieve.rows, isTyped(table));
	const signs = isDeclared ? headerSigns : guessed;
	const isWanted = pins.header ? pins.header === 'yes' : signs >= headerSigns;
	const row = isWanted ? sieve.rows.at(0) : undefined;
	// A header comes again where tables follow each other.
	sieve.skip(({text}) => text === row?.text && 'header');
	return {header: row?.cells, hasHeader: row !== undefined, isHeaderDoubtful: !pins.header && signs === 1};
}

/** In a list without columns, a title that is already skipped counts as the header. */
function takeTop(sieve: Sieve, table: Table, pins: Pins): Top {
	if (!sieve.skipped.some(({kind}) => kind === 'title' || kind === 'header')) {
		return takeHeader(sieve, table, pins);
	}

	const mayBeEntry = sieve.rows.slice(0, 1).some(({text, followsGap}) => !followsGap && hasCapital(text));
	return {hasHeader: true, isHeaderDoubtful: !pins.header && mayBeEntry};
}

const namesColumnOf = ([first]: readonly Row[], {columns = []}: Pins): boolean =>
	columns.some((name) => !/^\d+$/.test(name) && first?.cells.some((cell) => isSameName(cell, name)));

function skipWorksheetLines(sieve: Sieve, isTyped: boolean): void {
	// In a real table, a date or total stands only above or below the data.
	const isData = (row: Row, place: number, {length}: readonly Row[]): boolean =>
		!isTyped && isWide(row) && place >= mostTitleLines && place < length - 1;
	sieve.skip((row, place, rows) => !isData(row, place, rows) && worksheetKind(row.text));
	sieve.skip((_, place, rows) => place < 3 && isFilledField(rows.slice(place, place + 9)) && 'formLine');
	const examples = new Set(isTyped ? sieve.rows.filter(({text}) => isExample(text)) : []);
	sieve.skip((row) => examples.size > 1 && examples.has(row) && 'example');
}

/** Whatever stands above a sure header is a title. In a real table, so are lone cells above a likely one. */
function skipTitles(sieve: Sieve, table: Table, pins: Pins): void {
	const top = sieve.rows.slice(0, mostTitleLines);
	const firstWide = top.findIndex((row) => isWide(row));
	const below = sieve.rows.slice(firstWide);
	const isLikely = pins.header === 'yes' || namesColumnOf(below, pins) || signsOfHeader(below, false) >= headerSigns;
	const isTable = !isTyped(table) && !holdsOnlyAnswers(pins.lines);
	const sure = top.findIndex((row) => isFullHeader(row));
	const start = sure === -1 && isTable && isLikely ? firstWide : sure;
	sieve.skip(({text}, place) => place < start && (isUnderline(text) ? 'underline' : 'title'));
}

function skipHeadings(sieve: Sieve, {lines, header}: Pins, mayGuess: boolean): void {
	const {rows} = sieve;
	const hasColumns = !holdsOnlyAnswers(lines);
	const signs = signsOfHeadings(rows, hasColumns, mayGuess);
	signs[0] -= !hasColumns && header === 'no' ? 1 : 0;
	if (mayGuess && !hasColumns && most(rows, ({text}) => !hasCapital(text))) {
		const nearly = rows.filter((row, place) => signs[place] === headingSigns - 1 && wordCount(row.text) === 1);
		const doubtful = nearly.filter((row) => hasCapital(row.text) || namesWords(row));
		sieve.notes.push(...doubtful.map((row) => readAs(row, 'doubtfulHeading')));
	}

	const isHeading = (place: number): boolean => signs[place] >= headingSigns;
	const underline = (place: number): SkipKind | false => (hasColumns || isHeading(place - 1)) && 'underline';
	sieve.skip(({text}, place) => (isUnderline(text) ? underline(place) : isHeading(place) && headingKind(rows, place)));
}

function headingKind(rows: readonly Row[], place: number): SkipKind {
	const row = rows[place];
	const isOneOfSeveral = place > 0 || (row.text.endsWith(':') && rows.slice(1).some(({text}) => text.endsWith(':')));
	const kind = isOneOfSeveral || namesDirection(bare(row.text)) ? 'heading' : 'title';
	return place < 2 && namesWords(row) ? 'header' : kind;
}

const takenFor = {
	doubtfulHeading: 'a word; if it is a heading, start its line with #',
	runOn: 'the rest of the clue above',
};

const readAs = ({line, text}: Row, kind: keyof typeof takenFor): Notice => ({
	line,
	kind,
	message: `read ${quoted(text)} as ${takenFor[kind]}`,
});

/** An indented line with no word of its own goes on with the clue above it. */
function withRunOnClues({rows, notes}: Sieve): Row[] {
	const joined: Row[] = [];
	for (const row of rows) {
		const above = joined.at(-1);
		const mayRunOn = above && above.cells.length > 1 && !row.isMarked && !row.followsGap;
		const isIndented = (row.indent ?? 0) >= (above?.indent ?? 0) + 2;
		const hasNoAnswer = row.cells.length === 1 || wordCount(row.cells[0]) > 3;
		const endsSentence = row.cells.length === 1 && /^[a-z]\S* .* .*\.$/.test(row.text);
		if (mayRunOn && ((isIndented && hasNoAnswer) || endsSentence)) {
			joined[joined.length - 1] = {...above, cells: above.cells.with(-1, `${above.cells.at(-1)} ${row.text}`)};
			notes.push(readAs(row, 'runOn'));
		} else {
			joined.push(row);
		}
	}

	return joined;
}
