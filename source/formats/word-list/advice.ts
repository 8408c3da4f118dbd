// A message that names a flag must be true and make sense, so each reading is scored and tried before it is named.
import {formatFlags} from '../flags.js';
import {unlessRefused, type Fault} from '../input-error.js';
import {counted, listed, quoted} from '../text.js';
import type {Candidate} from './candidates.js';
import {entriesOf, type Entry} from './entries.js';
import {share} from './lines.js';
import type {Pins, ReadOptions} from './reading.js';
import {leastSense} from './score.js';

/** The entries that the file gives with these further flags, if it is not refused. */
export type Trial = (change: ReadOptions) => readonly Entry[] | undefined;

/** What a file may need besides the flags in question. */
const companions: readonly ReadOptions[] = [{}, {digits: true}, {partial: true}];

/** The sensible candidates that come so near the first one's score, without those that only repeat a better one. */
export function rivalsOf(candidates: readonly Candidate[], nearness: number): Candidate[] {
	const agreement = ({sample}: Candidate, other: Candidate, field: 'spelling' | 'clue'): number =>
		share([...sample.keys()], (place) => sample[place][field] === other.sample[place]?.[field]);
	const repeatsAnswers = (a: Candidate, b: Candidate): boolean =>
		agreement(a, b, 'spelling') > (a.pins.columns ? 0.5 : 0.999);
	const kept = candidates.slice(0, 1);
	const withOtherClues: Candidate[] = [];
	for (const rival of candidates.filter(
		({sense, score}) => sense > leastSense && score >= nearness * Math.max(kept[0].score, 0.42),
	)) {
		const like = [...kept, ...withOtherClues].filter((other) => repeatsAnswers(rival, other));
		if (rival.sample.length > 1 && like.every((other) => agreement(rival, other, 'clue') < 0.5)) {
			(like.length > 0 ? withOtherClues : kept).push(rival);
		}
	}

	return [...kept.slice(1), ...withOtherClues];
}

/** A line that shows a reading, with the fewest flags that give it. Nothing, if the file would be refused even so. */
export function offerOf(candidate: Candidate, all: readonly Candidate[], options: ReadOptions, trial: Trial): string[] {
	const {pins, sample, whole} = candidate;
	const {lines, separator, header, columns} = pins;
	const areWholeLines = lines === 'cells' && new Set(sample.map(({line}) => line)).size === sample.length;
	const leadsTo = (some: Pins): Candidate | undefined =>
		all.find(({pins}) =>
			Object.entries(some).every(([name, value]) => String(pins[name as keyof Pins]) === String(value)),
		);
	const shorter: Pins[] = [
		...(areWholeLines ? [{lines: 'phrases'} as const] : []),
		...[{lines}, {header}, {columns}, {header, columns}].filter((some) => leadsTo(some) === candidate),
	];
	for (const companion of companions) {
		const entries = unlessRefused(() => entriesOf(whole().items, {...options, ...companion}).entries);
		if (entries) {
			const gives = (pins: Pins): boolean => JSON.stringify(trial({...pins, ...companion})) === JSON.stringify(entries);
			const flags = formatFlags({
				...(shorter.find((pins) => gives(pins)) ?? {lines, separator, header, columns}),
				...companion,
			});
			const usable = entries.filter(({fault}) => !fault);
			const first = usable.slice(0, columns ? 2 : 4).map((entry) => shown(entry));
			return [
				`${flags} reads ${counted(usable.length, 'word')}: ${first.join(', ')}${usable.length > first.length ? ', …' : ''}`,
			];
		}
	}

	return [];
}

export const shown = ({word, clue}: Entry): string => `${word.slice(0, 40)}${clue ? ` (${quoted(clue)})` : ''}`;

/** Puts into words the other encodings that a fault offers, where they work. */
export function withOffersTried({offers, ...fault}: Fault, trial: Trial): Fault {
	for (const companion of [{}, {lines: 'clues'} as const, {partial: true}]) {
		const working = offers?.choices.filter(({options}) => trial({...options, ...companion})) ?? [];
		const named = working.map(({options, gives}) => `${formatFlags({...options, ...companion})} for ${gives}`);
		if (named.length > 0) {
			return {...fault, message: fault.message + offers!.lead + listed(named, 'or')};
		}
	}

	return {...fault, message: fault.message + (offers?.otherwise ?? '')};
}
