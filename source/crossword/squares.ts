import {cellKey, cellsOf, type Cell, type Direction, type Layout} from './layout.js';

/** One word's claim on a cell. `index` is the word's place in the list. */
export type Occupant = {readonly index: number; readonly letter: string; readonly direction: Direction};
export type Square = {readonly cell: Cell; readonly occupants: Occupant[]};

/** The cells that hold a letter, by `cellKey`, inside the grid or not. */
export type Squares = ReadonlyMap<string, Square>;

export function squaresOf(layout: Layout): Squares {
	const squares = new Map<string, Square>();
	for (const [index, placed] of layout.entries()) {
		for (const [offset, cell] of cellsOf(placed).entries()) {
			const key = cellKey(cell);
			const square = squares.get(key) ?? {cell, occupants: []};
			square.occupants.push({index, letter: placed.word[offset], direction: placed.direction});
			squares.set(key, square);
		}
	}

	return squares;
}

export const lettersAgree = ({occupants}: Square): boolean =>
	occupants.every(({letter}) => letter === occupants[0].letter);

export const isCrossed = ({occupants}: Square): boolean =>
	occupants.some(({direction}) => direction !== occupants[0].direction);
