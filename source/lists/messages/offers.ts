// Flags that a message may name. Each set is tried on the file first, as far as a crossword.
import {unlessRefused} from '../../errors/input-error.js';
import {wordsForSheet} from '../../run/ways-out.js';
import {formatFlags} from '../../text/flags.js';
import {counted} from '../../text/phrases.js';
import type {Candidate} from '../choice/candidates.js';
import {entriesOf, type Entry} from '../entries/index.js';
import type {Pins, ReadOptions, Source} from '../reading.js';
import {givesPuzzle, hasEnoughWords} from './puzzle-trial.js';
import {shown} from './summary.js';

/** A file to advise on. */
export type Case = {
	readonly options: ReadOptions;
	/** These two are missing where the file was refused before it had any. */
	readonly source?: Source;
	readonly candidates: readonly Candidate[];
	/** Whether advice can afford to read the file many times more. */
	readonly isQuick: boolean;
	/** Its entries with further flags. */
	readonly trial: (change: ReadOptions) => readonly Entry[] | undefined;
};

/** The flags to add to the command, and the entries that they give. */
export type Offer = {readonly flags: ReadOptions; readonly entries: readonly Entry[]; readonly isPuzzle: boolean};

/** What a file may need besides the flags in question. */
const companions: readonly ReadOptions[] = [{}, {digits: true}, {partial: true}, {digits: true, partial: true}];

/** The first of these changes that gives a puzzle. Failing that, the first that at least reads the file. */
export function firstOffer(
	changes: readonly ReadOptions[],
	{options, candidates, trial}: Case,
	entriesWith = trial,
): Offer | undefined {
	const lines = new Set(candidates.at(0)?.sample.map(({line}) => line));
	const fewest = wordsForSheet(lines.size);
	let readable: Offer | undefined;
	for (const flags of changes) {
		const entries = entriesWith(flags);
		if (flags.digits && !entries?.some(({word}) => /\d/.test(word))) {
			continue;
		}

		if (entries && givesPuzzle(entries, {...options, ...flags}, fewest)) {
			return {flags, entries, isPuzzle: true};
		}

		readable ??= entries && hasEnoughWords(entries, fewest) ? {flags, entries, isPuzzle: false} : undefined;
	}

	return readable;
}

/** For flags that reach words which no candidate has. */
export const offerOfPins = (pins: Pins, about: Case): Offer | undefined =>
	firstOffer(
		companions.map((companion) => ({...pins, ...companion})),
		about,
	);

/** The candidate's entries under a change of rules, which costs no further reading of the file. */
export const entriesIn =
	({whole}: Candidate, {options}: Case) =>
	(change: ReadOptions): readonly Entry[] | undefined =>
		unlessRefused(() => entriesOf(whole().items, {...options, ...change}).entries);

export function offerOfReading(candidate: Candidate, about: Case): Offer | undefined {
	const offer = firstOffer(companions, about, entriesIn(candidate, about));
	// Loose words with faults among them are the pieces of something else.
	const arePieces = candidate.pins.lines === 'words' && offer?.entries.some(({fault}) => fault);
	return offer && !arePieces ? pinned(offer, candidate, about, shorterPins(candidate, about)) : undefined;
}

/** The offer with the first of the shorter pins that leads to its candidate, or else with all of them. */
export function pinned(offer: Offer, candidate: Candidate, {isQuick, trial}: Case, shorter: readonly Pins[]): Offer {
	const gives = (pins: Pins): boolean =>
		JSON.stringify(trial({...pins, ...offer.flags})) === JSON.stringify(offer.entries);
	const {encoding, sheet, ...all} = candidate.pins;
	const pins = (isQuick ? shorter : []).find((pins) => gives(pins)) ?? all;
	return {...offer, flags: {...pins, ...offer.flags}};
}

/** Fewer flags that may lead to the same reading. */
function shorterPins(candidate: Candidate, {candidates}: Case): Pins[] {
	const {lines, header, columns} = candidate.pins;
	const agrees = ({pins}: Candidate, some: Pins): boolean =>
		Object.entries(some).every(([name, value]) => String(pins[name as keyof Pins]) === String(value));
	const leading = [{lines}, {header}, {columns}, {header, columns}].filter(
		(some) => candidates.find((other) => agrees(other, some)) === candidate,
	);
	return lines === 'cells' ? [{lines: 'phrases'}, ...leading] : leading;
}

/** `--columns 2,1 reads 6 words: rain ("Regen"), sun ("Sonne"), …` */
export function describeOffer({flags, entries, isPuzzle}: Offer): string {
	const usable = entries.filter(({fault}) => !fault);
	const first = usable.slice(0, usable[0].clue ? 2 : 4).map((entry) => shown(entry));
	const more = usable.length > first.length ? ', …' : '';
	const warning = isPuzzle ? '' : ', but they make no crossword';
	return `${formatFlags(flags)} reads ${counted(usable.length, 'word')}: ${first.join(', ')}${more}${warning}`;
}
