import type {Declarations} from '../option.js';
import {onOff, someText} from '../values.js';

export const outputOptions: Declarations<'output' | 'json'> = {
	output: {
		type: someText('a path'),
		commands: ['live', 'solve', 'report', 'compare', 'export', 'grade'],
		placeholder: 'PATH',
		help: 'the file to write, or - for stdout; for report and compare, the folder',
		helpIn: {grade: 'a folder in which to keep the answers, the logs and grades.csv'},
	},
	json: {
		type: onOff,
		commands: ['live', 'solve', 'batch', 'check', 'compare', 'inspect', 'grade'],
		help: 'print one line of JSON for each list; for compare, for each value',
		helpIn: {grade: 'print one line of JSON for each program'},
	},
};
