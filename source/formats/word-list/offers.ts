// A message that names a flag must be true, so each flag is tried on the file before it is named.
import {formatFlags} from '../flags.js';
import type {Fault, Offers} from '../input-error.js';
import {listed} from '../text.js';
import type {Reading, ReadOptions} from './reading.js';

/** Trying many readings of a larger file would make its refusal slow. */
export const largestToTryFully = 100_000;

/** What a file may need besides the flag in question. */
const companions: readonly ReadOptions[] = [{}, {lines: 'clues'}, {partial: true}];

export function withOffersTried(
	faults: readonly Fault[],
	works: (change: ReadOptions) => boolean,
	fileSize: number,
): Fault[] {
	const isSmall = fileSize <= largestToTryFully;
	const working = ({choices}: Offers, companion: ReadOptions): string[] =>
		choices
			.slice(0, isSmall ? undefined : 1)
			.map(({options, gives}) => ({flags: {...options, ...companion}, gives}))
			.filter(({flags}) => works(flags))
			.map(({flags, gives}) => formatFlags(flags) + (gives ? ` for ${gives}` : ''));

	const wordsFor = (offers: Offers): string => {
		// Only a file that is refused for good needs companions.
		for (const companion of isSmall && offers.otherwise ? companions : [{}]) {
			const clashes = offers.choices.some(({options}) => Object.keys(companion).some((name) => name in options));
			const named = clashes ? [] : working(offers, companion);
			if (named.length > 0) {
				return offers.lead + listed(named, 'or');
			}
		}

		return offers.otherwise ?? '';
	};

	return faults.flatMap(({line, message, offers}) => {
		const whole = message + (offers ? wordsFor(offers) : '');
		return whole === '' ? [] : [{...(line !== undefined && {line}), message: whole}];
	});
}

/** For a list whose answers have faults: the fault may lie in the guess. */
export function otherColumns({columns, items}: Reading, options: ReadOptions): Fault[] {
	const hasPhrases = items.some(({spelling}) => spelling.includes(' '));
	const swapped =
		columns?.clue === undefined ? [] : [{columns: [String(columns.clue + 1), String(columns.answer + 1)]}];
	const changes = columns ? swapped : hasPhrases ? [{lines: 'words'}, {lines: 'clues'}] : [];
	const isGuess = !options.lines && !options.columns;
	return isGuess
		? [{message: '', offers: {lead: 'it reads without a fault with ', choices: changes.map((options) => ({options}))}}]
		: [];
}
