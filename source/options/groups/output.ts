import type {Declarations} from '../option.js';
import {onOff, someText} from '../values.js';

export const outputOptions: Declarations<'output' | 'json'> = {
	output: {
		type: someText('a path'),
		commands: ['live', 'solve', 'report', 'compare', 'export'],
		placeholder: 'PATH',
		help: 'the file to write, or - for stdout; for report and compare, the folder',
	},
	json: {
		type: onOff,
		commands: ['live', 'solve', 'batch', 'check', 'compare', 'inspect'],
		help: 'print one line of JSON for each list; for compare, for each value',
	},
};
