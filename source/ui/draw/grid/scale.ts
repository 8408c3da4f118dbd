// A scale is the width of a cell in characters. A character is twice as tall as it is wide,
// so a square cell is as many half rows tall. Scale 1 is the only one that is not square.
import type {GridSize} from '../../../crossword/size.js';
import type {Size} from '../text.js';
import {hasColour} from '../theme.js';

/** One row a cell: the scale at 80×24. */
export const usualScale = 2;

export const leastLargeScale = 4;
const largestScale = 24;

/**
Largest first. There is no scale 3, because in a cell of a row and a half the letter is always at the top or the bottom.
Without colour, a large cell is a box of lines, and only some boxes have a middle row and column for the letter.
*/
export function squareScales(): number[] {
	const large = Array.from({length: largestScale - leastLargeScale + 1}, (_, step) => largestScale - step);
	return [...large.filter((scale) => hasColour() || scale % 4 === 0), usualScale];
}

/**
Where the cells lie along one side of the picture, counted in half characters.
A cell of an even length starts in the middle of a character, so that another character is exactly in its centre.
*/
export class Axis {
	/** In characters. */
	readonly length: number;
	private readonly start: number;

	constructor(
		private readonly count: number,
		private readonly halves: number,
	) {
		this.start = halves % 4 === 0 ? 1 : 0;
		this.length = Math.ceil((this.start + count * halves) / 2);
	}

	/** The cell that this half character belongs to. At the edges, it may be one outside the grid. */
	cellAt(half: number): number {
		return Math.floor((half - this.start) / this.halves);
	}

	/** The character that holds the cell's letter. */
	centreOf(cell: number): number {
		return Math.floor((this.start + (cell + 0.5) * this.halves) / 2);
	}

	centres(): number[] {
		return Array.from({length: this.count}, (_, cell) => this.centreOf(cell));
	}
}

export const axesOf = ({columns, rows}: GridSize, scale: number): {across: Axis; down: Axis} => ({
	across: new Axis(columns, 2 * scale),
	down: new Axis(rows, scale),
});

/** Without row and column numbers. */
export function pictureSize(size: GridSize, scale: number): Size {
	if (scale <= usualScale) {
		return {width: scale * size.columns, height: size.rows};
	}

	const {across, down} = axesOf(size, scale);
	return {width: across.length, height: down.length};
}
