// A file's kind is told by its content. One that has cells of its own has one parting, and typed text has many.
import {decodeText, isArchive, utf8} from '../decoding/decode.js';
import {largestPool, mostEntries, refuseUnfitScript, tooManyWords} from '../entries/index.js';
import {linesInCells} from '../office/cell-lines.js';
import {officeReader} from '../office/index.js';
import type {Content} from '../office/sheets.js';
import {hasRule} from '../older/formats.js';
import {holdsOnlyAnswers, isTold, partingOf, type ReadOptions, type Source, type Table} from '../reading.js';
import {declaredSeparator, withCardsOnLines} from './anki.js';
import {withTidyCells} from './cells.js';
import {recordTable} from './json.js';
import {markdownTable} from './markdown.js';
import {scan} from './scan.js';
import {typedPartings} from './typed.js';

/** Reading stops at so many lines for each entry allowed. That leaves room for clues that run on, and keeps a refusal quick. */
const linesAnEntry = {list: 6, pool: 3};

const emptyBullet = /^ {0,20}[*+–—-] {0,20}$/gm;

/** A file that can be read again and again, with other flags each time. */
export type ListFile = (options: ReadOptions) => Source;

/** Whether advice can afford to read it several times more. An archive's size shows only once it is unpacked. */
export function isQuickToRead(bytes: Uint8Array, source?: Source, largest = 100_000): boolean {
	if (!isArchive(bytes)) {
		return bytes.length <= largest;
	}

	const rows = source?.partings[0].whole().rows;
	return rows !== undefined && rows.reduce((sum, {text}) => sum + text.length, 0) <= largest;
}

export function openList(bytes: Uint8Array): ListFile {
	const office = isArchive(bytes) && officeReader(bytes);
	return (options) => {
		const source = office ? officeSource(office(options), options) : fileSource(bytes, options);
		const partings = source.partings.map((parting) => withTidyCells(parting, options));
		return {...source, partings};
	};
}

function fileSource(bytes: Uint8Array, options: ReadOptions): Source {
	const {text, encoding} = decodeText(bytes, options.encoding);
	return {encoding, ...textSource(text, options)};
}

function officeSource({content, elsewhere = [], ...about}: Content, options: ReadOptions): Source {
	const file = {...about, encoding: utf8, isOfficeFile: true};
	const text = typeof content === 'string' ? content : linesInCells(content, options);
	if (text !== undefined) {
		return {...file, elsewhere, ...textSource(text, options)};
	}

	const table = content as Table;
	const withinCells = [{separator: 'mixed'}].filter((pins) => !isTold(options) && linesInCells(table, pins));
	return {...file, elsewhere: [...withinCells, ...elsewhere], partings: [partingOf(table)]};
}

function textSource(text: string, options: ReadOptions): Pick<Source, 'partings' | 'comments'> {
	const records = recordTable(text);
	if (records) {
		return {partings: [partingOf(records)]};
	}

	const typed = hasRule(options, 'emptyBullets') ? text.replaceAll(emptyBullet, '') : text;
	const limit = mostEntries(options);
	const scanned = scan(
		holdsOnlyAnswers(options.lines) ? typed : withCardsOnLines(typed),
		limit * (limit === largestPool ? linesAnEntry.pool : linesAnEntry.list),
	);
	const {lines, comments, isCut} = scanned;
	refuseUnfitScript(lines.map(({line, text}) => ({line, spelling: /[a-z\u0370-\u058F]/i.test(text) ? '' : text})));
	if (isCut) {
		throw tooManyWords(options);
	}

	const table = options.separator ? undefined : markdownTable(lines);
	const separator = options.separator ?? (options.lines === 'pairs' ? undefined : declaredSeparator(comments));
	return {comments, partings: table ? [partingOf(table)] : typedPartings(scanned, {...options, separator})};
}
