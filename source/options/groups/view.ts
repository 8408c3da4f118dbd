import type {Declarations} from '../option.js';
import {numberIn, onOff, type ValueType} from '../values.js';

const fixedPace = numberIn(1, 1e9, 'generations a second, 1 or more, or max');
const pace: ValueType<number> = {
	...fixedPace,
	fromText: (text) => (text === 'max' ? Infinity : fixedPace.fromText(text)),
};

export const viewOptions: Declarations<'new' | 'paused' | 'speed'> = {
	new: {type: onOff, commands: ['live'], help: 'start with no words, and type them in'},
	paused: {type: onOff, commands: ['live'], help: 'start paused, at generation 0'},
	speed: {
		type: pace,
		commands: ['live'],
		placeholder: 'N|max',
		help: 'generations a second (default: slow at first, then faster)',
	},
};
