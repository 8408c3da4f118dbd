import {defaultSettings} from '../../../evolution/settings.js';
import {searching, type Flag} from '../flag.js';
import {rate, wholeNumber} from '../values.js';

export const algorithmFlags = {
	population: {
		...wholeNumber(2, 1000),
		commands: searching,
		value: 'N',
		help: `individuals in a generation (default ${defaultSettings.population})`,
	},
	crossoverRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children with two parents (default ${defaultSettings.crossoverRate})`,
	},
	mutationRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children that are mutated (default ${defaultSettings.mutationRate})`,
	},
} satisfies Record<string, Flag>;
