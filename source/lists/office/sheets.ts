// Which sheet of a spreadsheet is read.
import {InputError, type Fault} from '../../errors/input-error.js';
import {listed, quoted} from '../../text/phrases.js';
import {wordCount} from '../rows/cell-text.js';
import {most} from '../rows/measures.js';
import {isSameName} from '../rows/labels.js';
import type {Source, Table} from '../reading.js';
import {mark} from '../sources/separators.js';

export type Sheet = {readonly name: string; readonly isHidden: boolean; readonly table: Table};

/** A document's paragraphs are typed text. */
export type Content = Pick<Source, 'sheet' | 'elsewhere' | 'notes'> & {readonly content: Table | string};

const namesOf = (sheets: readonly Sheet[]): string => listed(sheets.slice(0, 20).map(({name}) => quoted(name)));

const hasWords = ({table}: Sheet): boolean => table.rows.filter(({text}) => /\p{L}{2}/u.test(text)).length > 1;
const isProse = ({table}: Sheet): boolean =>
	most(table.rows, ({text}) => !text.includes('\t') && !mark.test(text) && wordCount(text) > 3);

/** A name in another script, or with an accent, must match exactly before one that is only like it. */
const sheetCalled = (asked: string, sheets: readonly Sheet[]): Sheet | undefined =>
	sheets.find(({name}) => name === asked) ??
	sheets.find(({name}) => isSameName(name, asked)) ??
	sheets[Number(asked) - 1];

export function sheetContent(sheets: readonly Sheet[], asked: string | undefined): Content {
	const worded = sheets.filter((sheet) => !sheet.isHidden && hasWords(sheet));
	const [first = sheets[0], ...rest] = worded.sort((a, b) => Number(isProse(a)) - Number(isProse(b)));
	const sheet = asked ? sheetCalled(asked, sheets) : first;
	if (!sheet) {
		throw new InputError(`has no sheet ${quoted(asked!)}; it has ${namesOf(sheets)}`);
	}

	const others = asked ? [] : rest;
	const notes = aboutHiddenColumns(sheet);
	return {sheet: sheet.name, elsewhere: others.map(({name}) => ({sheet: name})), notes, content: sheet.table};
}

function aboutHiddenColumns({table: {idle = []}}: Sheet): Fault[] {
	const numbers = listed(idle.map((column) => String(column + 1)));
	const subject = idle.length === 1 ? `column ${numbers} is` : `columns ${numbers} are`;
	return idle.length > 0 ? [{message: `${subject} hidden, and read only if you ask with --columns`}] : [];
}
