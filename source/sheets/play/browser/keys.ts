// The keys that are not letters.
import {arrowed, nextToFill, startOf, turned, type Cursor} from './cursor.js';
import type {Game} from './game.js';

/** Does what a key asks, and returns whether it asked for anything. */
export function press(game: Game, event: KeyboardEvent, isMidWord: boolean): boolean {
	const {key, ctrlKey, metaKey, altKey, isComposing} = event;
	// A phone's Enter comes while its word is still being composed.
	if (ctrlKey || metaKey || altKey || (isComposing && key !== 'Enter')) {
		return false;
	}

	if (key === 'Backspace') {
		game.erase();
		return true;
	}

	if (key === 'Delete') {
		game.write('');
		return true;
	}

	// The space in "polar bear" must not turn the word.
	const target = key === ' ' && isMidWord ? undefined : targetOf(game, event);
	game.cursor = target ?? game.cursor;
	return target !== undefined;
}

function targetOf({grid, cursor}: Game, {key, shiftKey}: KeyboardEvent): Cursor | undefined {
	const {word} = cursor;
	const way = shiftKey ? -1 : 1;
	const neighbour = grid.words[grid.words.indexOf(word) + way];
	return new Map([
		['ArrowLeft', arrowed(grid, cursor, false, -1)],
		['ArrowRight', arrowed(grid, cursor, false, 1)],
		['ArrowUp', arrowed(grid, cursor, true, -1)],
		['ArrowDown', arrowed(grid, cursor, true, 1)],
		['Home', startOf(word)],
		['End', {word, square: word.squares.at(-1)!}],
		[' ', turned(cursor)],
		['Enter', nextToFill(grid, cursor, way)],
		// Past the last clue, Tab leaves the grid as it would any field.
		['Tab', neighbour && startOf(neighbour)],
	]).get(key);
}
