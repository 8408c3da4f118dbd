// How a list was read, as `inspect` prints it.
import {printable} from '../../text/escape.js';
import {counted} from '../../text/phrases.js';
import type {Entry} from '../entries/index.js';
import type {FormName, Reading} from '../reading.js';
import {skipReasons} from './skips.js';
import {summaryOf} from './summary.js';

export type Inspection = {readonly reading: Reading; readonly entries: readonly Entry[]; readonly flags: string};

const formNames: Record<FormName, string> = {
	json: 'JSON',
	yaml: 'YAML',
	sheet: 'a spreadsheet',
	document: 'a document’s table',
	pipes: 'cells parted by |',
	tabs: 'cells parted by tabs',
	semicolons: 'cells parted by semicolons',
	commas: 'cells parted by commas',
	lines: 'typed lines',
	pairs: 'pairs of lines',
};

export function formatInspection(file: string, {reading, entries, flags}: Inspection): string {
	const width = Math.min(Math.max(4, ...entries.map(({word}) => word.length)), 30);
	const rows = [
		...entries.map(({line, word, clue = '', fault}) => ({
			line,
			text: `${word.padEnd(width)}  ${fault ? `(no word: ${fault})` : clue}`,
		})),
		...reading.skipped.map(({line, text, kind}) => ({
			line,
			text: `${'–'.padEnd(width)}  (skipped as ${skipReasons[kind]}: ${text.replaceAll(/\s+/g, ' ')})`,
		})),
	].sort((a, b) => a.line - b.line);
	return [
		`${file}: ${summaryOf(reading, {entries}) ?? `read ${counted(entries.length, 'word')}, one a line`}`,
		`form: ${formNames[reading.form]}, in ${reading.encoding}`,
		`flags for this reading: ${flags}`,
		'',
		`line  ${'word'.padEnd(width)}  clue`,
		...rows.map(({line, text}) => `${String(line).padStart(4)}  ${text}`),
	]
		.map((line) => `${printable(line).trimEnd()}\n`)
		.join('');
}

export function inspectionFields({
	reading: {encoding, form, title, skipped},
	entries,
	flags,
}: Inspection): Record<string, unknown> {
	return {
		encoding,
		form,
		flags,
		title,
		entries,
		skipped: skipped.map(({line, text, kind}) => ({line, text, reason: skipReasons[kind]})),
	};
}
