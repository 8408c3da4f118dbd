import type {Individual} from '../individual.js';
import type {Select} from '../operators.js';
import {isOwn, type OwnName} from '../own/names.js';
import {byChances} from './by-chances.js';
import {roulette, rouletteAtAnyScale} from './roulette.js';
import {tournament, usualEntrants} from './tournament.js';
import {distinctShare, distinctTruncation, truncation} from './truncation.js';

/** `argument` is the number after the colon, as in `tournament:7`. */
type Scheme = {
	readonly weigh: (ranked: readonly Individual[], argument?: number) => number[];
	readonly describe: (argument?: number) => string;
};

export const selections = {
	truncation: {
		weigh: (ranked, share) => (share === undefined ? distinctTruncation(ranked) : truncation(ranked, share)),
		describe: (share) =>
			share === undefined
				? `The fittest ${Math.round(100 * distinctShare)}% breed. Identical ones count as one.`
				: `The fittest ${Number((100 * share).toPrecision(6))}% breed, each with the same chance.`,
	},
	tournament: {
		weigh: tournament,
		describe: (entrants = usualEntrants) => `Of ${entrants} drawn at random, the fittest breeds.`,
	},
	roulette: {weigh: roulette, describe: () => 'The higher its fitness, the more often one breeds.'},
	random: {weigh: (ranked) => ranked.map(() => 1), describe: () => 'All have the same chance, fit or not.'},
} satisfies Record<string, Scheme>;

export type Selection = keyof typeof selections | `${'tournament' | 'truncation'}:${number}`;

function schemeOf(selection: Selection): {scheme: Scheme; argument?: number} {
	const [name, argument] = selection.split(':') as [keyof typeof selections, string?];
	return {scheme: selections[name], argument: argument === undefined ? undefined : Number(argument)};
}

export function describeSelection(selection: Selection | OwnName): string {
	if (isOwn(selection)) {
		return 'Your own function chooses each parent.';
	}

	const {scheme, argument} = schemeOf(selection);
	return scheme.describe(argument);
}

export function selectionNamed(selection: Selection, hasOwnFitness = false): Select {
	if (selection === 'roulette' && hasOwnFitness) {
		return byChances(rouletteAtAnyScale);
	}

	const {scheme, argument} = schemeOf(selection);
	return byChances((ranked) => scheme.weigh(ranked, argument));
}
