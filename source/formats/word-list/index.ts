// The one reader of word lists, in stages:
// bytes → ways to part them into rows of cells (sources) → whole readings (candidates) → the best (score) → entries.
import {western} from '../code-pages.js';
import {isArchive} from '../decode.js';
import {formatFlags} from '../flags.js';
import {InputError, unlessRefused, type Fault} from '../input-error.js';
import {counted, quoted} from '../text.js';
import {offerOf, rivalsOf, shown, withOffersTried, type Trial} from './advice.js';
import {candidatesOf, type Candidate} from './candidates.js';
import {capped, entriesOf, TooManyWordsError, type Entries} from './entries.js';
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

/** How near to the best score another must come to be named: beside a list that is read, and one that is refused. */
const nearness = {read: 0.8, refused: 0.75};

export const rank = (bytes: Uint8Array, options: ReadOptions): Candidate[] =>
	candidatesOf(sourceOf(bytes, options), options);

/** Every stage but the last, so that a list with faults can still be shown. */
export const read = (bytes: Uint8Array, options: ReadOptions): Reading => rank(bytes, options)[0].whole();

/** The entries under these options, or nothing if the file is refused. */
export const tryReading = (bytes: Uint8Array, options: ReadOptions): Entries['entries'] | undefined =>
	unlessRefused(() => accept(rank(bytes, options)[0], options).entries);

export function parseWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
	const isSmall = isQuickToRead(bytes, 100_000);
	const trial: Trial = (change) => (isSmall ? tryReading(bytes, {...options, ...change}) : undefined);
	let candidates: Candidate[] = [];
	const offers = (some: readonly Candidate[]): string[] =>
		some
			.slice(0, isTold(options) ? 0 : bytes.length < 100_000 ? 3 : 1)
			.flatMap((candidate) => offerOf(candidate, candidates, options, trial));
	try {
		candidates = rank(bytes, options);
		const [best] = candidates;
		const list = accept(best, options);
		const reading = best.whole();
		const rivals = rivalsOf(candidates, nearness.read).filter(({isDeclared}) => isDeclared === best.isDeclared);
		const doubts = [
			...(best.sense < leastSense && !reading.isPlain ? ['few of these answers look like words for a crossword'] : []),
			...offers(rivals.slice(0, 2)).map((offer) => `if that is wrong, ${offer}`),
		];
		const notices = [...doubts.map((message) => ({message})), ...noticesOf(reading, options), ...list.notices];
		const summary = summaryOf({...reading, isPlain: reading.isPlain && doubts.length === 0}, list);
		return {...list, reading, title: reading.title, summary, notices, isDoubtful: doubts.length > 0};
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		const own = candidates
			.slice(0, 1)
			.filter((best) => isWildGuess(best, options) && (best.sense > leastSense || best.isDeclared));
		const others = offers([...own, ...rivalsOf(candidates, nearness.refused)]).map((message) => ({message}));
		const faults = error.faults.map((fault) => withOffersTried(fault, trial));
		// Digits may tip the choice to another reading, and then the advice has to pin this one.
		const last = faults.at(-1)!;
		if (isSmall && last.message.includes('; --digits') && !trial({digits: true})) {
			faults[faults.length - 1] = {
				...last,
				message: last.message.replace('; --digits', `; ${formatFlags(candidates[0].pins)} --digits`),
			};
		}

		throw error instanceof TooManyWordsError && others.length === 0 ? error : new InputError([...faults, ...others]);
	}
}

const isTold = ({lines, columns}: ReadOptions): boolean => (lines ?? columns) !== undefined;

/** One word a line is no guess at all, whatever the words are. */
function isWildGuess({confidence, sample, pins}: Candidate, options: ReadOptions): boolean {
	const isAsTyped =
		!pins.columns &&
		sample.every(({line, spelling}, place) => line !== sample[place + 1]?.line && !spelling.includes(' '));
	return confidence < leastSense && sample.length > 1 && !isTold(options) && !isAsTyped;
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
