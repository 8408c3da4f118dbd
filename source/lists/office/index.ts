// Spreadsheets (.xlsx, .ods) and documents (.docx, .odt), read as their programs show them.
import {InputError} from '../../errors/input-error.js';
import {once} from '../once.js';
import {hasRule, type Era} from '../older/formats.js';
import type {ReadOptions, Table} from '../reading.js';
import {storedDocument, storedSheets} from '../older/stored-office.js';
import {partsOf, unreadable, type Parts} from './archive.js';
import {documentContent} from './document.js';
import {laidOut, newBudget, type Budget, type Grid} from './grid.js';
import {sheetContent, type Content, type Sheet} from './sheets.js';
import {structureOf} from './structure.js';
import {stylesOf} from './styles.js';
import {gridOf} from './tables.js';
import {workbookSheets} from './workbook.js';
import {elementsIn, type Element} from './xml.js';

type Opened = {readonly sheets: readonly Sheet[]} | {readonly content: Content['content']};

/** The file is unpacked once, however many readings are tried. */
export function officeReader(bytes: Uint8Array): (options: ReadOptions) => Content {
	const parts = once(() => partsOf(bytes));
	const byFormat = new Map<Era['olderFormat'], Opened>();
	return (options) => {
		const open = hasRule(options, 'shownText') ? asShown : asStored;
		const opened = byFormat.get(options.olderFormat) ?? open(parts(), options);
		byFormat.set(options.olderFormat, opened);
		if ('content' in opened) {
			return opened;
		}

		if (opened.sheets.length === 0) {
			throw new InputError(unreadable);
		}

		return sheetContent(opened.sheets, options.sheet);
	};
}

/** An .xlsx file has no body. An .ods file has its sheets in it. */
function bodyOf(parts: Parts): {document?: Element; openSheets?: Element[]} {
	const body = [...parts.values()].flatMap((part) => elementsIn(part, ['body'])).at(0);
	const spreadsheet = elementsIn(body, ['spreadsheet']).at(0);
	return spreadsheet ? {openSheets: elementsIn(spreadsheet, ['table'])} : {document: body};
}

function asShown(parts: Parts, era: Era): Opened {
	const {document, openSheets} = bodyOf(parts);
	const context = {styles: stylesOf(parts), budget: newBudget()};
	if (document) {
		return {content: documentContent(document, context)};
	}

	const sheets =
		openSheets?.map((sheet) => ({
			name: sheet.attributes.name ?? '',
			isHidden: context.styles(sheet.attributes['style-name']).isHidden === true,
			grid: gridOf(sheet, 1, context),
		})) ?? workbookSheets(parts, context.budget, era);
	return {sheets: sheets.map(({grid, ...sheet}) => ({...sheet, table: sheetTable(grid, context.budget)}))};
}

function asStored(parts: Parts): Opened {
	const {document, openSheets} = bodyOf(parts);
	return document ? {content: storedDocument(document)} : {sheets: storedSheets(parts, openSheets)};
}

function sheetTable(grid: Grid, budget: Budget): Table {
	const {rows, header, skipped} = structureOf(laidOut(grid, budget));
	const idle = grid.hiddenColumns?.filter((column) => rows.some(({cells}) => cells[column]));
	return {form: 'sheet', rows, skipped, headerLine: header?.line, idle};
}
