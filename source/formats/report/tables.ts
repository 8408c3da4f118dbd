import {escapeMarkup, printable} from '../text.js';
import type {Group, RunRecord, Unread} from './summary.js';

const fixed = (value: number | undefined, digits: number): string => value?.toFixed(digits) ?? '–';

/** Two lines of heading, and the cell. */
const columns: ReadonlyArray<readonly [string, string, (group: Group) => string]> = [
	['', 'Words', (group) => String(group.words)],
	['', 'Solved', (group) => `${group.solved}/${group.runs}`],
	['Final mean', 'fitness', (group) => fixed(group.finalMeanFitness, 2)],
	['Final best', 'fitness', (group) => fixed(group.finalBestFitness, 2)],
	['Answer', 'fitness', (group) => fixed(group.answerFitness, 2)],
	['Generations', 'to valid', (group) => fixed(group.generationsToValid, 1)],
	['ms to', 'valid', (group) => fixed(group.millisecondsToValid, 2)],
	['', 'Crossings', (group) => fixed(group.crossings, 1)],
];

export function formatTextTable(groups: readonly Group[]): string {
	const cells = columns.map(([upper, lower, cell]) => [upper, lower, ...groups.map((group) => cell(group))]);
	const widths = cells.map((column) => Math.max(...column.map(({length}) => length)));
	const rows = cells[0].map((_, row) => cells.map((column, place) => column[row].padStart(widths[place])));
	return rows.map((row) => `${row.join('  ').trimEnd()}\n`).join('');
}

export function formatHtmlTable(groups: readonly Group[]): string {
	const headings = columns.map(([upper, lower]) => `<th scope="col">${`${upper} ${lower}`.trim()}</th>`);
	const cellsOf = (group: Group): string[] => columns.map((column) => `<td>${escapeMarkup(column[2](group))}</td>`);
	const rows = groups.map((group) => `<tr>${cellsOf(group).join('')}</tr>\n`);
	return `<table>\n<thead><tr>${headings.join('')}</tr></thead>\n<tbody>\n${rows.join('')}</tbody>\n</table>`;
}

const csvFields = [
	'file',
	'words',
	'seed',
	'solved',
	'generations',
	'milliseconds',
	'generationsToValid',
	'millisecondsToValid',
	'finalMeanFitness',
	'finalBestFitness',
	'answerFitness',
	'crossings',
	'area',
	'error',
	'placed',
	'grid',
] as const;

export function formatCsv(records: ReadonlyArray<RunRecord | Unread>): string {
	const rows = records.map((record) => {
		const fields: Partial<RunRecord & Unread> = {solved: false, ...record};
		return csvFields.map((name) => csvCell(fields[name]));
	});
	// Without a byte-order mark, Excel reads UTF-8 as the local code page.
	return `\uFEFF${[csvFields, ...rows].map((cells) => `${cells.join(',')}\r\n`).join('')}`;
}

function csvCell(value: string | number | boolean | undefined): string {
	if (typeof value !== 'string') {
		return String(typeof value === 'number' ? Math.round(value * 1e4) / 1e4 : (value ?? ''));
	}

	// The apostrophe keeps a spreadsheet from running the text as a formula.
	const text = printable(value).replace(/^(?=\s*[=+@-])/, "'");
	return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
