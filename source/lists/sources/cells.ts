// What a table's cells state by themselves, whichever columns are read.
import {once} from '../once.js';
import {hasRule} from '../older/formats.js';
import type {Parting, ReadOptions, Row, Skipped, Table} from '../reading.js';

/** A tick box, or the name that pandas gives to a column without one. */
const filler = /^(?:FALSE|TRUE|[☐-☒]|Unnamed: \d+)?$/;

/** A row that is ready to be filled in may have its number and its tick boxes already. */
function isEmpty({cells: [first, ...others]}: Row, {digits}: ReadOptions): boolean {
	const isRowNumber = !digits && /^\d+$/.test(first);
	return (
		others.length > 0 && (isRowNumber || /^(?:Unnamed: 0)?$/.test(first)) && others.every((cell) => filler.test(cell))
	);
}

/** A line break that is left in a cell starts another word. One before a note such as `(noun)` does not. */
function withLineBreaks(row: Row, options: ReadOptions): Row {
	const meaningless = hasRule(options, 'lineBreaks') ? /^\n|\n(?= ?(?:[([/\n]|$))/g : /\n/g;
	const hasBreak = row.cells.some((cell) => cell.includes('\n'));
	return hasBreak ? {...row, cells: row.cells.map((cell) => cell.replaceAll(meaningless, ' '))} : row;
}

function tidied(table: Table, options: ReadOptions): Table {
	const empty = new Set(hasRule(options, 'emptyRows') ? table.rows.filter((row) => isEmpty(row, options)) : []);
	const rows = table.rows.filter((row) => !empty.has(row)).map((row) => withLineBreaks(row, options));
	const skipped = [...empty].map(({line, text}): Skipped => ({line, text, kind: 'emptyRow'}));
	return {...table, rows, skipped: [...(table.skipped ?? []), ...skipped], olderFormat: options.olderFormat};
}

export function withTidyCells(parting: Parting, options: ReadOptions): Parting {
	const sample = tidied(parting.sample, options);
	const whole = once(() => (parting.whole() === parting.sample ? sample : tidied(parting.whole(), options)));
	return {...parting, sample, whole};
}
