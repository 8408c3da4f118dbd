// A file's kind is told by its content. One that has cells of its own has one parting, and typed text has many.
import {decodeText, isArchive, utf8} from '../decode.js';
import {largestPool, mostEntries, refuseUnfitScript, TooManyWordsError} from '../entries.js';
import {officeReader} from '../office/index.js';
import {holdsOnlyAnswers, partingOf, type ReadOptions, type Source} from '../reading.js';
import {declaredSeparator, withCardsOnLines} from './anki.js';
import {recordTable} from './json.js';
import {markdownTable} from './markdown.js';
import {scan} from './scan.js';
import {partingsWithinCells, typedPartings} from './typed.js';

/** Reading stops at so many lines for each entry allowed. That leaves room for clues that run on, and keeps a refusal quick. */
const linesAnEntry = {list: 6, pool: 3};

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
		if (!office) {
			const {text, encoding} = decodeText(bytes, options.encoding);
			return {encoding, ...textSource(text, options)};
		}

		const {content, ...about} = office(options);
		const source =
			typeof content === 'string' ? textSource(content, options) : {partings: partingsWithinCells(content, options)};
		return {encoding: utf8, isOfficeFile: true, ...about, ...source};
	};
}

function textSource(text: string, options: ReadOptions): Pick<Source, 'partings' | 'comments'> {
	const records = recordTable(text);
	if (records) {
		return {partings: [partingOf(records)]};
	}

	const limit = mostEntries(options);
	const scanned = scan(
		holdsOnlyAnswers(options.lines) ? text : withCardsOnLines(text),
		limit * (limit === largestPool ? linesAnEntry.pool : linesAnEntry.list),
		options.olderRules,
	);
	const {lines, comments, isCut} = scanned;
	refuseUnfitScript(lines.map(({line, text}) => ({line, spelling: /[a-z\u0370-\u058F]/i.test(text) ? '' : text})));
	if (isCut) {
		throw new TooManyWordsError(options, limit < largestPool && !scan(text, largestPool).isCut);
	}

	const table = options.separator ? undefined : markdownTable(lines);
	const separator = options.separator ?? (options.lines === 'pairs' ? undefined : declaredSeparator(comments));
	return {comments, partings: table ? [partingOf(table)] : typedPartings(scanned, {...options, separator})};
}
