// A file's kind is told by its content. One that declares its cells has one parting, and typed text has many.
import {decodeText, isArchive, utf8} from '../decode.js';
import {largestPool, mostEntries, refuseUnfitScript, TooManyWordsError} from '../entries.js';
import {holdsOnlyAnswers, sampleRows, type Parting, type ReadOptions, type Source, type Table} from '../reading.js';
import {declaredSeparator, withCardsOnLines} from './anki.js';
import {recordTable} from './json.js';
import {markdownTable} from './markdown.js';
import {officeContent} from './office.js';
import {scan} from './scan.js';
import {typedPartings} from './typed.js';

/** Reading stops at so many lines for each entry allowed. That leaves room for clues that run on, and keeps a refusal quick. */
const linesAnEntry = {list: 6, pool: 3};

export function sourceOf(bytes: Uint8Array, options: ReadOptions): Source {
	if (!isArchive(bytes)) {
		const {text, encoding} = decodeText(bytes, options.encoding);
		return {encoding, ...textSource(text, options)};
	}

	const {content, ...about} = officeContent(bytes, options.sheet);
	return {encoding: utf8, ...about, ...(typeof content === 'string' ? textSource(content, options) : only(content))};
}

function textSource(text: string, options: ReadOptions): Pick<Source, 'partings' | 'comments'> {
	const records = recordTable(text);
	if (records) {
		return only(records);
	}

	const limit = mostEntries(options);
	const scanned = scan(
		holdsOnlyAnswers(options.lines) ? text : withCardsOnLines(text),
		limit * (limit === largestPool ? linesAnEntry.pool : linesAnEntry.list),
	);
	const {lines, comments, isCut} = scanned;
	refuseUnfitScript(lines.map(({line, text}) => ({line, spelling: /[a-z\u0370-\u058F]/i.test(text) ? '' : text})));
	if (isCut) {
		throw new TooManyWordsError(options, limit < largestPool && !scan(text, largestPool).isCut);
	}

	const table = options.separator ? undefined : markdownTable(lines);
	const separator = options.separator ?? (options.lines === 'pairs' ? undefined : declaredSeparator(comments));
	return {comments, ...(table ? only(table) : {partings: typedPartings(scanned, {...options, separator})})};
}

function only(table: Table): {partings: Parting[]} {
	const sample = {...table, rows: table.rows.slice(0, sampleRows)};
	return {partings: [{forms: ['cells', 'clues'], odds: 1, sample, whole: () => table}]};
}
