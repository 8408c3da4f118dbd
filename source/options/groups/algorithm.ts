import {crossovers} from '../../evolution/crossover/index.js';
import {mutations} from '../../evolution/mutation/index.js';
import {describeSelection, selections, type Selection} from '../../evolution/selection/index.js';
import {usualEntrants} from '../../evolution/selection/tournament.js';
import {presets, type Algorithm} from '../../evolution/settings.js';
import {algorithmOf} from '../../run/task.js';
import {numberSteps, searching, type Declarations, type Option, type Row} from '../option.js';
import {keysOf, oneOf, onOff, rate, wholeNumber, type ValueType} from '../values.js';

const largestPopulation = 1000;

const scheme = oneOf(keysOf(selections));
const entrants = wholeNumber(2, largestPopulation);
const selection: ValueType<Selection> = {
	expects: `${scheme.expects}, or tournament:K with K from 2 to ${largestPopulation}`,
	fromText(text) {
		const count = text.startsWith('tournament:') ? entrants.fromText(text.slice('tournament:'.length)) : undefined;
		return count === undefined ? scheme.fromText(text) : `tournament:${count}`;
	},
};

/** What all parts of the algorithm have in common. */
const partOfPreset = <Name extends keyof Algorithm>(
	name: Name,
): Pick<Option<Algorithm[Name]>, 'commands' | 'canVary' | 'default'> => ({
	commands: searching,
	canVary: true,
	default: ({preset}) => algorithmOf({preset})[name],
});

const operatorRow = (label: string, table: Record<string, {does: string}>): Row => ({
	label,
	steps: keysOf(table),
	meaning: (text) => table[text].does,
});

const rateSteps = numberSteps(0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1);

export const algorithmOptions: Declarations<'preset' | keyof Algorithm> = {
	preset: {
		type: oneOf(keysOf(presets)),
		commands: searching,
		placeholder: 'NAME',
		help: 'the whole algorithm: tuned, or textbook for the classic GA',
		default: () => 'tuned',
		canVary: true,
		row: {
			label: 'preset',
			steps: keysOf(presets),
			meaning: () => 'Sets the whole algorithm: tuned for speed, or the classic GA of the textbooks.',
		},
	},
	population: {
		...partOfPreset('population'),
		type: wholeNumber(2, largestPopulation),
		placeholder: 'N',
		help: 'the number of individuals in a generation',
		row: {
			label: 'population',
			...numberSteps(2, 4, 8, 16, 32, 64, 100, 128, 256, 512, 1000),
			meaning: () => 'The number of individuals in a generation.',
		},
	},
	selection: {
		...partOfPreset('selection'),
		type: selection,
		placeholder: 'NAME',
		help: `how parents are chosen: ${keysOf(selections).join(', ')}; tournament:K has K entrants, not ${usualEntrants}`,
		row: {
			label: 'selection',
			steps: ['truncation', 'tournament:2', 'tournament', 'tournament:7', 'roulette', 'random'],
			meaning: (text) => describeSelection(text as Selection),
		},
	},
	elite: {
		...partOfPreset('elite'),
		type: wholeNumber(0, largestPopulation - 1),
		placeholder: 'N',
		help: 'the N fittest go unchanged into the next generation',
		excludes(elite, options) {
			const {population} = algorithmOf(options);
			return elite >= population && `--elite ${elite} leaves no room for a child in a population of ${population}`;
		},
		row: {
			label: 'elite',
			...numberSteps(0, 1, 2, 4, 7, 10, 16, 32, 64),
			meaning: () => 'This many of the fittest go unchanged into the next generation.',
		},
	},
	crossover: {
		...partOfPreset('crossover'),
		type: oneOf(keysOf(crossovers)),
		placeholder: 'NAME',
		help: `how two parents are mixed: ${keysOf(crossovers).join(', ')}`,
		needs: (_, options) => algorithmOf(options).crossoverRate === 0 && 'the crossover rate is 0',
		row: operatorRow('crossover', crossovers),
	},
	crossoverRate: {
		...partOfPreset('crossoverRate'),
		type: rate,
		placeholder: 'P',
		help: 'the chance that crossover is tried on a child',
		row: {
			label: 'crossover rate',
			...rateSteps,
			meaning: () => 'The chance that crossover is tried on a child. 0 turns it off.',
		},
	},
	mutation: {
		...partOfPreset('mutation'),
		type: oneOf(keysOf(mutations)),
		placeholder: 'NAME',
		help: `how a child is changed: ${keysOf(mutations).join(', ')}`,
		needs: (_, options) => algorithmOf(options).mutationRate === 0 && 'the mutation rate is 0',
		row: operatorRow('mutation', mutations),
	},
	mutationRate: {
		...partOfPreset('mutationRate'),
		type: rate,
		placeholder: 'P',
		help: 'the chance that a child is mutated',
		row: {
			label: 'mutation rate',
			...rateSteps,
			meaning: () => 'The chance that a child is mutated. 0 turns mutation off.',
		},
	},
	restarts: {
		...partOfPreset('restarts'),
		type: onOff,
		isUsuallyOn: true,
		help: 'keep a population that has stopped improving; --restarts replaces it with a random one',
		row: {
			label: 'restarts',
			steps: ['no', 'yes'],
			meaning: () => 'Whether a population that has stopped improving is replaced by a random one.',
		},
	},
};
