// An office file as word list format 3 read it: all the text that it stores, shown or not, and no formatting.
// Only `export` reads a file so, for an answer that was saved then. This reading must therefore never change.
import {mostColumns, type Row, type Table} from '../reading.js';
import {mainTables, skippedAround} from '../sources/tables.js';
import {mark} from '../sources/separators.js';
import type {Parts} from '../office/archive.js';
import {newBudget, rowOf, type Budget} from '../office/grid.js';
import type {Sheet} from '../office/sheets.js';
import {repeatsOf} from '../office/tables.js';
import {characters, tidied} from '../office/text.js';
import {columnIn, sheetsIn} from '../office/workbook.js';
import {elementsIn, type Element} from '../office/xml.js';

const noText = /^(?:pPr|rPh|annotation|note|title|desc|Fallback|moveFrom)$/;

function textIn(node: Element | string): string {
	if (typeof node === 'string' || noText.test(node.name)) {
		return typeof node === 'string' ? node : '';
	}

	return node.children.map((child) => textIn(child)).join('') + (characters.get(node.name) ?? '');
}

export function storedSheets(parts: Parts, openSheets: readonly Element[] | undefined): Sheet[] {
	const strings = elementsIn(parts.get('xl/sharedStrings.xml'), ['si']).map((item) => textIn(item));
	const budget = newBudget();
	const tableOf = (sheet: Element | undefined): Table => ({form: 'sheet', rows: rowsOf(sheet, 1, budget, strings)});
	return (
		openSheets?.map((sheet) => ({name: sheet.attributes.name ?? '', isHidden: false, table: tableOf(sheet)})) ??
		sheetsIn(parts).map(({path, ...sheet}) => ({...sheet, table: tableOf(parts.get(path))}))
	);
}

export function storedDocument(body: Element): Table | string {
	const budget = newBudget();
	let last = 0;
	const blocks = elementsIn(body, ['p', 'h', 'list-item', 'tbl', 'table']).map((block): Row[] => {
		const isTable = block.name === 'tbl' || block.name === 'table';
		const rows = isTable ? rowsOf(block, last + 1, budget) : [{line: last + 1, text: paragraphText(block), cells: []}];
		last = rows.at(-1)?.line ?? last;
		return rows;
	});
	const filled = blocks.flat().filter(({text}) => text !== '');
	const rows = mainTables(blocks, (a, b) => a.at(-1)?.cells.length === b.at(-1)?.cells.length).flat();
	const text = blocks.flatMap((block) => block.map(({text}) => text)).join('\n');
	return rows.length * 3 > filled.length ? {form: 'document', rows, skipped: skippedAround(rows, filled)} : text;
}

function paragraphText(block: Element): string {
	const text = tidied(textIn(block)).replaceAll(/(?<=[:–—-]) ?\n/g, ' ');
	const isListed = block.name === 'list-item' || elementsIn(block, ['numPr']).length > 0;
	const style = elementsIn(block, ['pStyle'])[0]?.attributes.val ?? '';
	const isHeading = block.name === 'h' || /^(?:heading|berschrift|titre|ttulo|kop)\d/i.test(style);
	const marked = isHeading && !mark.test(text) ? `${text}:` : text;
	return text && (isListed ? `• ${marked}` : marked);
}

function rowsOf(table: Element | undefined, firstLine: number, budget: Budget, strings: readonly string[] = []): Row[] {
	const rows: Row[] = [];
	let next = firstLine;
	for (const row of elementsIn(table, ['row', 'table-row', 'tr'])) {
		const start = Number(row.attributes.r) || next;
		const cells = cellsOf(row, strings);
		next = start + repeatsOf(row, 'rows');
		const end = cells.some(Boolean) ? next : start;
		for (let line = start; line < end; line++) {
			budget.countRows(1);
			budget.countText(cells.reduce((sum, {length}) => sum + length, 0));
			rows.push(rowOf(line, cells, rows.at(-1)));
		}
	}

	return rows;
}

function cellsOf(row: Element, strings: readonly string[]): string[] {
	const cells: string[] = [];
	let next = 0;
	for (const cell of elementsIn(row, ['c', 'table-cell', 'covered-table-cell', 'tc'])) {
		const {r: address = '', t: type} = cell.attributes;
		const start = /^[a-z]/i.test(address) ? columnIn(address) : next;
		const value = textIn(cell);
		const looked = type === 's' ? strings[Number(value)] : type === 'b' ? ['FALSE', 'TRUE'][Number(value)] : value;
		const text = tidied(looked ?? '');
		next = start + repeatsOf(cell, 'columns');
		const end = looked ? Math.min(next, mostColumns) : start;
		for (let place = start; place < end; place++) {
			cells[place] = text;
		}
	}

	return cells;
}
