// Lists in which a line holds a word or phrase and its clue.
import type {Line} from '../decode.js';
import type {Fault} from '../input-error.js';
import {quoted, tidy} from '../text.js';
import {headerColumns} from './header.js';
import type {Item, Reading} from './item.js';
import {splitClue, unquoted, withoutComment} from './lines.js';
import type {Row} from './table.js';

/** `word: clue`, `word - clue` or `word<TAB>clue`. */
export function readClueLines(content: readonly Line[]): Reading {
	return readClueRows(content.map(({line, text}) => ({line, fields: fieldsOf(text)})), ' ');
}

function fieldsOf(text: string): string[] {
	const split = splitClue(text);
	return split ? [split.spelling, split.clue] : [withoutComment(text)];
}

/** `word clue`, where the clue is free to hold colons and dashes. */
export function readSpacedClues(content: readonly Line[]): Reading {
	return readClueRows(content.map(({line, text}) => ({line, fields: /^(\S+)\s*(.*)$/s.exec(text.trim())!.slice(1)})), ' ');
}

export function readClueRows(allRows: readonly Row[], delimiter: string): Reading {
	const header = headerColumns(allRows[0]?.fields ?? []);
	const rows = header ? allRows.slice(1) : allRows;
	const {word, clue} = header ?? {word: 0, clue: 1};
	const notices: Fault[] = header ? [{line: allRows[0].line, message: `skipped ${quoted(tidy(allRows[0].fields.join(delimiter)))} as a header`}] : [];

	// Cells past the last column are the rest of a clue whose commas were typed without quotes.
	const clueRunsOn = delimiter !== '\t' && (!header || clue === allRows[0].fields.length - 1);
	const wide = rows.find(({fields}) => fields.length > 2);
	if (!header && wide && delimiter === '\t') {
		notices.push({line: wide.line, message: 'left out the columns after the word and its clue'});
	} else if (!header && rows.every(({fields}) => fields.length > 2 && !fields[2].startsWith(' '))) {
		notices.push({message: 'read all the columns after the first as the clue; a header row such as "Word,Clue,Notes" would pick one'});
	}

	const items = rows.map(({line, fields}): Item => {
		const cells = fields.length === 1 && word === 0 ? fieldsOf(fields[0]) : fields;
		const text = clueRunsOn ? cells.slice(clue).join(delimiter) : cells[clue] ?? '';
		if (text.trim().includes('\n')) {
			notices.push({line, message: 'a quoted clue runs over several lines; read them as one clue'});
		}

		return {line, spelling: unquoted((cells[word] ?? '').trim()), clue: tidy(text) || undefined};
	});
	const clueless = items.some(item => item.clue) ? items.filter(item => !item.clue) : [];
	return {items, notices: [...notices, ...clueless.map(({line, spelling}) => ({line, message: `${quoted(spelling)} has no clue`}))]};
}
