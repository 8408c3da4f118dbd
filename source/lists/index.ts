// The one reader of word lists. Each stage has a folder:
// bytes → text (decoding) → ways to part it into cells (sources, office) → the rows that are entries (rows)
// → the best reading of them (choice) → words for the grid (entries). What the user is told is in messages.
import {InputError, unlessRefused, type Fault} from '../errors/input-error.js';
import {mayLeaveOut} from '../run/task.js';
import {quoted} from '../text/phrases.js';
import {isWildGuess} from './choice/rivals.js';
import {candidatesOf, type Candidate} from './choice/candidates.js';
import {western} from './decoding/code-pages.js';
import {entriesOf, TooManyWordsError, type Entries} from './entries/index.js';
import {aboutOtherSheets, aboutTablesBeside, doubtsAbout} from './messages/doubts.js';
import {idleFlags} from './messages/idle-flags.js';
import {inBrief} from './messages/notices.js';
import type {Case} from './messages/offers.js';
import {withAdvice} from './messages/refusals.js';
import {skipNotices} from './messages/skips.js';
import {summaryOf} from './messages/summary.js';
import type {Notice} from './notice.js';
import type {Reading, ReadOptions, Source} from './reading.js';
import {leastSense} from './choice/score.js';
import {isQuickToRead, openList, type ListFile} from './sources/index.js';

export type WordList = Entries & {
	readonly title?: string;
	readonly reading: Reading;
	/** One line on how it was read, unless it is a plain list of words. */
	readonly summary?: string;
	/** One for each kind of notice, where `notices` has them all. */
	readonly briefNotices: readonly Fault[];
	/** Whether the notices name another reading, or say that this one makes little sense. */
	readonly isDoubtful: boolean;
};

export const rank = (file: ListFile, options: ReadOptions): Candidate[] => candidatesOf(file(options), options);

/** Every stage but the last, so that a list with faults can still be shown. */
export const read = (bytes: Uint8Array, options: ReadOptions): Reading => rank(openList(bytes), options)[0].whole();

/** The entries under these options, or nothing if the file is refused. */
export const entriesUnder = (file: ListFile, options: ReadOptions): Entries['entries'] | undefined =>
	unlessRefused(() => accept(rank(file, options)[0], options).entries);

export const tryReading = (bytes: Uint8Array, options: ReadOptions): Entries['entries'] | undefined =>
	entriesUnder(openList(bytes), options);

export function parseWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
	const file = openList(bytes);
	const trial: Case['trial'] = (change) => entriesUnder(file, {...options, ...change});
	let about: Case = {candidates: [], options, trial, isQuick: isQuickToRead(bytes)};
	try {
		const source = file(options);
		about = {...about, source, isQuick: isQuickToRead(bytes, source)};
		about = {...about, candidates: candidatesOf(source, options)};
		return listOf(source, about);
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		const wasCut = error instanceof TooManyWordsError && !about.source && !mayLeaveOut(options);
		throw wasCut ? refusalAsPool(error, file, about) : withAdvice(error, about);
	}
}

/** A text with too many lines was not read to its end. Only as a pool can it show what it holds. */
function refusalAsPool(error: TooManyWordsError, file: ListFile, about: Case): InputError {
	const pool = {...about.options, partial: true};
	const candidates = unlessRefused(() => rank(file, pool)) ?? [];
	const nonsense = candidates.slice(0, 1).filter((best) => isWildGuess(best, pool));
	const faults = [...error.faults, ...nonsense.map((best) => wildGuessFault(best))];
	return withAdvice(new TooManyWordsError(faults), {...about, candidates});
}

/** For a command: a refusal starts with what was read, as a list that is read does. */
export function parseWithSummary(bytes: Uint8Array, options: ReadOptions): WordList {
	try {
		return parseWordList(bytes, options);
	} catch (error) {
		throw error instanceof InputError && error.summary
			? new InputError([{message: error.summary}, ...error.faults])
			: error;
	}
}

function listOf(source: Source, about: Case): WordList {
	const {options, candidates} = about;
	const list = accept(candidates[0], options);
	const reading = candidates[0].whole();
	const doubts = doubtsAbout(about);
	const isDoubtful = doubts.length > 0;
	const notices = [
		...idleFlags({source, reading, entries: list.entries}, options),
		...doubts,
		...aboutTablesBeside(about),
		...aboutOtherSheets(about),
		...noticesOf(reading, options),
		...list.notices,
	];
	const summary = summaryOf({...reading, isPlain: reading.isPlain && !isDoubtful}, list);
	return {...list, summary, notices, briefNotices: inBrief(notices), reading, title: reading.title, isDoubtful};
}

function accept(candidate: Candidate, options: ReadOptions): Entries {
	if (isWildGuess(candidate, options)) {
		throw new InputError([wildGuessFault(candidate)]);
	}

	return entriesOf(candidate.whole().items, options);
}

function wildGuessFault({sample, sense}: Candidate): Fault {
	const first = sample.slice(0, 3).map(({spelling}) => quoted(spelling));
	const trouble =
		sense > leastSense ? 'could be read in more than one way' : `makes no sense as a list of ${first.join(', ')}`;
	return {line: sample[0].line, message: `${trouble}. Put one word on a line, or a colon between a word and its clue.`};
}

function noticesOf({encoding, skipped, notes}: Reading, options: ReadOptions): Notice[] {
	return [
		...(encoding === western && !options.encoding ? [{message: 'not UTF-8, so read as Windows-1252'}] : []),
		...skipNotices(skipped),
		...notes,
	];
}
