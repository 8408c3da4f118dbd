// A shape is a layout whose letters are not chosen yet. Its words are called bars.
import {
	liesInside,
	outlineOf,
	step,
	turned,
	type Cell,
	type Direction,
	type Layout,
	type PlacedWord,
} from '../../crossword/layout.js';
import {courseSize} from '../../crossword/size.js';
import type {Random} from '../../evolution/random.js';

export type Shape = Layout;

export const side = courseSize.rows;
export const lastLine = side - 1;

export const bar = ({row, column}: Cell, direction: Direction, length: number): PlacedWord => ({
	word: '?'.repeat(length),
	row,
	column,
	direction,
});

export const range = (from: number, to: number): number[] =>
	Array.from({length: to - from + 1}, (_, index) => from + index);

export const isInGrid = (placed: PlacedWord): boolean => liesInside(placed, courseSize);

/** The mirror image, in which across and down have changed places. */
export const mirrored = (layout: Layout): Layout =>
	layout.map(({word, row, column, direction}) => ({word, row: column, column: row, direction: turned(direction)}));

/** Chooses a first row or column, from 0 to the last one at which the shape still fits. */
export type Alignment = (room: number) => number;

export const atStart: Alignment = () => 0;
export const atEnd: Alignment = (room) => room;
export const inMiddle: Alignment = (room) => Math.min(5, Math.floor(room / 2));

export function aligned(shape: Shape, vertically: Alignment, horizontally: Alignment): Shape {
	const {top, left, height, width} = outlineOf(shape);
	const rows = vertically(side - height) - top;
	const columns = horizontally(side - width) - left;
	return shape.map((placed) => ({...placed, row: placed.row + rows, column: placed.column + columns}));
}

/** Half of the time at an edge, since that is where programs go wrong. */
export function anywhere(shape: Shape, random: Random): Shape {
	const somewhere: Alignment = (room) => (random.chance(0.5) ? random.pick([0, room]) : random.between(0, room));
	return aligned(shape, somewhere, somewhere);
}

export const anyCellOf = (placed: PlacedWord, random: Random): Cell =>
	step(placed, placed.direction, random.below(placed.word.length));

export function barThrough(crossed: PlacedWord, length: number, random: Random): PlacedWord {
	const direction = turned(crossed.direction);
	return bar(step(anyCellOf(crossed, random), direction, -random.below(length)), direction, length);
}

/** The first thing that so many draws give. */
export function firstDrawn<Value>(tries: number, draw: () => Value | undefined): Value | undefined {
	for (let tried = 0; tried < tries; tried++) {
		const value = draw();
		if (value !== undefined) {
			return value;
		}
	}

	return undefined;
}
