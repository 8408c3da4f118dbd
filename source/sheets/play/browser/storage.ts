// Progress is kept in the browser, under a name made from the puzzle.
// Where the browser forbids that, play goes on without.
import {startOf} from './cursor.js';
import type {Game} from './game.js';
import type {Square} from './grid.js';

type Progress = {squares: Array<Pick<Square, 'letter' | 'state'>>; word: number};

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
