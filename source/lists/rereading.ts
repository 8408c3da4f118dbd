// Other readings of a list: to choose from, or to find the one that an answer was saved under.
import {western} from './code-pages.js';
import {formatFlags} from '../text/flags.js';
import {faultsOf, unlessRefused, type Fault} from '../errors/input-error.js';
import {quoted} from '../text/phrases.js';
import {rivalsOf} from './advice.js';
import {entriesOf, spell, type Entry} from './entries.js';
import type {Pins, ReadOptions} from './reading.js';
import {isQuickToRead, rank, read, summaryOf, tryReading} from './index.js';

export type Preview = {
	/** Every pin is there, if only as undefined, so that these replace any earlier ones. */
	readonly options: Pins;
	readonly rows: readonly Entry[];
	readonly count: number;
	/** Why the list would be refused if it were read so. Empty if it would not. */
	readonly refusal: readonly Fault[];
};

const mostPreviews = 8;
const previewRows = 30;

/** The reading that the options give, then the other sensible ones, best first. None, if the file cannot be read at all. */
export function previewsOf(bytes: Uint8Array, options: ReadOptions): Preview[] {
	const open = {...options, lines: undefined, separator: undefined, header: undefined, columns: undefined};
	const [given, others] = [options, open].map((asked) => unlessRefused(() => rank(bytes, asked)) ?? []);
	const all = [...given.slice(0, 1), ...others];
	const candidates = all.length > 0 ? [all[0], ...rivalsOf(all, 0.3)].slice(0, mostPreviews) : [];
	return candidates.map(({pins, whole, sample}) => {
		const items = unlessRefused(whole)?.items ?? sample;
		const rows = spell(items.slice(0, previewRows), options).entries;
		return {options: pins, rows, count: items.length, refusal: faultsOf(() => entriesOf(whole().items, options))};
	});
}

const olderForms: readonly Pins[] = [
	{columns: ['1', '2']},
	{lines: 'words'},
	{lines: 'clues'},
	{lines: 'phrases'},
	{columns: ['1']},
	{header: 'no'},
];
const olderReadings = [...olderForms, ...[{}, ...olderForms].map((form) => ({...form, encoding: western}))];

/** For an answer that does not fit its list: another reading that it does fit, and what may have been read otherwise. */
export function explainMisfit(
	bytes: Uint8Array,
	options: ReadOptions,
	fits: (entries: readonly Entry[]) => boolean,
): Fault[] {
	if (!isQuickToRead(bytes, 20_000)) {
		return [];
	}

	const now = tryReading(bytes, options);
	if (now && fits(now)) {
		return [];
	}

	const corrections = now ? correctionsIn(bytes, options, now) : [];
	for (const change of [...olderReadings, ...previewsOf(bytes, options).map(({options}) => options)]) {
		const entries = tryReading(bytes, {...options, ...change});
		if (entries && fits(entries)) {
			const gone = entries.filter(({word}) => !now?.some((entry) => entry.word === word)).slice(0, 3);
			const difference = gone.length > 0 ? `, which has ${gone.map(({word}) => quoted(word)).join(', ')}` : '';
			const message = `the answer fits an older reading of this list${difference}; ${formatFlags(change)} gives that reading`;
			return [...corrections, {message}];
		}
	}

	const message = 'an answer saved when those lines were read otherwise no longer fits; solve the list again';
	return corrections.length > 0 ? [...corrections, {message}] : [];
}

/** What word list format 1 took for entries, or for answers. */
function correctionsIn(bytes: Uint8Array, options: ReadOptions, entries: readonly Entry[]): Fault[] {
	const reading = read(bytes, options);
	const {answer = 0, clue = Infinity} = reading.columns ?? {};
	const skipped = reading.skipped.filter(({kind}) => !/comment|title|underline/.test(kind));
	const changed = reading.notes.filter(({message}) => /^took|clue above$/.test(message));
	return [
		...skipped.map(({line, text, kind}) => ({line, message: `${quoted(text)} is now skipped as ${kind}`})),
		...changed.map(({line, message}) => ({line, message: `now ${message}`})),
		...(clue < answer ? [{message: `now ${summaryOf(reading, {entries})}`}] : []),
	];
}
