import {mostWords} from '../../run/task.js';
import {everywhere, type Flag} from '../option.js';
import {gridSize, listOf, onOff, wholeNumber} from '../values.js';

export const ruleFlags = {
	size: {
		...gridSize,
		commands: everywhere,
		value: 'SIZE',
		help: 'N, COLUMNSxROWS (5 to 30 a side), or auto for the smallest square found (default 20)',
	},
	partial: {...onOff, commands: everywhere, help: 'place as many words as fit, and name the rest'},
	pick: {
		...wholeNumber(2, mostWords),
		commands: everywhere,
		value: 'N',
		help: 'draw N words from the list, by the seed',
	},
	require: {
		...listOf('words of the list, parted by commas', (words) => (words.includes('') ? undefined : words)),
		commands: everywhere,
		value: 'WORD,…',
		help: 'words that --partial and --pick may never leave out',
	},
} satisfies Record<string, Flag>;
