// Other readings of a list: the flags that pin the present one, and those that fit an answer saved under an older one.
import {western} from '../code-pages.js';
import {utf8} from '../decode.js';
import {formatFlags} from '../flags.js';
import {unlessRefused, type Fault} from '../input-error.js';
import {quoted} from '../text.js';
import type {Entry} from './entries.js';
import {largestToTryFully} from './offers.js';
import type {Reading, ReadOptions} from './reading.js';
import {read, summaryOf, tryReading} from './index.js';

/** Flags that give this reading with no guess at its form. Some readings, such as phrases between commas, have none. */
export function flagsFor(bytes: Uint8Array, reading: Reading, {letters, lines, columns: asked}: ReadOptions): string {
	const {columns, form, encoding, items} = reading;
	const numbers =
		columns && [columns.answer, columns.clue].filter((place) => place !== undefined).map((place) => String(place + 1));
	const guesses: ReadOptions[] = numbers
		? [{lines: form === 'pairs' ? 'pairs' : 'clues', columns: numbers}, {columns: numbers}]
		: [{lines: 'words'}, {lines: 'phrases'}];
	const base = {encoding: encoding === utf8 ? undefined : encoding, letters};
	const itemsWith = (change: ReadOptions): Reading['items'] | undefined =>
		unlessRefused(() => read(bytes, {...base, ...change, partial: true}).items);
	const isSame = (change: ReadOptions): boolean => JSON.stringify(itemsWith(change)) === JSON.stringify(items);
	return formatFlags({...(guesses.find((change) => isSame(change)) ?? {lines, columns: asked}), ...base});
}

const olderReadings: readonly ReadOptions[] = [{}, {encoding: western}]
	.flatMap((encoding) =>
		[
			{},
			{columns: ['1', '2']},
			{lines: 'words' as const},
			{lines: 'clues' as const},
			{lines: 'phrases' as const},
			{columns: ['1']},
		].map((form) => ({...form, ...encoding})),
	)
	.slice(1);

/** For an answer that does not fit its list: another reading that it does fit, or else what this reader takes otherwise than format 1's. */
export function explainMisfit(
	bytes: Uint8Array,
	options: ReadOptions,
	fits: (entries: readonly Entry[]) => boolean,
): Fault[] {
	if (bytes.length > largestToTryFully) {
		return [];
	}

	const now = tryReading(bytes, options);
	const reading = now && read(bytes, options);
	const corrections = reading
		? [
				...reading.skipped
					.filter(({isCorrection}) => isCorrection)
					.map(({line, text, kind}) => ({line, message: `${quoted(text)} is now skipped as ${kind}`})),
				...reading.notes
					.filter(({isCorrection}) => isCorrection)
					.map(({line, message}) => ({line, message: `now ${message}`})),
				...((reading.columns?.clue ?? Infinity) < (reading.columns?.answer ?? 0)
					? [{message: `now ${summaryOf(reading, {entries: now})}`}]
					: []),
			]
		: [];
	for (const change of olderReadings) {
		const entries = tryReading(bytes, {...options, ...change});
		if (entries && fits(entries)) {
			const gone = entries
				.filter(({word}) => !now?.some((entry) => entry.word === word))
				.slice(0, 3)
				.map(({word}) => quoted(word));
			const difference = gone.length > 0 ? `, which has ${gone.join(', ')}` : '';
			return [
				...corrections,
				{
					message: `the answer fits an older reading of this list${difference}; ${formatFlags(change)} gives that reading`,
				},
			];
		}
	}

	return corrections.length > 0
		? [
				...corrections,
				{message: 'an answer saved when those lines were read otherwise no longer fits; solve the list again'},
			]
		: [];
}
