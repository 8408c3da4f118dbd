// Under `--partial`, of two words that fit equally well, the one with a clue is kept. The evolution knows nothing of clues.
import {check} from '../crossword/check.js';
import {
	across,
	cellsOf,
	directions,
	outlineOf,
	step,
	type Cell,
	type Direction,
	type Layout,
	type PlacedWord,
} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import {isOwn} from '../evolution/own/names.js';
import type {Answer} from './answer.js';
import type {Run} from './run.js';
import {requiredPlaces, type Task} from './task.js';

/** Swaps words without a clue for left-out words with one, wherever the crossword stays valid and loses no crossing. */
export function withCluesKept(found: Answer, task: Task, {places, settings}: Run): Answer {
	const {clued = new Set(), options} = task;
	// A draw stays random, and a user's fitness has its own idea of what is as good.
	if (
		!found.verdict.valid ||
		!options.partial ||
		options.pick !== undefined ||
		isOwn(settings.fitness) ||
		clued.size === 0
	) {
		return found;
	}

	const required = requiredPlaces(task);
	let answer = found;
	for (const place of found.places.filter((place) => !clued.has(place) && !required.includes(place))) {
		const taken = new Set(answer.places);
		const waiting = places.filter((other) => clued.has(other) && !taken.has(other));
		answer = swapped(answer, place, waiting, task) ?? answer;
	}

	return answer;
}

function swapped(answer: Answer, leaving: number, waiting: readonly number[], {pool}: Task): Answer | undefined {
	const {size} = answer;
	const index = answer.places.indexOf(leaving);
	const [rest, restPlaces] = [answer.layout.toSpliced(index, 1), answer.places.toSpliced(index, 1)];
	const letters = new Letters(rest);
	const wanted = letters.crossingsOf(answer.layout[index]);
	for (const place of waiting) {
		for (const placed of letters.placingsOf(pool[place]!, wanted)) {
			// An answer has its words in the list's order.
			const slot = restPlaces.filter((other) => other < place).length;
			const layout = movedInside(rest.toSpliced(slot, 0, placed), size);
			const verdict = layout && check(layout, size);
			if (verdict?.valid) {
				return {layout: layout!, places: restPlaces.toSpliced(slot, 0, place), size, verdict};
			}
		}
	}

	return undefined;
}

/** Slid as little as it takes. Nothing, if it is larger than the grid. */
function movedInside(layout: Layout, {rows, columns}: GridSize): Layout | undefined {
	const {top, left, height, width} = outlineOf(layout);
	if (height > rows || width > columns) {
		return undefined;
	}

	const newTop = Math.max(0, Math.min(top, rows - height));
	const newLeft = Math.max(0, Math.min(left, columns - width));
	return layout.map((placed) => ({...placed, row: placed.row + newTop - top, column: placed.column + newLeft - left}));
}

/** A word may reach out of the grid on every side, so this is wider than three grids. */
const rowLength = 128;
const numberOf = ({row, column}: Cell): number => row * rowLength + column;

/** The letters on the grid. They rule out nearly every place quickly, and the checker judges the few that are left. */
class Letters {
	private readonly letterAt = new Map<number, string>();
	private readonly cellsWith = new Map<string, Cell[]>();

	constructor(layout: Layout) {
		for (const placed of layout) {
			for (const [offset, cell] of cellsOf(placed).entries()) {
				const letter = placed.word[offset];
				this.letterAt.set(numberOf(cell), letter);
				this.cellsWith.set(letter, [...(this.cellsWith.get(letter) ?? []), cell]);
			}
		}
	}

	crossingsOf(placed: PlacedWord): number {
		return cellsOf(placed).filter((cell) => this.letterAt.has(numberOf(cell))).length;
	}

	*placingsOf(word: string, fewestCrossings: number): Generator<PlacedWord> {
		for (const [offset, letter] of [...word].entries()) {
			for (const cell of this.cellsWith.get(letter) ?? []) {
				const ways = directions.filter((direction) =>
					this.mayHold(word, numberOf(step(cell, direction, -offset)), direction),
				);
				const placings = ways.map((direction) => ({word, direction, ...step(cell, direction, -offset)}));
				yield* placings.filter((placed) => this.crossingsOf(placed) >= fewestCrossings);
			}
		}
	}

	/** Its letters agree with those that are there, and it has no neighbour at its ends or beside a new letter. */
	private mayHold(word: string, start: number, direction: Direction): boolean {
		const along = direction === across ? 1 : rowLength;
		const aside = direction === across ? rowLength : 1;
		const isFree = (cell: number): boolean => !this.letterAt.has(cell);
		const fits = (letter: string, cell: number): boolean =>
			isFree(cell) ? isFree(cell - aside) && isFree(cell + aside) : this.letterAt.get(cell) === letter;
		const hasFreeEnds = isFree(start - along) && isFree(start + word.length * along);
		return hasFreeEnds && [...word].every((letter, offset) => fits(letter, start + offset * along));
	}
}
