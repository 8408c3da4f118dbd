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

export function bodyOf(table: Table, {lines, header: asked, columns = []}: Pins, mayGuess: boolean): Body {
	const hasColumns = !holdsOnlyAnswers(lines);
	const isTyped = table.form === 'lines' || table.form === 'pairs';
	const skipped = [...(table.skipped ?? [])];
	const notes: Fault[] = [];
	let {rows} = table;
	const skip = (kindOf: (row: Row, place: number) => string | false | undefined): void => {
		rows = rows.filter((row, place) => {
			const kind = kindOf(row, place);
			skipped.push(...(kind ? [{line: row.line, text: bare(row.text), kind}] : []));
			return !kind;
		});
	};

	if (!table.isBare) {
		// In a real table, a date or total stands only above or below the data.
		const isAtEdge = (place: number): boolean => place < mostTitleLines || place === rows.length - 1;
		skip((row, place) => (isTyped || filledCells(row).length === 1 || isAtEdge(place)) && furnitureKind(row.text));
		skip((_, place) => place < 3 && isFilledField(rows.slice(place, place + 9)) && 'a name, date or class line');
		rows = hasColumns ? withRunOnClues(rows, notes) : rows;
		const start = rows.slice(0, mostTitleLines).findIndex((row) => isFullHeader(row));
		skip((_, place) => place < start && 'a title');

		const signs = signsOfHeadings(rows, hasColumns, mayGuess);
		signs[0] -= !hasColumns && asked === 'no' ? 1 : 0;
		const areSmall = rows.length > 1 && most(rows, ({text}) => !hasCapital(text));
		const doubtful = rows.filter(
			(row, place) =>
				signs[place] === headingSigns - 1 && wordCount(row.text) === 1 && (hasCapital(row.text) || namesWords(row)),
		);
		notes.push(...(areSmall && mayGuess && !hasColumns ? doubtful.map((row) => doubtAbout(row)) : []));
		const isRule = (place: number): boolean => hasColumns || signs[place - 1] >= headingSigns;
		skip((row, place) =>
			isUnderline(row.text)
				? isRule(place) && 'an underline'
				: signs[place] >= headingSigns && headingKind(rows, place),
		);
	}

	const top = skipped.find(({kind}) => kind === 'a title' || kind === 'a header');
	const isNamed = columns.some((name) => !/^\d+$/.test(name) && rows[0]?.cells.some((cell) => isSameName(cell, name)));
	const signs = table.hasHeader === true || isNamed ? 2 : signsOfHeader(hasColumns ? rows : [], isTyped);
	const isWanted = (asked ? asked === 'yes' : signs > 1) && !table.header && (hasColumns || !top);
	const header = isWanted ? rows.at(0) : undefined;
	// A header comes again where tables follow each other.
	skip(({text}) => text === header?.text && 'a header');
	const mayBeEntry = !hasColumns && top?.kind === 'a title' && !rows[0]?.followsGap && hasCapital(rows[0]?.text ?? '');
	return {
		...table,
		rows,
		skipped,
		notes,
		title: table.title ?? skipped.find(({kind}) => kind === 'a title')?.text,
		header: table.header ?? header?.cells,
		hasHeader: header !== undefined || (!hasColumns && top !== undefined),
		isHeaderDoubtful: !asked && !table.header && (signs === 1 || mayBeEntry),
	};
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
function withRunOnClues(rows: readonly Row[], notes: Fault[]): Row[] {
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
