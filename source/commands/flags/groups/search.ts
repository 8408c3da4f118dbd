import {largestSeed} from '../../../evolution/random.js';
import {defaultSettings, partialPolish} from '../../../evolution/settings.js';
import {defaultTimeLimit} from '../../../run/task.js';
import {searching, type Flag} from '../flag.js';
import {numberIn, wholeNumber} from '../values.js';

export const searchFlags = {
	seed: {
		...wholeNumber(0, largestSeed),
		commands: searching,
		value: 'N',
		help: 'repeat a run (default: random, and shown)',
	},
	timeLimit: {
		...numberIn(Number.MIN_VALUE, 1e9, 'seconds, more than 0'),
		commands: searching,
		value: 'S',
		help: `seconds a list (default ${defaultTimeLimit}; none in the live view)`,
	},
	polish: {
		...wholeNumber(0, 1e9),
		commands: searching,
		value: 'N',
		help: `once valid, go on until N generations bring nothing (default ${defaultSettings.polish}, or ${partialPolish} with --partial; 0 stops at the first valid crossword)`,
	},
	jobs: {
		...wholeNumber(1, 64),
		commands: ['solve', 'batch', 'report', 'export'],
		value: 'N',
		help: 'threads (default: every core for many lists); for one list, race N seeds',
	},
} satisfies Record<string, Flag>;
