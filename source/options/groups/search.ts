import {leastPolish, mostCourseWords, mostPolish} from '../../evolution/polish.js';
import {largestSeed} from '../../evolution/random.js';
import {defaultTimeLimit} from '../../run/task.js';
import {numberSteps, searching, type Declarations} from '../option.js';
import {limit, numberIn, someText, wholeNumber} from '../values.js';
import {defaultWaits} from './programs.js';

const polishDefaults = `default ${leastPolish}; up to ${mostPolish} for more than ${mostCourseWords} words, or with --partial`;

export const searchOptions: Declarations<'seed' | 'timeLimit' | 'generations' | 'polish' | 'from' | 'jobs'> = {
	seed: {
		type: wholeNumber(0, largestSeed),
		commands: searching,
		placeholder: 'N',
		help: 'the same seed repeats a run (default: random, and shown)',
	},
	timeLimit: {
		type: limit(numberIn(Number.MIN_VALUE, 1e9, 'seconds, more than 0')),
		// A comparison counts children, so that a seed repeats it.
		commands: [...searching.filter((command) => command !== 'compare'), 'grade', 'check-fitness'],
		placeholder: 'S',
		help: `seconds for each list (default ${defaultTimeLimit}; none in the live view)`,
		helpIn: {
			grade: `seconds to wait for the next answer (default ${defaultWaits.answer})`,
			'check-fitness': `seconds to wait for the next reply (default ${defaultWaits.reply})`,
		},
	},
	generations: {
		type: limit(wholeNumber(0, 1e9)),
		commands: searching,
		placeholder: 'N',
		help: 'stop after N generations at most; this turns the default time limit off',
		row: {
			label: 'generation limit',
			...numberSteps('none', 10, 30, 100, 300, 1000, 3000, 10_000),
			meaning: () => 'The run stops after this many generations.',
		},
	},
	polish: {
		type: limit(wholeNumber(0, 1e9)),
		commands: searching,
		placeholder: 'N',
		help: `once valid, look for a denser crossword until N generations in a row find none (${polishDefaults})`,
		canVary: true,
	},
	from: {
		type: someText('the file of a saved answer'),
		commands: ['live', 'solve', 'compare', 'export'],
		placeholder: 'ANSWER',
		help: 'start from copies of a saved answer, valid or not, instead of random layouts',
		excludes(_, {pick, size}) {
			const other = pick === undefined ? size === 'auto' && '--size auto' : '--pick';
			return other && `--from fixes the words and the grid, so it does not go with ${other}`;
		},
	},
	jobs: {
		type: wholeNumber(1, 64),
		commands: ['solve', 'batch', 'report', 'compare', 'export', 'grade'],
		placeholder: 'N',
		help: 'threads to use (default: up to 8 for many runs); for one list, N seeds race each other',
		helpIn: {grade: 'programs to run side by side (default 1)'},
	},
};
