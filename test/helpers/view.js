import {setImmediate} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {createElement} from 'react';
import {App} from '../../source/ui/app.js';
import {Session} from '../../source/ui/state/session.js';
import {exampleWords} from './layouts.js';
import {until} from './until.js';

export const keys = {
	up: '\u001B[A',
	down: '\u001B[B',
	right: '\u001B[C',
	left: '\u001B[D',
	shiftTab: '\u001B[Z',
	pageUp: '\u001B[5~',
	pageDown: '\u001B[6~',
};

export const listOf = (words, name = 'words.txt', notices = []) => ({
	name,
	notices,
	entries: words.map((word, line) => ({word, spelling: word, line})),
});

/**
The live view, paused at generation 0, with a host that only takes notes. `files` stands for operator files.
Unless it is played, nothing runs by itself.
*/
export async function openView(
	t,
	{
		lists = [listOf(exampleWords)],
		columns = 80,
		rows = 24,
		settings,
		timeLimit,
		files,
		isPlayed = true,
		...options
	} = {},
) {
	const calls = [];
	const note = (what) => (shown) => {
		calls.push({what, ...shown});
		return {text: `Did ${what}`, ok: true};
	};

	const host = {
		save: note('save'),
		export: note('export'),
		suspend: note('suspend'),
		newSeed: () => 99,
		loadOperators() {},
		logged: [],
		notices: [],
		...files,
	};
	const session = new Session(lists, {search: {seed: 7, timeLimit, ...settings}, paused: true, ...options}, host);
	const ink = render(createElement(App, {session, columns, rows}));
	Object.defineProperty(ink.stdout, 'columns', {value: columns});
	session.redraw();
	const played = isPlayed && session.player.play();
	t.teardown(() => {
		session.player.stop();
		ink.unmount();
	});
	await until(() => ink.stdin.listenerCount('data'));
	await setImmediate();

	const frame = () => stripVTControlCharacters(ink.lastFrame());
	return {
		session,
		calls,
		played,
		frame,
		frames: ink.frames,
		sees: async (pattern) =>
			until(
				() => pattern.exec(frame()),
				() => `${pattern} in:\n${frame()}`,
			),
		async press(...inputs) {
			for (const input of inputs) {
				ink.stdin.write(input);
			}

			await setImmediate();
			return frame();
		},
	};
}

/** The text on the right of the grid at 80×24, as one line. */
export const panelOn = (frame) =>
	frame
		.split('\n')
		.slice(1, 22)
		.map((line) => line.slice(45).trim())
		.join(' ');

/** The grid's letters on a frame of the Best or Words view. */
export const lettersOn = (frame) =>
	frame
		.split('\n')
		.slice(2, 22)
		.map((line) => line.slice(3, 43).replaceAll(/(.)./g, '$1'));
