import {largestSeed} from '../../evolution/random.js';
import {defaultSettings, partialPolish} from '../../evolution/settings.js';
import {defaultTimeLimit} from '../../run/task.js';
import {searching, type Flag} from '../option.js';
import {numberIn, wholeNumber} from '../values.js';

const polishDefaults = `default ${defaultSettings.polish}, or ${partialPolish} with --partial`;

export const searchFlags = {
	seed: {
		...wholeNumber(0, largestSeed),
		commands: searching,
		value: 'N',
		help: 'repeat a run (default: random, and shown)',
	},
	timeLimit: {
		...numberIn(Number.MIN_VALUE, 1e9, 'seconds, more than 0'),
		// A comparison counts children, so that a seed repeats it.
		commands: searching.filter((command) => command !== 'compare'),
		value: 'S',
		help: `seconds a list (default ${defaultTimeLimit}; none in the live view)`,
	},
	generations: {
		...wholeNumber(0, 1e9),
		commands: searching,
		value: 'N',
		help: 'stop after N generations at most, and not at the default time limit',
	},
	polish: {
		...wholeNumber(0, 1e9),
		commands: searching,
		value: 'N',
		help: `once valid, go on until N generations bring nothing (${polishDefaults}; 0 stops at the first valid one)`,
	},
	jobs: {
		...wholeNumber(1, 64),
		commands: ['solve', 'batch', 'report', 'compare', 'export'],
		value: 'N',
		help: 'threads (default: up to 8 cores for many runs); a single search races N seeds on them',
	},
} satisfies Record<string, Flag>;
