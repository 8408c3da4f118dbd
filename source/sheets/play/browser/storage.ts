// Progress is kept in the browser, under a name made from the puzzle.
// Where the browser forbids that, play goes on without.
import type {PlayPuzzle} from '../data.js';
import {startOf} from './cursor.js';
import type {Game} from './game.js';
import type {Square} from './grid.js';

type Progress = {squares: Array<Pick<Square, 'letter' | 'state'>>; word: number};

/** Pages on one site, or on one disk, share their storage. */
export function storageName(puzzle: PlayPuzzle): string {
	let hash = 0;
	for (const character of JSON.stringify(puzzle)) {
		hash = (hash * 131 + character.codePointAt(0)!) % 35_184_372_088_777;
	}

	return `evocross-${hash.toString(36)}`;
}

export function save(name: string, {grid, cursor}: Game): void {
	const progress: Progress = {
		squares: grid.squares.map(({letter, state}) => ({letter, state})),
		word: grid.words.indexOf(cursor.word),
	};
	try {
		localStorage.setItem(name, JSON.stringify(progress));
	} catch {}
}

export function restore(name: string, game: Game): void {
	try {
		const {squares, word} = JSON.parse(localStorage.getItem(name)!) as Progress;
		for (const [place, square] of game.grid.squares.entries()) {
			Object.assign(square, squares[place]);
		}

		game.cursor = startOf(game.grid.words[word]);
	} catch {}
}
