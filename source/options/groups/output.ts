import type {Flag} from '../option.js';
import {onOff, someText} from '../values.js';

export const outputFlags = {
	output: {
		...someText('a path'),
		commands: ['live', 'solve', 'report', 'compare', 'export'],
		value: 'PATH',
		help: 'the file to write, or - for stdout; for report and compare, the folder',
	},
	json: {
		...onOff,
		commands: ['live', 'solve', 'batch', 'check', 'compare', 'inspect'],
		help: 'print JSON, one line a list; for compare, a value',
	},
} satisfies Record<string, Flag>;
