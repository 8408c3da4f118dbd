// The one reader of word lists, in stages:
// bytes → ways to part them into rows of cells (sources) → whole readings (candidates) → the best (score) → entries.
import {western} from './code-pages.js';
import {isArchive} from './decode.js';
import {InputError, unlessRefused, type Fault} from '../errors/input-error.js';
import {counted, quoted} from '../text/phrases.js';
import {doubtsAbout, isWildGuess, shown, withAdvice, type Case} from './advice.js';
import {candidatesOf, type Candidate} from './candidates.js';
import {capped, entriesOf, type Entries} from './entries.js';
import type {Reading, ReadOptions} from './reading.js';
import {leastSense} from './score.js';
import {sourceOf} from './sources/index.js';

export type WordList = Entries & {
	readonly title?: string;
	readonly reading: Reading;
	/** One line on how it was read, unless it is a plain list of words. */
	readonly summary?: string;
	/** Whether the notices name another reading, or say that this one makes little sense. */
	readonly isDoubtful: boolean;
};

/** Reading a larger file again and again would make its refusal slow, and an archive may be far larger than it looks. */
export const isQuickToRead = (bytes: Uint8Array, largest: number): boolean =>
	bytes.length <= largest && !isArchive(bytes);

export const rank = (bytes: Uint8Array, options: ReadOptions): Candidate[] =>
	candidatesOf(sourceOf(bytes, options), options);

/** Every stage but the last, so that a list with faults can still be shown. */
export const read = (bytes: Uint8Array, options: ReadOptions): Reading => rank(bytes, options)[0].whole();

/** The entries under these options, or nothing if the file is refused. */
export const tryReading = (bytes: Uint8Array, options: ReadOptions): Entries['entries'] | undefined =>
	unlessRefused(() => accept(rank(bytes, options)[0], options).entries);

export function parseWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
	const trial: Case['trial'] = (change) => tryReading(bytes, {...options, ...change});
	const about = {options, mostOffers: bytes.length < 100_000 ? 3 : 1, ...(isQuickToRead(bytes, 100_000) && {trial})};
	let candidates: Candidate[] = [];
	try {
		candidates = rank(bytes, options);
		const list = accept(candidates[0], options);
		const reading = candidates[0].whole();
		const doubts = doubtsAbout({...about, candidates});
		const isDoubtful = doubts.length > 0;
		const notices = [...doubts, ...noticesOf(reading, options), ...list.notices];
		const summary = summaryOf({...reading, isPlain: reading.isPlain && !isDoubtful}, list);
		return {...list, reading, title: reading.title, summary, notices, isDoubtful};
	} catch (error) {
		throw error instanceof InputError ? withAdvice(error, {...about, candidates}) : error;
	}
}

function accept(candidate: Candidate, options: ReadOptions): Entries {
	const {sample, sense, whole} = candidate;
	if (!isWildGuess(candidate, options)) {
		return entriesOf(whole().items, options);
	}

	const first = sample.slice(0, 3).map(({spelling}) => quoted(spelling));
	const trouble =
		sense > leastSense ? 'could be read in more than one way' : `makes no sense as a list of ${first.join(', ')}`;
	const message = `${trouble}. Put one word on a line, or a colon between a word and its clue.`;
	throw new InputError([{line: sample[0].line, message}]);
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

	const {answer = 0, clue} = columns ?? {};
	const place = answer === 0 ? 'first' : answer === 1 && clue === 0 ? 'last' : `in column ${answer + 1}`;
	const manner = entries.some(({clue}) => clue) ? ` with clues, answer ${place}` : ', the first';
	return `read ${counted(entries.length, 'word')}${manner}: ${shown(entries[0])}`;
}
