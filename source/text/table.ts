// One table, for a terminal, a page or a spreadsheet.
import {escapeMarkup, printable} from './escape.js';

export type Column<Row> = {
	/** In two lines. */
	readonly heading: readonly [string, string];
	readonly cell: (row: Row) => string;
	/** Text is set to the left, and figures to the right. */
	readonly isText?: boolean;
};

export const fixed = (value: number | undefined, digits: number): string => value?.toFixed(digits) ?? '–';

/** Beyond these, a figure is easier to read with an exponent. */
const mostDecimals = 8;
const largestPlain = 1e12;

/** Writes figures of any scale with the same decimals: two, or as many as it takes to tell these values apart. */
export function fixedFor(values: readonly number[]): (value: number | undefined) => string {
	// Rounded, so that the error of a sum does not pass for a difference.
	const rounded = values.map((value) => Number(value.toPrecision(12)));
	const sizes = rounded.map((value) => Math.abs(value));
	const spread = Math.max(...rounded) - Math.min(...rounded);
	const finest = Math.min(...[spread, ...sizes].filter((size) => size > 0));
	const decimals = Math.max(2, 1 - Math.floor(Math.log10(finest)));
	const isPlain = decimals <= mostDecimals && Math.max(...sizes) < largestPlain;
	return (value) => (isPlain || value === undefined ? fixed(value, decimals) : value.toExponential(2));
}

export function formatTextTable<Row>(columns: ReadonlyArray<Column<Row>>, rows: readonly Row[]): string {
	const padded = columns.map(({heading, cell, isText}) => {
		const texts = [...heading, ...rows.map((row) => printable(cell(row)))];
		const width = Math.max(...texts.map(({length}) => length));
		return texts.map((text) => (isText ? text.padEnd(width) : text.padStart(width)));
	});
	const lines = padded[0].map((_, line) => padded.map((texts) => texts[line]).join('  '));
	return lines.map((line) => `${line.trimEnd()}\n`).join('');
}

export function formatHtmlTable<Row>(columns: ReadonlyArray<Column<Row>>, rows: readonly Row[]): string {
	const classOf = ({isText}: Column<Row>): string => (isText ? ' class="text"' : '');
	const headings = columns.map(
		(column) => `<th scope="col"${classOf(column)}>${escapeMarkup(column.heading.join(' ').trim())}</th>`,
	);
	const cellsOf = (row: Row): string[] =>
		columns.map((column) => `<td${classOf(column)}>${escapeMarkup(printable(column.cell(row)))}</td>`);
	const body = rows.map((row) => `<tr>${cellsOf(row).join('')}</tr>\n`);
	return `<table>\n<thead><tr>${headings.join('')}</tr></thead>\n<tbody>\n${body.join('')}</tbody>\n</table>`;
}

type Value = string | number | boolean | undefined;

export function formatCsv<Field extends string>(
	fields: readonly Field[],
	records: ReadonlyArray<Partial<Record<Field, Value>>>,
): string {
	const rows = records.map((record) => fields.map((name) => csvCell(record[name])));
	// Without a byte-order mark, Excel reads UTF-8 as the local code page.
	return `\uFEFF${[fields, ...rows].map((cells) => `${cells.join(',')}\r\n`).join('')}`;
}

function csvCell(value: Value): string {
	if (typeof value !== 'string') {
		// Counted in digits and not in decimals, since a user's fitness may have any scale.
		const isFraction = typeof value === 'number' && !Number.isInteger(value);
		return String(isFraction ? Number(value.toPrecision(10)) : (value ?? ''));
	}

	// The apostrophe keeps a spreadsheet from running the text as a formula.
	const text = printable(value).replace(/^(?=\s*[=+@-])/, "'");
	return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
