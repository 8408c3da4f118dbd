import {crossovers} from '../../evolution/crossover/index.js';
import {mutations} from '../../evolution/mutation/index.js';
import {selections, type Selection} from '../../evolution/selection/index.js';
import {usualEntrants} from '../../evolution/selection/tournament.js';
import {presets} from '../../evolution/settings.js';
import {algorithmOf} from '../../run/task.js';
import {searching, type Flag, type OptionsOf} from '../option.js';
import {keysOf, oneOf, onOff, rate, wholeNumber, type Reader} from '../values.js';

const {tuned} = presets;
const largestPopulation = 1000;

const scheme = oneOf(keysOf(selections));
const entrants = wholeNumber(2, largestPopulation);
const selection: Reader<Selection> = {
	expects: `${scheme.expects}, or tournament:K with K from 2 to ${largestPopulation}`,
	read(text) {
		const count = text.startsWith('tournament:') ? entrants.read(text.slice('tournament:'.length)) : undefined;
		return count === undefined ? scheme.read(text) : `tournament:${count}`;
	},
};

const choices = (table: Record<string, unknown>, usual: string): string =>
	keysOf(table)
		.map((name) => (name === usual ? `${name} (default)` : name))
		.join(', ');

export const algorithmFlags = {
	preset: {
		...oneOf(keysOf(presets)),
		commands: searching,
		value: 'NAME',
		help: 'tuned (default), or textbook for the GA that a student writes first; the flags below overrule it',
	},
	population: {
		...wholeNumber(2, largestPopulation),
		commands: searching,
		value: 'N',
		help: `individuals in a generation (default ${tuned.population})`,
	},
	selection: {
		...selection,
		commands: searching,
		value: 'NAME',
		help: `${choices(selections, tuned.selection)}; tournament:K has K entrants, not ${usualEntrants}`,
	},
	elite: {
		...wholeNumber(0, largestPopulation - 1),
		commands: searching,
		value: 'N',
		help: `the N fittest live on unchanged (default ${tuned.elite})`,
	},
	crossover: {
		...oneOf(keysOf(crossovers)),
		commands: searching,
		value: 'NAME',
		help: choices(crossovers, tuned.crossover),
	},
	crossoverRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children on which crossover is tried (default ${tuned.crossoverRate})`,
	},
	mutation: {...oneOf(keysOf(mutations)), commands: searching, value: 'NAME', help: choices(mutations, tuned.mutation)},
	mutationRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children that are mutated (default ${tuned.mutationRate})`,
	},
	restarts: {
		...onOff,
		commands: searching,
		isUsuallyOn: true,
		help: 'never scatter a stalled population afresh; --restarts does',
	},
} satisfies Record<string, Flag>;

/** What is wrong with these flags together. */
export function algorithmConflicts(options: OptionsOf<typeof algorithmFlags>): string[] {
	const {elite, population} = algorithmOf(options);
	return elite < population ? [] : [`--elite ${elite} leaves no room for a child in a population of ${population}`];
}
