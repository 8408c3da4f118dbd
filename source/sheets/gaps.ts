import {cellKey, type Cell} from '../crossword/layout.js';
import type {Puzzle} from './puzzle.js';

const neighboursOf = ({row, column}: Cell): Cell[] => [
	{row: row - 1, column},
	{row: row + 1, column},
	{row, column: column - 1},
	{row, column: column + 1},
];

/** The empty squares that the words wall in, if only corner to corner. Left white, they would pass for cells. */
export function enclosedGaps({rows, width, height}: Pick<Puzzle, 'rows' | 'width' | 'height'>): Cell[] {
	const empty = rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell ? [] : {row, column})));
	const unreached = new Map(empty.map((cell) => [cellKey(cell), cell]));
	const front = empty.filter(
		({row, column}) => row === 0 || column === 0 || row === height - 1 || column === width - 1,
	);
	while (front.length > 0) {
		const cell = front.pop()!;
		if (unreached.delete(cellKey(cell))) {
			front.push(...neighboursOf(cell));
		}
	}

	return [...unreached.values()];
}
