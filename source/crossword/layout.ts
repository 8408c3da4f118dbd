import type {GridSize} from './size.js';

export const shortestWord = 2;

export const across = 0;
export const down = 1;
export type Direction = typeof across | typeof down;

export const directions: readonly Direction[] = [across, down];

export const turned = (direction: Direction): Direction => (direction === across ? down : across);

export type Cell = {readonly row: number; readonly column: number};

/** Where a word's first letter lies, and which way the word reads. */
export type Placement = Cell & {readonly direction: Direction};
export type PlacedWord = Placement & {readonly word: string};

/** Every word of a list with its place, in the list's order. It need not be valid. */
export type Layout = readonly PlacedWord[];

export type Outline = {readonly top: number; readonly left: number; readonly height: number; readonly width: number};

export const cellKey = ({row, column}: Cell): string => `${row},${column}`;

export const isInside = ({row, column}: Cell, {rows, columns}: GridSize): boolean =>
	row >= 0 && row < rows && column >= 0 && column < columns;

export function step({row, column}: Cell, direction: Direction, distance = 1): Cell {
	return direction === across ? {row, column: column + distance} : {row: row + distance, column};
}

export function cellsOf(placed: PlacedWord): Cell[] {
	return [...placed.word].map((_, offset) => step(placed, placed.direction, offset));
}

export const endOf = (placed: PlacedWord): Cell => step(placed, placed.direction, placed.word.length - 1);

export const liesInside = (placed: PlacedWord, size: GridSize): boolean =>
	isInside(placed, size) && isInside(endOf(placed), size);

/** The smallest rectangle that holds every word. */
export function outlineOf(layout: Layout): Outline {
	const ends = layout.map((placed) => endOf(placed));
	const top = Math.min(...layout.map(({row}) => row));
	const left = Math.min(...layout.map(({column}) => column));
	return {
		top,
		left,
		height: Math.max(...ends.map(({row}) => row)) - top + 1,
		width: Math.max(...ends.map(({column}) => column)) - left + 1,
	};
}
