// Which rows are entries, and why each of the others is not.
import {quoted} from '../text.js';
import {furnitureKind, isTableRule, isUnderline} from './furniture.js';
import {doubtsAboutHeadings, hasClue, headingsAmong} from './headings.js';
import {hasCapital, most, wordCount} from './lines.js';
import {isHeader, isSameName, namesDirection, namesField, namesLanguage} from './names.js';
import type {Note, ReadOptions, Row, Skipped, Table} from './reading.js';
import {bare, namesWordColumn, titleLength} from './title.js';

export type Body = Table & {readonly skipped: readonly Skipped[]; readonly notes: readonly Note[]};

export function bodyOf(table: Table, options: ReadOptions): Body {
	return table.form === 'json' ? jsonBody(table) : typedBody(table, options);
}

function jsonBody(table: Table): Body {
	const hasHeaderRow = !table.header && isHeader(table.rows[0]?.cells ?? []);
	return {
		...table,
		...(hasHeaderRow && {header: table.rows[0].cells, rows: table.rows.slice(1)}),
		skipped: [],
		notes: [],
	};
}

function typedBody(table: Table, {lines, columns}: ReadOptions): Body {
	const skipped: Skipped[] = [];
	const notes: Note[] = [];
	const without = (
		rows: readonly Row[],
		kindOf: (row: Row, place: number) => string | undefined,
		isCorrection = true,
	): Row[] =>
		rows.filter((row, place) => {
			const kind = kindOf(row, place);
			return (
				kind === undefined ||
				!skipped.push({
					line: row.line,
					text: bare(row.text),
					kind,
					isCorrection,
				})
			);
		});

	const takesClues = lines !== 'words' && lines !== 'phrases';
	const ruledHeader = table.rows.find((_, place) => isTableRule(table.rows[place + 1]?.text ?? ''));
	let rows = without(
		table.rows,
		(row, place) =>
			furnitureKind(row.text) ?? (isFilledField(table.rows, place) ? 'a name, date or class line' : undefined),
	);
	rows = takesClues ? withRunOnClues(rows, notes) : rows;
	const headings = headingsAmong(rows, lines === undefined);
	rows = without(rows, (row, place) => (place > 0 && headings.has(row) ? 'a heading' : undefined));

	const titleRows =
		table.form === 'pairs' ? rows.findIndex((row) => hasClue(row)) : titleLength(rows, lines === undefined);
	const above = ruledHeader ? rows.indexOf(ruledHeader) : Math.max(titleRows, Number(headings.has(rows[0])));
	rows = without(rows, (row, place) => (place < above ? kindAbove(row, headings) : undefined), false);

	const header =
		takesClues && rows.length > 0 && (rows[0] === ruledHeader || namesColumns(rows, columns)) ? rows[0] : undefined;
	// A header comes again where two tables were pasted together.
	const isEnglish = /\b(?:words?|terms?|answers?|clues?|hints?|definitions?|front)\b/i.test(header?.text ?? '');
	rows = without(rows, ({text}) => (text === header?.text ? 'a header' : undefined), !isEnglish);
	skipped.sort((a, b) => a.line - b.line);
	return {
		...table,
		rows,
		skipped,
		header: header?.cells,
		title: skipped.find(({kind}) => kind === 'a title')?.text,
		notes: [...notes, ...(lines === undefined ? doubtsAboutHeadings(rows, above) : [])],
	};
}

function kindAbove(row: Row, headings: ReadonlySet<Row>): string {
	if (isUnderline(row.text)) {
		return 'an underline';
	}

	if (namesWordColumn(row.text)) {
		return 'a header';
	}

	return headings.has(row) && (headings.size > 1 || namesDirection(bare(row.text))) ? 'a heading' : 'a title';
}

function namesColumns([{cells}, ...rest]: readonly Row[], columns: readonly string[] = []): boolean {
	const filled = cells.filter((cell) => cell.trim() !== '');
	const namesLanguages =
		filled.length > 1 &&
		filled.every((cell) => namesLanguage(cell)) &&
		!rest.some((row) => row.cells.every((cell) => namesLanguage(cell))) &&
		most(rest, (row) => row.cells.length >= cells.length);
	const isAskedFor = columns.some((name) => !/^\d+$/.test(name) && cells.some((cell) => isSameName(cell, name)));
	return isAskedFor || namesLanguages || isHeader(cells);
}

/** `Name: Ada Lovelace` could be a word and its clue, so it counts only on top, and where something else sets it apart from the list. */
function isFilledField(rows: readonly Row[], place: number): boolean {
	const isField = ({text, isMarked}: Row): boolean =>
		!isMarked && /^\p{Lu}\p{L}+ ?:(?: *$|(?: \p{Lu}[\p{L}.]*){1,3}$)/u.test(text) && namesField(text.split(':')[0]);
	if (place > 5 || !isField(rows[place])) {
		return false;
	}

	const list = rows.slice(place + 1, 400).filter((row) => !isField(row) && !furnitureKind(row.text));
	const isBesideAnother = [rows[place - 1], rows[place + 1]].some((row) => row && furnitureKind(row.text));
	const differs = most(list, (row) => row.isMarked || !hasClue(row) || !hasCapital(row.cells[0]));
	return (
		rows[place].text.endsWith(':') ||
		isBesideAnother ||
		differs ||
		(list.length > 1 && list[0].followsGap && !list[1].followsGap)
	);
}

/** An indented line with no answer of its own goes on with the clue above it. */
function withRunOnClues(rows: readonly Row[], notes: Note[]): Row[] {
	const joined: Row[] = [];
	for (const row of rows) {
		const above = joined.at(-1);
		const isIndented = above !== undefined && row.indent >= above.indent + 2 && !row.isMarked && !row.followsGap;
		const isProse =
			above?.glues[0] === ',' || above?.glues[0] === ';' ? wordCount(above.cells[1]) > 1 : above?.cells.length !== 1;
		if (isIndented && isProse && (!hasClue(row) || wordCount(row.cells[0]) > 3)) {
			joined[joined.length - 1] = {...above, cells: above.cells.with(-1, `${above.cells.at(-1)} ${row.text}`)};
			notes.push({
				line: row.line,
				message: `read ${quoted(row.text)} as the rest of the clue above`,
				isCorrection: true,
			});
		} else {
			joined.push(row);
		}
	}

	return joined;
}
