import {defaultBudget, defaultRuns} from '../../run/task.js';
import type {Declarations} from '../option.js';
import {someText, wholeNumber} from '../values.js';

export const comparisonOptions: Declarations<'vary' | 'runs' | 'budget'> = {
	vary: {
		type: someText('FLAG=A,B,…, such as crossover-rate=0,0.9'),
		commands: ['compare'],
		placeholder: 'FLAG=A,B,…',
		help: 'a flag of the algorithm and its values; each value is compared with the first',
	},
	runs: {
		type: wholeNumber(1, 10_000),
		commands: ['compare'],
		placeholder: 'N',
		help: 'runs for each value and list, each with its own seed',
		default: () => defaultRuns,
	},
	budget: {
		type: wholeNumber(1, 1e9),
		commands: ['compare'],
		placeholder: 'N',
		help: 'a run fails after N children; it has no time limit',
		default: () => defaultBudget,
	},
};
