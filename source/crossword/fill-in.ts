// A fill-in gives the grid and the words, and no clues.
// Often two words could trade places, and then a letter has to be given.
import {Fillings} from './fillings.js';
import type {Layout} from './layout.js';

/** Past this much work the result is still a puzzle with one solution, though perhaps not by the fewest letters. */
const budget = {fillings: 10_000_000, oneFilling: 500_000, choices: 500_000};

/** The fewest cells, by `cellKey`, whose letters leave only this way to fill the grid. */
export function starterCells(layout: Layout): string[] {
	// Each rival filling is ruled out by any one of the cells in which it differs.
	// A smallest choice for those found so far is tried until none is left.
	const fillings = new Fillings(layout);
	const rivals: string[][] = [];
	const effort = {left: budget.choices};
	let given: string[] = [];
	for (;;) {
		const isSpent = fillings.work > budget.fillings || effort.left < 0;
		const found = fillings.rivals(given, isSpent ? budget.oneFilling / 20 : budget.oneFilling);
		if (found.length === 0) {
			return given;
		}

		rivals.push(...found);
		given = isSpent ? [...given, ...smallestCover(found, effort)] : smallestCover(rivals, effort);
	}
}

/** The fewest cells that touch every set, by branch and bound. Out of effort, it is the best found. */
function smallestCover(sets: ReadonlyArray<readonly string[]>, effort: {left: number}): string[] {
	let best: string[] | undefined;
	const extend = (chosen: string[], open: ReadonlyArray<readonly string[]>): void => {
		if (best) {
			const cannotWin = chosen.length + disjointCount(open) >= best.length;
			effort.left -= cannotWin ? 0 : open.length;
			if (cannotWin || effort.left < 0) {
				return;
			}
		}

		if (open.length === 0) {
			best = chosen;
			return;
		}

		const remainders = open[0].map((cell) => ({cell, rest: open.filter((set) => !set.includes(cell))}));
		for (const {cell, rest} of remainders.sort((a, b) => a.rest.length - b.rest.length)) {
			extend([...chosen, cell], rest);
		}
	};

	const smallestFirst = sets.toSorted((a, b) => a.length - b.length);
	extend([], smallestFirst);
	return best!;
}

/** Sets that share no cell need one each. */
function disjointCount(sets: ReadonlyArray<readonly string[]>): number {
	const used = new Set<string>();
	let count = 0;
	for (const set of sets) {
		if (!set.some((cell) => used.has(cell))) {
			count++;
			for (const cell of set) {
				used.add(cell);
			}
		}
	}

	return count;
}
