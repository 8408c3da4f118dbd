// Comma-, semicolon- and tab-separated files.
import {parse, type Info} from 'csv-parse/sync';
import type {Line} from '../decode.js';
import {InputError} from '../input-error.js';
import {isBlank, isComment} from './lines.js';

export type Row = {readonly line: number; readonly fields: readonly string[]};

const delimiters = ['\t', ';', ','];

/** The delimiter that most lines reach first, if at least half of them have one before any `:` or ` - `. */
export function findDelimiter(content: readonly Line[]): string | undefined {
	const firsts = content.map(({text}) => /[\t;,:—]| [–=-] /.exec(text.trim().replace(/^"[^"]*"/, ''))?.[0]);
	const count = (separator: string | undefined): number => firsts.filter(first => first === separator).length;
	const [commonest] = delimiters.toSorted((a, b) => count(b) - count(a));
	const separated = content.length - count(undefined);
	// A spreadsheet's quoted cell may run over several lines, and those need not hold a delimiter.
	const voters = content.some(({text}) => text.includes(`${commonest}"`)) ? separated : content.length;
	return count(commonest) > 0 && count(commonest) * 2 >= voters ? commonest : undefined;
}

/** The rows that hold something, each with the line it starts on. `lines` must have no gaps. */
export function readRows(lines: readonly Line[], delimiter: string): Row[] {
	const rows: Row[] = [];
	let {line} = lines[0];
	const keep = (fields: string[], {lines: linesRead}: Info): undefined => {
		if (fields.some(field => !isBlank(field))) {
			rows.push({line, fields: fields.slice(0, fields.findLastIndex(field => field.trim() !== '') + 1)});
		}

		line = lines[0].line + linesRead;
	};

	// Spaces between a delimiter and a quoted cell would make the quotes part of the text.
	const padding = new RegExp(`(^|${delimiter}) +(?=")`, 'g');
	try {
		/* eslint-disable @typescript-eslint/naming-convention */
		parse(lines.map(({text}) => isComment(text) ? '' : text.replaceAll(padding, '$1').trimEnd()).join('\n'), {
			delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true, on_record: keep,
		});
		/* eslint-enable @typescript-eslint/naming-convention */
	} catch {
		throw new InputError([{line, message: 'a quotation mark opens here and is never closed'}]);
	}

	return withoutIdleColumn(rows);
}

/** Drops leading columns that are empty or only number the rows. */
function withoutIdleColumn(rows: Row[]): Row[] {
	const isIdle = (column: number): boolean => rows.every(({fields}, index) => column < fields.length - 1
		&& (index === 0 ? /^(?:\d*\.?|no\.?|nr\.?|number|id|index)$/i : /^\d*\.?$/).test(fields[column].trim()));
	let first = 0;
	while (rows.length > 0 && isIdle(first)) {
		first++;
	}

	return rows.map(({line, fields}) => ({line, fields: fields.slice(first)}));
}
