import type {Declarations} from '../option.js';
import {someText} from '../values.js';

/** The seconds that `grade` waits for the next answer, and `check-fitness` for the next reply. */
export const defaultWaits = {answer: 60, reply: 20};

export const programOptions: Declarations<'inputs' | 'with'> = {
	inputs: {
		type: someText('a folder of inputN.txt files'),
		commands: ['grade'],
		placeholder: 'FOLDER',
		help: 'the lists, as input1.txt, input2.txt, … (default: 12 small ones with the usual traps)',
	},
	with: {
		type: someText('an interpreter, such as python3.8'),
		commands: ['grade', 'check-fitness'],
		placeholder: 'COMMAND',
		help: 'another interpreter, such as python3.8 or the java of another JDK',
	},
};
