// The sheets of an .xlsx file.
import libraries from '../libraries.cjs';
import {hasRule, type Era} from '../older/formats.js';
import {mostColumns} from '../reading.js';
import type {Parts} from './archive.js';
import type {Budget, Cell, Grid, GridRow} from './grid.js';
import {runLook, type Look} from './styles.js';
import {isAllBold, shownIn, tidied, unescaped, type Shown} from './text.js';
import {childAt, isTrue, elementsIn, type Element} from './xml.js';

export type GridSheet = {readonly name: string; readonly isHidden: boolean; readonly grid: Grid};

/** `code` is a number format, such as `0%`. Those below `firstOwnFormat` are built in, and have only an id. */
type Format = {readonly look: Look; readonly id: number; readonly code?: string};
const firstOwnFormat = 164;
/** Old workbooks from a Mac count their days from 1904, which is so many days after 1900. */
const daysTo1904 = 1462;
const daysTo1970 = 25_569;
const millisecondsPerDay = 86_400_000;

type Range = {readonly top: number; readonly left: number; readonly width: number; readonly height: number};

/** From 0: `C7` is in column 2. */
export const columnIn = (address: string): number =>
	[...address.slice(0, 3).replace(/\d+/, '')].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) -
	1;

/** `A1:C2` */
function rangeOf(reference = ''): Range {
	const [first, last = first] = reference.split(':');
	const [top, bottom] = [first, last].map((address) => Number(/\d+/.exec(address)?.[0]));
	return {top, left: columnIn(first), width: columnIn(last) - columnIn(first) + 1, height: bottom - top + 1};
}

/** The paths of the parts that a part links to, by their ids. */
function linksOf(parts: Parts, path: string): Map<string | undefined, string> {
	const links = elementsIn(parts.get(path.replace(/[^/]+$/, '_rels/$&.rels')), ['Relationship']);
	return new Map(
		links.map(({attributes}) => [attributes.Id, `xl/${attributes.Target?.replace(/^\/xl\/|^\.\.\//, '')}`]),
	);
}

export function sheetsIn(parts: Parts): Array<{name: string; isHidden: boolean; path: string}> {
	const paths = linksOf(parts, 'xl/workbook.xml');
	return elementsIn(parts.get('xl/workbook.xml'), ['sheet']).map(
		({attributes: {name = '', id, state = 'visible'}}) => ({
			name,
			isHidden: state !== 'visible',
			path: paths.get(id) ?? '',
		}),
	);
}

export function workbookSheets(parts: Parts, budget: Budget, era: Era): GridSheet[] {
	const read = cellReader(parts, era);
	return sheetsIn(parts).map(({name, isHidden, path}) => {
		const sheet = parts.get(path);
		const tables = [...linksOf(parts, path).values()].flatMap((link) => elementsIn(parts.get(link), ['table']));
		const rows = rowsOf(sheet, headerLinesOf(sheet, tables), read, budget);
		return {name, isHidden, grid: {rows, hiddenColumns: hiddenColumnsOf(sheet)}};
	});
}

/** A sheet's settings stand beside its rows, so the search need not go through every cell. */
const settingsOf = (sheet: Element | undefined, name: string): Element[] =>
	elementsIn(sheet, [name, 'row']).filter((element) => element.name === name);

type CellReader = (cell: Element) => Pick<Cell, 'text' | 'isBold'>;

function rowsOf(sheet: Element | undefined, headerLines: number[], read: CellReader, budget: Budget): GridRow[] {
	const ranges = settingsOf(sheet, 'mergeCell').map(({attributes}) => rangeOf(attributes.ref));
	const merges = new Map(ranges.map(({top, left, width, height}) => [`${top},${left}`, {width, height}]));
	let line = 0;
	return elementsIn(sheet, ['row']).map((row) => {
		budget.countRows(1);
		line = Number(row.attributes.r) || line + 1;
		let column = -1;
		const cells = elementsIn(row, ['c']).map((cell): Cell => {
			const {r: address = ''} = cell.attributes;
			column = /^[a-z]/i.test(address) ? columnIn(address) : column + 1;
			return {column, ...read(cell), ...merges.get(`${line},${column}`)};
		});
		const filled = cells.filter(({text}) => text !== '');
		return {line, cells: filled, isHeader: headerLines.includes(line), isHidden: isTrue(row.attributes.hidden)};
	});
}

/** The first row of a table or of a filter, or a top row that stays in view while the others scroll. */
function headerLinesOf(sheet: Element | undefined, tables: readonly Element[]): number[] {
	const headed = tables.filter(({attributes}) => attributes.headerRowCount !== '0');
	const lines = [...headed, ...settingsOf(sheet, 'autoFilter')].map(({attributes}) => rangeOf(attributes.ref).top);
	const isTopFrozen = settingsOf(sheet, 'pane').some(
		({attributes: {state = '', ySplit}}) => state.startsWith('frozen') && Number(ySplit) === 1,
	);
	return isTopFrozen ? [1, ...lines] : lines;
}

