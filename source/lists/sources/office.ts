// Spreadsheets (.xlsx, .ods) and documents (.docx, .odt).
import {withPlainSpaces} from '../decode.js';
import {InputError} from '../../errors/input-error.js';
import {listed, quoted} from '../../text/phrases.js';
import {most, wordCount} from '../lines.js';
import {isSameName} from '../names.js';
import {mostColumns, type Row, type Source, type Table} from '../reading.js';
import {allowance, mostRows, partsOf, textIn, unreadable, within, type Element} from './archive.js';
import {tableAmong} from './markdown.js';
import {mark} from './separators.js';

type Sheet = {readonly name: string; readonly isHidden?: boolean; readonly rows: Row[]};
type RowReader = (table: Element | undefined, firstLine?: number) => Row[];

/** A document's paragraphs are typed text. */
type Content = Pick<Source, 'sheet' | 'notes'> & {readonly content: Table | string};

export function officeContent(bytes: Uint8Array, asked: string | undefined): Content {
	const parts = partsOf(bytes);
	const rowsOf = rowReader(within(parts.get('xl/sharedStrings.xml'), ['si']).map((item) => textIn(item)));
	const [body] = [...parts.values()].flatMap((part) => within(part, ['body']));
	const [spreadsheet] = within(body, ['spreadsheet']);
	if (body && !spreadsheet) {
		return {content: documentContent(body, rowsOf)};
	}

	const links = within(parts.get('xl/_rels/workbook.xml.rels'), ['Relationship']).map(({attributes}) => attributes);
	const paths = new Map(links.map((link) => [link.Id, link.Target?.replace(/^(?:\/xl\/)?/, 'xl/')]));
	const sheets = within(spreadsheet ?? parts.get('xl/workbook.xml'), ['table', 'sheet']).map((sheet): Sheet => {
		const {'table:name': openName, name = openName ?? '', 'r:id': id, state = 'visible'} = sheet.attributes;
		return {name, isHidden: state !== 'visible', rows: rowsOf(spreadsheet ? sheet : parts.get(paths.get(id) ?? ''))};
	});
	if (sheets.length === 0) {
		throw new InputError(unreadable);
	}

	return sheetContent(sheets, asked);
}

function sheetContent(sheets: readonly Sheet[], asked: string | undefined): Content {
	const names = (some: readonly Sheet[]): string => listed(some.slice(0, 20).map(({name}) => quoted(name)));
	const hasWords = ({rows}: Sheet): boolean => rows.filter(({text}) => /\p{L}{2}/u.test(text)).length > 1;
	const isProse = ({rows}: Sheet): boolean =>
		most(rows, ({text}) => !text.includes('\t') && !mark.test(text) && wordCount(text) > 3);
	const worded = sheets.filter((sheet) => !sheet.isHidden && hasWords(sheet));
	const [first = sheets[0], ...others] = worded.sort((a, b) => Number(isProse(a)) - Number(isProse(b)));
	const sheet = asked ? (sheets.find(({name}) => isSameName(name, asked)) ?? sheets[Number(asked) - 1]) : first;
	if (!sheet) {
		throw new InputError(`has no sheet ${quoted(asked!)}; it has ${names(sheets)}`);
	}

	const message = `read the sheet ${quoted(sheet.name)}; --sheet chooses another: ${names(others)}`;
	const notes = others.length > 0 && !asked ? [{message}] : [];
	return {sheet: sheet.name, notes, content: {form: 'sheet', rows: sheet.rows}};
}

const repeats = ({attributes}: Element, of: string): number => Number(attributes[`table:number-${of}-repeated`]) || 1;

/** A file can repeat a text or a row at no cost, so the text is measured as it is laid out. */
function rowReader(strings: readonly string[]): RowReader {
	const [countText, countRows] = [allowance(2_000_000, 'characters'), allowance(mostRows, 'rows')];
	return (table, firstLine = 1) => {
		const rows: Row[] = [];
		let next = firstLine;
		for (const row of within(table, ['row', 'table-row', 'tr'])) {
			const line = Number(row.attributes.r) || next;
			const cells = cellsOf(row, strings, countText);
			const text = cells.join('\t').trim();
			next = line + repeats(row, 'rows');
			countRows(1);
			const end = text ? next : line;
			for (let copy = line; copy < end; copy++) {
				countRows(Number(copy > line));
				countText(copy > line ? text.length : 0);
				rows.push({line: copy, cells, text, followsGap: copy > (rows.at(-1)?.line ?? 0) + 1});
			}
		}

		return rows;
	};
}

/** From 0: `C7` is in column 2. */
const columnIn = (address: string): number =>
	[...address.slice(0, 3).replace(/\d+/, '')].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) -
	1;

function cellsOf(row: Element, strings: readonly string[], countText: (length: number) => void): string[] {
	const cells: string[] = [];
	let next = 0;
	for (const cell of within(row, ['c', 'table-cell', 'covered-table-cell', 'tc'])) {
		const {r: address = '', t: type} = cell.attributes;
		const start = /^[a-z]/i.test(address) ? columnIn(address) : next;
		const value = textIn(cell);
		const text =
			(type === 's' ? strings[Number(value)] : type === 'b' ? ['FALSE', 'TRUE'][Number(value)] : value) ?? '';
		next = start + repeats(cell, 'columns');
		const end = text ? Math.min(next, mostColumns) : start;
		for (let place = start; place < end; place++) {
			countText(text.length + 1);
			cells[place] = withPlainSpaces(text).replaceAll('_x000D_', '').trim();
		}
	}

	return Array.from(cells, (cell = '') => cell);
}

/** Its tables, unless they are small beside its paragraphs. Each paragraph and each row counts as a line. */
function documentContent(body: Element, rowsOf: RowReader): Table | string {
	let last = 0;
	const found = within(body, ['p', 'h', 'list-item', 'tbl', 'table']);
	allowance(mostRows, 'paragraphs')(found.length);
	const blocks = found.map((block): Row[] => {
		const isTable = block.name === 'tbl' || block.name === 'table';
		const rows = isTable ? rowsOf(block, last + 1) : [{line: last + 1, text: paragraphText(block), cells: []}];
		last = rows.at(-1)?.line ?? last;
		return rows;
	});
	const lines = blocks.flat();
	const filled = lines.filter(({text}) => text !== '');
	const table = tableAmong(blocks, filled);
	const isMainly = table && table.rows.length * 3 > filled.length;
	return isMainly ? {...table, form: 'document'} : lines.map(({text}) => text).join('\n');
}

function paragraphText(block: Element): string {
	const text = withPlainSpaces(textIn(block))
		.trim()
		.replaceAll(/(?<=[:–—-]) ?\n/g, ' ');
	const isListed = block.name === 'list-item' || within(block, ['numPr']).length > 0;
	const style = within(block, ['pStyle'])[0]?.attributes['w:val'] ?? '';
	const isHeading = block.name === 'h' || /^(?:heading|berschrift|titre|ttulo|kop)\d/i.test(style);
	// As a typist would mark them.
	const marked = isHeading && !mark.test(text) ? `${text}:` : text;
	return text && (isListed ? `• ${marked}` : marked);
}
