import {useInput, type Key} from 'ink';
import {useCallback, useRef} from 'react';

/** A key that comes again within so many milliseconds is being held down. */
const repeatGap = 100;

const pasteStart = '[200~';
const pasteEnd = '[201~';
const controlNames = new Map([['\t', 'tab'], ['\u0003', 'ctrl+c'], ['\u001A', 'ctrl+z']]);

/** Calls back once for each key, by name. Pasted text is ignored. */
export function useKeys(onKey: (key: string, held: boolean) => void): void {
	const state = useRef({pasting: false, key: '', time: 0}).current;
	useInput(useCallback((input, key) => {
		if (input === pasteStart || input === pasteEnd) {
			state.pasting = input === pasteStart;
			return;
		}

		// Ctrl+C works even in a paste whose end never comes.
		for (const name of namesOf(input, key).filter(name => !state.pasting || name === 'ctrl+c')) {
			onKey(name, name === state.key && performance.now() - state.time < repeatGap);
			state.key = name;
			state.time = performance.now();
		}
	}, [onKey, state]));
}

function namesOf(input: string, key: Key): string[] {
	const named = Object.entries({
		left: key.leftArrow, right: key.rightArrow, up: key.upArrow, down: key.downArrow, escape: key.escape, [key.shift ? 'shift+tab' : 'tab']: key.tab,
	}).find(([, pressed]) => pressed);
	if (named) {
		return [named[0]];
	}

	// Ink hands over an escape sequence that it does not know without the escape.
	if (key.meta || /^\[[\d;?<]+[@-~]$/.test(input)) {
		return [];
	}

	// Fast keys arrive as one string.
	return key.ctrl ? [`ctrl+${input}`] : [...input].map(character => controlNames.get(character) ?? character);
}
