import type {OperatorKind} from '../../evolution/own/names.js';
import {presets, type Algorithm, type PresetName} from '../../evolution/settings.js';
import {algorithmOf} from '../../run/task.js';
import {largestPopulation, partOfPreset} from '../algorithm-part.js';
import {numberSteps, searching, type Declarations} from '../option.js';
import {keysOf, oneOf, onOff, rate, wholeNumber} from '../values.js';
import {weightsType} from '../weights.js';

const presetMeanings: Record<PresetName, string> = {
	tuned: 'Sets the whole algorithm: the fastest that evocross has.',
	textbook: 'Sets the whole algorithm: the classic GA, on a crossword that is kept legal.',
	student: 'Sets the whole algorithm: the GA that most students write, with penalties.',
};

const rateSteps = numberSteps(0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1);

export const algorithmOptions: Declarations<'preset' | 'weights' | Exclude<keyof Algorithm, OperatorKind>> = {
	preset: {
		type: oneOf(keysOf(presets)),
		commands: searching,
		placeholder: 'NAME',
		help: 'the whole algorithm: tuned for speed, textbook for the classic GA, or student for a GA with penalties',
		default: () => 'tuned',
		canVary: true,
		row: {
			label: 'preset',
			steps: keysOf(presets),
			meaning: (text) => presetMeanings[text as PresetName],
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
	elite: {
		...partOfPreset('elite'),
		type: wholeNumber(0, largestPopulation - 1),
		placeholder: 'N',
		help: 'the N fittest go unchanged into the next generation',
		excludes(elite, options) {
			const {population} = algorithmOf(options);
			const fault = `--elite ${elite} leaves no room for a child in a population of ${population}`;
			return elite >= population && `${fault}; make the elite smaller`;
		},
		row: {
			label: 'elite',
			...numberSteps(0, 1, 2, 4, 7, 10, 16, 32, 64),
			meaning: () => 'This many of the fittest go unchanged into the next generation.',
		},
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
	weights: {
		type: weightsType,
		commands: searching,
		placeholder: 'KIND=N,…',
		help: 'for --fitness penalties: what a clash, uncrossed, overlap, touching or disconnected costs (default 1); crossings=N is a reward',
		needs(weights, options) {
			if (algorithmOf(options).fitness !== 'penalties') {
				return 'only --fitness penalties has weights, as in --preset student';
			}

			return Object.keys(weights).join(',') === 'outside' && 'the search never puts a word outside the grid';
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
