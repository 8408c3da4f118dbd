// Comma-, semicolon- and tab-separated files.
import {parse, type Info, type Options} from 'csv-parse/sync';
import {isBlank} from '../decode.js';
import {InputError} from '../input-error.js';
import {isComment} from './lines.js';
import type {Row, TypedLine} from './reading.js';

const mostCells = 120_000;

type CsvRecord = {readonly line: number; readonly cells: readonly string[]};

/** The rows that hold something, each with the line that it starts on. */
export function csvRows(text: string, lines: readonly TypedLine[], delimiter: string): Row[] {
	const typed = new Map(lines.map((line) => [line.line, line]));
	// Valid CSV goes to the library as it is. Numbers and bullets in front show that it was typed instead.
	const source = headOf(text, lines.at(-1)!.line);
	if (source.split(delimiter, mostCells + 1).length > mostCells) {
		throw new InputError(`has more than ${mostCells.toLocaleString('en')} cells`);
	}

	const strict = recordsOf(source, {delimiter});
	const isValid = strict.failedAt === undefined && !strict.records.some(({line}) => typed.get(line)?.isMarked);
	const {records, failedAt} = isValid ? strict : recordsOf(asTyped(lines), {delimiter, relax_quotes: true}, delimiter); // eslint-disable-line @typescript-eslint/naming-convention
	if (failedAt !== undefined) {
		throw new InputError([{line: failedAt, message: 'a quotation mark opens here and is never closed'}]);
	}

	return records
		.filter(({line, cells}) => typed.has(line) && !isComment(cells[0]) && !cells.every((cell) => isBlank(cell)))
		.map(({line, cells}) => {
			const filled = cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
			return {...typed.get(line)!, cells: filled, glues: filled.slice(1).map(() => delimiter)};
		});
}

/** The text up to a line and a little beyond, where a quoted cell may end. That spares the parser a spreadsheet's countless empty rows. */
const headOf = (text: string, line: number): string => text.split('\n', line + 20).join('\n');

/** The lines without their markers and comments, each still at its own number. */
const asTyped = (lines: readonly TypedLine[]): string =>
	lines.map(({line, text}, place) => '\n'.repeat(line - (lines[place - 1]?.line ?? 1)) + text).join('');

function recordsOf(text: string, options: Options, padded?: string): {records: CsvRecord[]; failedAt?: number} {
	const records: CsvRecord[] = [];
	let last = {lines: 0, skipped: 0};
	const keep = (cells: string[], info: Info): undefined => {
		records.push({line: info.lines - cells.join('').split('\n').length + 1, cells});
		last = {lines: info.lines, skipped: info.empty_lines + info.comment_lines};
	};

	try {
		/* eslint-disable @typescript-eslint/naming-convention */
		// People type a space after the delimiter, which would make the quotes of the next cell part of its text.
		parse(
			padded
				? text.replaceAll(new RegExp(`(?<!")(${padded}) {1,4}(?=")|("${padded}) {1,4}(?="[^"])`, 'g'), '$1$2')
				: text,
			{
				record_delimiter: '\n',
				relax_column_count: true,
				skip_empty_lines: true,
				comment: '#',
				comment_no_infix: true,
				on_record: keep,
				...options,
			},
		);
		/* eslint-enable @typescript-eslint/naming-convention */
		return {records};
	} catch (error) {
		const info = error as Info;
		return {records, failedAt: last.lines + 1 + (info.empty_lines + info.comment_lines - last.skipped)};
	}
}
