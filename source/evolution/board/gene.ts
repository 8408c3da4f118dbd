// A gene is one word's (row, column, direction), packed into an integer so that a child is cheap to make.
// Its bits are: direction (1), line + 1 (5), start along the line (5). Direction and line together are its lane.
import {across, down, type Direction, type Placement} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import type {Random} from '../random.js';

export type Gene = number;

/**
One gene a word, in the list's order.
A stray's gene is stored inverted, so it is negative and still says where the word lies.
*/
export type Genome = readonly Gene[];

export const noGene = -1;

export const isStray = (gene: Gene): boolean => gene < 0;
export const asStray = (gene: Gene): Gene => (gene < 0 ? gene : ~gene);
export const asJoined = (gene: Gene): Gene => (gene < 0 ? ~gene : gene);

/** Lines count from 1 here, which leaves an empty lane on either side of the grid. */
export const laneAt = (direction: number, line: number): number => (direction << 5) | (line + 1);
export const geneAt = (lane: number, start: number): Gene => (lane << 5) | start;

export const laneOf = (gene: Gene): number => gene >> 5;
export const directionOf = (gene: Gene): Direction => (gene >> 10) as Direction;
export const lineOf = (gene: Gene): number => ((gene >> 5) & 31) - 1;
export const startOf = (gene: Gene): number => gene & 31;

/** How many lines run in a direction. Each is as long as there are lines in the other. */
export const linesOf = (direction: number, {rows, columns}: GridSize): number =>
	direction === across ? rows : columns;

/** Anywhere inside the grid. A word too long for one direction takes the other. */
export function randomGene(length: number, size: GridSize, random: Random): Gene {
	const drawn = random.below(2);
	const direction = length <= linesOf(1 - drawn, size) ? drawn : 1 - drawn;
	return geneAt(
		laneAt(direction, random.below(linesOf(direction, size))),
		random.between(0, linesOf(1 - direction, size) - length),
	);
}

export function isInside(gene: Gene, length: number, size: GridSize): boolean {
	const direction = directionOf(gene);
	const isOnLine = direction <= down && lineOf(gene) >= 0 && lineOf(gene) < linesOf(direction, size);
	return Number.isInteger(gene) && isOnLine && startOf(gene) + length <= linesOf(1 - direction, size);
}

/**
The gene for a place that comes from outside the search. A word that sticks out is pushed back inside,
since a row or column beyond the grid does not fit into a gene's bits.
*/
export function geneFor({row, column, direction: wanted}: Placement, length: number, size: GridSize): Gene {
	const direction = length <= linesOf(1 - wanted, size) ? wanted : 1 - wanted;
	const [line, start] = direction === across ? [row, column] : [column, row];
	const upTo = (most: number, value: number): number => Math.min(Math.max(value, 0), most);
	const lane = laneAt(direction, upTo(linesOf(direction, size) - 1, line));
	return geneAt(lane, upTo(linesOf(1 - direction, size) - length, start));
}

export function placementOf(anyGene: Gene): Placement {
	const gene = asJoined(anyGene);
	const direction = directionOf(gene);
	return direction === across
		? {row: lineOf(gene), column: startOf(gene), direction}
		: {row: startOf(gene), column: lineOf(gene), direction};
}

/** The gene moved by so many rows and columns. The word must stay inside the grid. */
export function shifted(gene: Gene, rows: number, columns: number): Gene {
	return directionOf(gene) === across ? gene + rows * 32 + columns : gene + columns * 32 + rows;
}

/** Where a word ends up when its anchor moves from one gene to another and takes it along, transposed if need be. */
export function carried(
	gene: Gene,
	length: number,
	[anchorFrom, anchorTo]: readonly [Gene, Gene],
	size: GridSize,
): Gene {
	const sideways = lineOf(anchorTo) - lineOf(anchorFrom);
	const lengthways = startOf(anchorTo) - startOf(anchorFrom);
	const parallel = directionOf(gene) === directionOf(anchorFrom);
	const line = lineOf(gene) + (parallel ? sideways : lengthways);
	const start = startOf(gene) + (parallel ? lengthways : sideways);
	const direction = parallel ? directionOf(anchorTo) : 1 - directionOf(anchorTo);
	const inside =
		line >= 0 && line < linesOf(direction, size) && start >= 0 && start + length <= linesOf(1 - direction, size);
	return inside ? geneAt(laneAt(direction, line), start) : noGene;
}

/** Whether two joined words share a cell at right angles. */
export function cross(a: Gene, aLength: number, b: Gene, bLength: number): boolean {
	const alongA = lineOf(b) - startOf(a);
	const alongB = lineOf(a) - startOf(b);
	return directionOf(a) !== directionOf(b) && alongA >= 0 && alongA < aLength && alongB >= 0 && alongB < bLength;
}

/** Whether two words that cross in `other` do so at the same letters in `genome`, wherever that is. */
export function crossAlike(genome: Genome, other: Genome, a: number, b: number): boolean {
	const isAlongAlike = (word: number, crosser: number): boolean =>
		lineOf(genome[crosser]) - startOf(genome[word]) === lineOf(other[crosser]) - startOf(other[word]);
	return (
		!isStray(genome[a]) &&
		!isStray(genome[b]) &&
		directionOf(genome[a]) !== directionOf(genome[b]) &&
		isAlongAlike(a, b) &&
		isAlongAlike(b, a)
	);
}
