// The one reader of word lists, in stages:
// bytes to text (decode) → rows of cells (forms, json) → the rows that are entries (rows) → answer and clue (columns) → items (clues, words) → entries.
import {western} from '../code-pages.js';
import {decodeText} from '../decode.js';
import {InputError, unlessRefused, type Fault} from '../input-error.js';
import {counted, quoted} from '../text.js';
import {cluedItems} from './clues.js';
import {columnsOf} from './columns.js';
import {
	capped,
	entriesOf,
	largestPool,
	mostEntries,
	refuseUnfitScript,
	TooManyWordsError,
	type Entries,
} from './entries.js';
import {tableOf} from './forms.js';
import {jsonTable, looksLikeJson} from './json.js';
import {scan} from './lines.js';
import {largestToTryFully, otherColumns, withOffersTried} from './offers.js';
import type {Reading, ReadOptions} from './reading.js';
import {bodyOf} from './rows.js';
import {wordItems} from './words.js';

export type WordList = Entries & {
	readonly title?: string;
	readonly reading: Reading;
	/** One line on how it was read, unless it is a plain list of words. */
	readonly summary?: string;
};

/** Reading stops at so many lines for each entry allowed. That leaves room for clues that run on, and keeps a refusal quick. */
const linesAnEntry = {list: 6, pool: 3};

export function parseWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
	const works = (change: ReadOptions): boolean => tryReading(bytes, {...options, ...change}) !== undefined;
	let reading: Reading | undefined;
	try {
		reading = read(bytes, options);
		const list = entriesOf(reading.items, options);
		const notices = withOffersTried([...noticesOf(reading, options), ...list.notices], works, bytes.length);
		return {
			...list,
			reading,
			notices,
			title: reading.title,
			summary: summaryOf(reading, list),
		};
	} catch (error) {
		if (error instanceof InputError && !(error instanceof TooManyWordsError)) {
			throw new InputError(
				withOffersTried(
					[...error.faults, ...(reading && bytes.length <= largestToTryFully ? otherColumns(reading, options) : [])],
					works,
					bytes.length,
				),
			);
		}

		throw error;
	}
}

/** The entries under these options, or nothing if the file is refused. */
export function tryReading(bytes: Uint8Array, options: ReadOptions): Entries['entries'] | undefined {
	return unlessRefused(() => entriesOf(read(bytes, options).items, options).entries);
}

/** Every stage but the last, so that a list with faults can still be shown. */
export function read(bytes: Uint8Array, options: ReadOptions): Reading {
	const {text, encoding} = decodeText(bytes, options.encoding);
	const limit = mostEntries(options);
	const isJson = looksLikeJson(text);
	const scanned = scan(isJson ? '' : text, limit * (limit === largestPool ? linesAnEntry.pool : linesAnEntry.list));
	refuseUnfitScript(scanned.lines.map(({line, text}) => ({line, spelling: /[a-z]/i.test(text) ? '' : text})));
	if (scanned.isCut) {
		throw new TooManyWordsError(options, limit < largestPool && !scan(text, largestPool).isCut);
	}

	const body = bodyOf(isJson ? jsonTable(text, largestPool + 2) : tableOf(text, scanned, options), options);
	const columns = body.rows.length > 0 ? columnsOf(body, options) : undefined;
	const {items, notes} = columns
		? cluedItems(body, columns, !options.lines && !options.columns)
		: wordItems(body, options.lines);
	const comments = scanned.comments.map(({line, text}) => ({line, text: text.trim(), kind: 'a comment'}));
	const isBare = body.rows.every(({isMarked, text}, place) => !isMarked && text === items[place]?.spelling);
	return {
		encoding,
		columns,
		items,
		form: body.form,
		title: body.title,
		skipped: [...comments, ...body.skipped].sort((a, b) => a.line - b.line),
		notes: [...capped(body.notes), ...notes],
		isPlain: isBare && body.skipped.length === 0 && !columns,
	};
}

function noticesOf({encoding, skipped, notes}: Reading, options: ReadOptions): Fault[] {
	const worthTelling = skipped.filter(({kind}) => !['a comment', 'an underline', 'a table’s rule'].includes(kind));
	return [
		...(encoding === western && !options.encoding ? [{message: 'not UTF-8, so read as Windows-1252'}] : []),
		...capped(worthTelling.map(({line, text, kind}) => ({line, message: `skipped ${quoted(text)} as ${kind}`}))),
		...notes,
	];
}

/** `read 14 words with clues, answer last: lamb ("Baby sheep")` */
export function summaryOf({isPlain, columns}: Reading, {entries}: Pick<Entries, 'entries'>): string | undefined {
	if (isPlain || entries.length === 0) {
		return undefined;
	}

	const [{word, clue}] = entries;
	const {answer = 0, clue: clueColumn = Infinity} = columns ?? {};
	const place =
		answer === 0 ? 'answer first' : answer === 1 && clueColumn === 0 ? 'answer last' : `answer in column ${answer + 1}`;
	const manner = entries.some(({clue}) => clue) ? ` with clues, ${place}` : ', the first';
	return `read ${counted(entries.length, 'word')}${manner}: ${word.slice(0, 40)}${clue ? ` (${quoted(clue)})` : ''}`;
}
