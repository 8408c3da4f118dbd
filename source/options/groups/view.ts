import type {Flag} from '../option.js';
import {onOff, pace} from '../values.js';

export const viewFlags = {
	new: {...onOff, commands: ['live'], help: 'start with no words, and type them in'},
	paused: {...onOff, commands: ['live'], help: 'start paused, at generation 0'},
	speed: {...pace, commands: ['live'], value: 'N|max', help: 'generations a second (default: slow, then rising)'},
} satisfies Record<string, Flag>;
