import type {Flag} from '../flag.js';
import {onOff, someText} from '../values.js';

export const outputFlags = {
	output: {
		...someText('a path'),
		commands: ['live', 'solve', 'report', 'export'],
		value: 'PATH',
		help: 'the file to write, or - for stdout; for report, the folder',
	},
	json: {...onOff, commands: ['live', 'solve', 'batch', 'check', 'inspect'], help: 'print JSON, one line a list'},
} satisfies Record<string, Flag>;
