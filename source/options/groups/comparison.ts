import {defaultBudget, defaultRuns} from '../../run/task.js';
import type {Flag} from '../option.js';
import {someText, wholeNumber} from '../values.js';

export const comparisonFlags = {
	vary: {
		...someText('FLAG=A,B,…, such as crossover-rate=0,0.9'),
		commands: ['compare'],
		value: 'FLAG=A,B,…',
		help: 'a flag of the algorithm, and the values to hold against the first',
	},
	runs: {
		...wholeNumber(1, 10_000),
		commands: ['compare'],
		value: 'N',
		help: `seeds for each value and list (default ${defaultRuns})`,
	},
	budget: {
		...wholeNumber(1, 1e9),
		commands: ['compare'],
		value: 'N',
		help: `children that a run may make (default ${defaultBudget}); it has no time limit, and no polish unless asked`,
	},
} satisfies Record<string, Flag>;
