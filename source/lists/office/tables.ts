// A table of a .docx file, or a table or sheet of an .odt or .ods file.
import {mostColumns} from '../reading.js';
import {tally} from '../rows/measures.js';
import type {Budget, Cell, Grid, GridRow} from './grid.js';
import type {Styles} from './styles.js';
import {isAllBold, shownIn} from './text.js';
import {childAt, isOn, isTrue, elementsIn, type Element} from './xml.js';

export type Context = {readonly styles: Styles; readonly budget: Budget};

export const gridOf = (table: Element, firstLine: number, context: Context): Grid =>
	table.name === 'tbl' ? wordGrid(table, firstLine, context) : openGrid(table, firstLine, context);

export const repeatsOf = ({attributes}: Element, of: 'rows' | 'columns'): number =>
	Math.max(1, Number(attributes[`number-${of}-repeated`]) || 1);

const isCollapsed = ({attributes: {visibility = 'visible'}}: Element): boolean => visibility !== 'visible';

/** OpenDocument stores each cell's text as it is shown, and writes equal neighbours once, with a count. */
function openGrid(table: Element, firstLine: number, {styles, budget}: Context): Grid {
	const columns = elementsIn(table, ['table-column', 'table-row'])
		.filter(({name}) => name === 'table-column')
		.slice(0, mostColumns)
		.flatMap((column) => Array.from({length: Math.min(repeatsOf(column, 'columns'), mostColumns)}, () => column))
		.slice(0, mostColumns);
	const headerRows = new Set(
		elementsIn(table, ['table-header-rows']).flatMap((group) => elementsIn(group, ['table-row'])),
	);
	const rows: GridRow[] = [];
	let line = firstLine;
	for (const row of elementsIn(table, ['table-row'])) {
		const cells = openCells(row, columns, styles);
		const repeats = repeatsOf(row, 'rows');
		const copies = cells.length > 0 ? repeats : 1;
		budget.countRows(copies);
		budget.countText((copies - 1) * cells.length);
		for (let copy = 0; copy < copies; copy++) {
			rows.push({line: line + copy, cells, isHeader: headerRows.has(row), isHidden: isCollapsed(row)});
		}

		line += repeats;
	}

	return {rows, hiddenColumns: [...columns.keys()].filter((column) => isCollapsed(columns[column]))};
}

function openCells(row: Element, columns: readonly Element[], styles: Styles): Cell[] {
	const cells: Cell[] = [];
	let start = 0;
	for (const cell of elementsIn(row, ['table-cell', 'covered-table-cell'])) {
		const {attributes} = cell;
		const end = start + repeatsOf(cell, 'columns');
		// A merged cell hides those that it covers. An error such as #N/A is neither a word nor a clue.
		const isShown = cell.name === 'table-cell' && attributes['value-type'] !== 'error' && cell.children.length > 0;
		const style =
			attributes['style-name'] ??
			row.attributes['default-cell-style-name'] ??
			columns.at(start)?.attributes['default-cell-style-name'];
		const shown = isShown ? shownIn(cell, styles, styles(style)) : undefined;
		const width = Number(attributes['number-columns-spanned']) || 1;
		const height = Number(attributes['number-rows-spanned']) || 1;
		const last = shown?.text ? Math.min(end, mostColumns) : start;
		for (let column = start; column < last; column++) {
			cells.push({column, text: shown!.text, isBold: isAllBold(shown!), width, height});
		}

		start = end;
	}

	return cells;
}

/** A cell of a Word table, on the table's fine grid: from `start` up to `end`. */
type Span = {readonly element: Element; readonly start: number; readonly end: number};

function wordGrid(table: Element, firstLine: number, {styles, budget}: Context): Grid {
	const elements = elementsIn(table, ['tr']);
	budget.countRows(elements.length);
	const spans = elements.map((row) => spansOf(row));
	const usual = usualRow(spans);
	const hasBoldFirstRow = stylesFirstRow(table, styles);
	const lastIn = new Map<number, {height: number}>();
	const rows = elements.map((row, place): GridRow => {
		const cells = spans[place].flatMap((span, index) => {
			const {column, width} = spans[place].length < usual.length ? placeAmong(usual, span) : {column: index, width: 1};
			const merge = childAt(span.element, 'tcPr', 'vMerge');
			const above = lastIn.get(column);
			if (above && merge && merge.attributes.val !== 'restart') {
				above.height++;
				return [];
			}

			const shown = shownIn(span.element, styles, {isBold: hasBoldFirstRow && place === 0});
			const cell = {column, width, height: 1, text: shown.text, isBold: isAllBold(shown)};
			lastIn.set(column, cell);
			return cell.text === '' ? [] : cell;
		});
		return {line: firstLine + place, cells, isHeader: isOn(childAt(row, 'trPr', 'tblHeader'))};
	});
	return {rows};
}

/** Whether the table's style makes its first row bold, and that part of the style is switched on. */
function stylesFirstRow(table: Element, styles: Styles): boolean {
	const {firstRow, val: bits = '0'} = childAt(table, 'tblPr', 'tblLook')?.attributes ?? {};
	// Older versions of Word write the switches as bits, where 0x20 is the first row.
	const isSwitchedOn = firstRow === undefined ? /[2367abef].$/i.test(bits) : isTrue(firstRow);
	return isSwitchedOn && styles(childAt(table, 'tblPr', 'tblStyle')?.attributes.val).hasBoldFirstRow === true;
}

function spansOf(row: Element): Span[] {
	let end = Number(childAt(row, 'trPr', 'gridBefore')?.attributes.val) || 0;
	return elementsIn(row, ['tc'])
		.slice(0, mostColumns)
		.map((element) => {
			const start = end;
			end += Number(childAt(element, 'tcPr', 'gridSpan')?.attributes.val) || 1;
			return {element, start, end};
		});
}

/**
The first row with the most common number of cells. Its cells are the columns that a reader sees.
Word's own grid has more, since it adds one wherever a border is a little out of line.
*/
function usualRow(rows: readonly Span[][]): Span[] {
	const counts = tally(rows.map(({length}) => length).filter((length) => length > 1));
	const highest = Math.max(...counts.values());
	return rows.find(({length}) => counts.get(length) === highest) ?? [];
}

/** A cell covers the columns whose middles lie within it. */
function placeAmong(usual: readonly Span[], {start, end}: Span): {column: number; width: number} {
	const countBefore = (edge: number): number => usual.filter((span) => (span.start + span.end) / 2 < edge).length;
	return {column: countBefore(start), width: Math.max(1, countBefore(end) - countBefore(start))};
}
