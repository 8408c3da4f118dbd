// Finds the reading of a list that an answer was saved under.
import {unlessRefused, type Fault} from '../../errors/input-error.js';
import {formatFlags} from '../../text/flags.js';
import {quoted} from '../../text/phrases.js';
import {western} from '../decoding/code-pages.js';
import {isArchive} from '../decoding/decode.js';
import {entriesOf, type Entry} from '../entries/index.js';
import {inBrief} from '../messages/notices.js';
import type {SkipKind} from '../notice.js';
import {holdsOnlyAnswers, noFormPins, type Pins, type Reading, type ReadOptions} from '../reading.js';
import {isQuickToRead, openList, type ListFile} from '../sources/index.js';
import {skipReasons} from '../messages/skips.js';
import {summaryOf} from '../messages/summary.js';
import {entriesUnder, rank} from '../index.js';
import {olderFormats} from './formats.js';

/** Whether the answer is valid for these entries. */
type Fits = (entries: readonly Entry[]) => boolean;

/** `change` is what must be added to the options to get these entries. */
type Other = {readonly change: ReadOptions; readonly entries: readonly Entry[]};

/** Tried before all other readings, since they need few flags. */
const simpleChanges: readonly Pins[] = [
	{},
	{header: 'no'},
	{header: 'yes'},
	{columns: ['1', '2']},
	{lines: 'words'},
	{lines: 'clues'},
	{lines: 'phrases'},
	{lines: 'cells'},
	{lines: 'pairs'},
];

/** For `export`: a reading that the answer fits, where it does not fit today's. Flags that the user gave still hold. */
export function readingThatFits(
	bytes: Uint8Array,
	options: ReadOptions,
	fits: Fits,
): {change: ReadOptions; notice: Fault} | undefined {
	const file = openList(bytes);
	const now = entriesUnder(file, options);
	const isWanted = ({change, entries}: Other): boolean => keepsFlags(change, options) && fits(entries);
	const other = now && fits(now) ? undefined : findOther(bytes, file, options, isWanted);
	if (!other) {
		return undefined;
	}

	const which = other.change.olderFormat ? 'an earlier evocross' : formatFlags(other.change);
	const message = `the answer does not fit this list as it is read today, so export uses the reading of ${which}${differenceOf(other, now)}`;
	return {change: other.change, notice: {message}};
}

function keepsFlags(change: ReadOptions, options: ReadOptions): boolean {
	const dropsColumns = options.columns !== undefined && holdsOnlyAnswers(change.lines);
	const keeps = (name: keyof Pins): boolean =>
		options[name] === undefined || JSON.stringify(options[name]) === JSON.stringify(change[name]);
	return !dropsColumns && Object.keys(change).every((name) => keeps(name as keyof Pins));
}

/** For an answer that does not fit its list: another reading that it does fit, and what may have been read otherwise. */
export function explainMisfit(bytes: Uint8Array, options: ReadOptions, fits: Fits): Fault[] {
	const file = openList(bytes);
	const source = unlessRefused(() => file(options));
	if (!isQuickToRead(bytes, source, 20_000)) {
		return [];
	}

	const now = entriesUnder(file, options);
	if (now && fits(now)) {
		return [];
	}

	const corrections = now ? correctionsIn(rank(file, options)[0].whole(), now) : [];
	const other = findOther(bytes, file, options, ({entries}) => fits(entries));
	if (other) {
		const way = other.change.olderFormat ? 'export still uses' : `${formatFlags(other.change)} gives`;
		const message = `the answer fits an older reading of this list${differenceOf(other, now)}; ${way} that reading`;
		return [...corrections, {message}];
	}

	const message = 'an answer saved when those lines were read otherwise no longer fits; solve the list again';
	return corrections.length > 0 ? [...corrections, {message}] : [];
}

function differenceOf({entries}: Other, now: readonly Entry[] = []): string {
	const today = new Set(now.map(({word}) => word));
	const gone = entries.filter(({word, fault}) => !fault && !today.has(word)).slice(0, 3);
	return gone.length > 0 ? `, which has ${gone.map(({word}) => quoted(word)).join(', ')}` : '';
}

function findOther(
	bytes: Uint8Array,
	file: ListFile,
	options: ReadOptions,
	isWanted: (other: Other) => boolean,
): Other | undefined {
	const elsewhere = unlessRefused(() => file({...options, sheet: undefined}).elsewhere) ?? [];
	const mayBeWestern = !isArchive(bytes) && bytes.some((byte) => byte > 127);
	const places: Pins[] = [{}, ...elsewhere, ...(mayBeWestern ? [{encoding: western}] : [])];
	const starts = [
		...places,
		...olderFormats.flatMap((olderFormat) => places.map((place) => ({...place, olderFormat}))),
	];
	for (const readingsFrom of [simpleReadings, allReadings]) {
		for (const start of starts) {
			for (const other of readingsFrom(file, options, start)) {
				if (isWanted(other)) {
					return other;
				}
			}
		}
	}

	return undefined;
}

function* simpleReadings(file: ListFile, options: ReadOptions, start: ReadOptions): Generator<Other> {
	for (const simple of simpleChanges) {
		const change = {...start, ...simple};
		const entries = entriesUnder(file, {...options, ...change});
		if (entries) {
			yield {change, entries};
		}
	}
}

/** Every candidate, however unlikely, and last the first column alone. */
function* allReadings(file: ListFile, options: ReadOptions, start: ReadOptions): Generator<Other> {
	const open = {...options, ...noFormPins, ...start};
	const forms: Pins[] = [{}, {header: 'no'}, {header: 'yes'}, {lines: 'clues'}, {columns: ['1']}];
	for (const form of forms) {
		for (const {pins, whole} of unlessRefused(() => rank(file, {...open, ...form})) ?? []) {
			const entries = unlessRefused(() => entriesOf(whole().items, options).entries);
			if (entries) {
				yield {change: {...start, ...pins}, entries};
			}
		}
	}
}

/** Every release has skipped these. */
const neverEntries = new Set<SkipKind>(['comment', 'title', 'underline']);

/** What an earlier release may have taken for entries, or for answers. */
function correctionsIn(reading: Reading, entries: readonly Entry[]): Fault[] {
	const {answer = 0, clue = Infinity} = reading.columns ?? {};
	const skipped = reading.skipped.filter(({kind}) => !neverEntries.has(kind));
	const changed = reading.notes.filter(({kind}) => kind === 'shortened' || kind === 'runOn');
	return inBrief([
		...skipped.map(({line, text, kind}) => ({
			line,
			kind,
			message: `${quoted(text)} is now skipped as ${skipReasons[kind]}`,
		})),
		...changed.map(({line, kind, message}) => ({line, kind, message: `now ${message}`})),
		...(clue < answer ? [{message: `now ${summaryOf(reading, {entries})}`}] : []),
	]);
}