function hiddenColumnsOf(sheet: Element | undefined): number[] {
	const hidden = settingsOf(sheet, 'col').filter(({attributes}) => isTrue(attributes.hidden));
	const isHidden = (column: number): boolean =>
		hidden.some(({attributes: {min, max}}) => Number(min) <= column + 1 && column < Number(max));
	return Array.from({length: mostColumns}, (_, column) => column).filter((column) => isHidden(column));
}

function formatsOf(styles: Element | undefined): Format[] {
	const fonts = elementsIn(elementsIn(styles, ['fonts'])[0], ['font']).map((font) => runLook(font));
	const own = elementsIn(elementsIn(styles, ['numFmts'])[0], ['numFmt']);
	const codes = new Map(own.map(({attributes}) => [Number(attributes.numFmtId), attributes.formatCode]));
	return elementsIn(elementsIn(styles, ['cellXfs'])[0], ['xf']).map(
		({attributes: {fontId = 0, numFmtId: numberFmtId = 0}}) => ({
			look: fonts[Number(fontId)] ?? {},
			id: Number(numberFmtId),
			code: codes.get(Number(numberFmtId)),
		}),
	);
}

function cellReader(parts: Parts, era: Era): CellReader {
	const tidy = hasRule(era, 'escapedCharacters') ? unescaped : tidied;
	const formats = formatsOf(parts.get('xl/styles.xml'));
	const countsFrom1904 = isTrue(elementsIn(parts.get('xl/workbook.xml'), ['workbookPr'])[0]?.attributes.date1904);
	const shared = elementsIn(parts.get('xl/sharedStrings.xml'), ['si']).map((item) => richText(item, tidy));
	return (cell) => {
		const {t: type = 'n', s: style = 0} = cell.attributes;
		const format = formats[Number(style)] ?? {look: {}, id: 0};
		const value = (childAt(cell, 'v')?.children ?? []).filter((child) => typeof child === 'string').join('');
		if (type === 's' || type === 'inlineStr') {
			const {text = '', isBold = format.look.isBold} =
				(type === 's' ? shared[Number(value)] : richText(cell, tidy)) ?? {};
			return {text, isBold};
		}

		const text = value === '' ? '' : shownValue(value, type, format, {...era, countsFrom1904});
		return {text: tidy(text), isBold: format.look.isBold};
	};
}

/** Text with a font of its own says whether it is bold. Other text leaves that to its cell. */
function richText(item: Element, tidy: typeof tidied): ReturnType<CellReader> {
	const shown: Shown = shownIn(item, () => ({}), {}, tidy);
	const runs = elementsIn(item, ['r']);
	return {text: shown.text, isBold: runs.some((run) => childAt(run, 'rPr')) ? isAllBold(shown) : undefined};
}

type Calendar = Era & {readonly countsFrom1904: boolean};

function shownValue(value: string, type: string, {id, code}: Format, calendar: Calendar): string {
	// An error such as #N/A is neither a word nor a clue.
	if (type === 'e' || type === 'b') {
		return type === 'e' ? '' : isTrue(value) ? 'TRUE' : 'FALSE';
	}

	// A whole number with no format looks as it is stored, so a numbered list need not load the library.
	if (type === 'str' || (id === 0 && /^\d{1,11}$/.test(value))) {
		return value;
	}

	const numbers = libraries.numbers();
	try {
		const pattern = code ?? (id < firstOwnFormat ? numbers.getFormatFromId(id) : 'General');
		if (type === 'd') {
			return shownDate(value, pattern, calendar);
		}

		const shift = calendar.countsFrom1904 && numbers.getFormatInfo(pattern).type.startsWith('date') ? daysTo1904 : 0;
		const number = Number(value) + shift;
		return Number.isNaN(number) ? value : numbers.format(pattern, number);
	} catch {
		// The library does not know this format.
		return value;
	}
}

/** An ISO date names a real day. The library would count it as Excel does, with a 29 February 1900 that never was. */
function shownDate(value: string, pattern: string, era: Era): string {
	const date = new Date(value.replace(/(?<=T[\d:.]+)$/, 'Z'));
	const days = Number(date) / millisecondsPerDay + daysTo1970;
	if (Number.isNaN(days)) {
		return value;
	}

	const {format} = libraries.numbers();
	return hasRule(era, 'isoDates') ? format(pattern, days, {leap1900: false}) : format(pattern, date);
}
