// A fill-in gives the grid and the words, and no clues. Often two words could trade places, and then a letter has to be given.
import {cellKey, cellsOf, type Layout} from './layout.js';

/** Steps of search, after which the result is still a puzzle with one solution, though perhaps not by the fewest letters. */
const budget = {fillings: 200_000, choices: 200_000};

type Slot = {readonly word: string; readonly cells: readonly string[]};

/** The fewest cells, by `cellKey`, whose letters leave only this way to fill the grid. */
export function starterCells(layout: Layout): string[] {
	const slots = layout.map(placed => ({word: placed.word, cells: cellsOf(placed).map(cell => cellKey(cell))}));
	// Each rival filling is ruled out by any one of the cells in which it differs. A smallest choice for those found so far is tried until none is left.
	const rivals: string[][] = [];
	const effort = {left: budget.choices};
	for (let given: string[] = []; ; given = smallestCover(rivals, effort)) {
		const found = slots.flatMap(slot => new Filling(slots, given).rivalAt(slot) ?? []);
		if (found.length === 0) {
			return given;
		}

		rivals.push(...found);
	}
}

class Filling {
	private readonly solution: ReadonlyMap<string, string>;
	private readonly letters: Map<string, string>;
	/** The words not yet used, with how many of each. */
	private readonly stock = new Map<string, number>();
	private steps = 0;

	constructor(private readonly slots: readonly Slot[], given: readonly string[]) {
		this.solution = new Map(slots.flatMap(({word, cells}) => cells.map((cell, offset) => [cell, word[offset]])));
		this.letters = new Map(given.map(cell => [cell, this.solution.get(cell)!]));
		for (const {word} of slots) {
			this.stock.set(word, (this.stock.get(word) ?? 0) + 1);
		}
	}

	/** A filling with another word in this slot, as the cells in which it differs. Where the search gives up, one is assumed. */
	rivalAt(slot: Slot): [string[]] | undefined {
		const open = slot.cells.filter(cell => !this.letters.has(cell));
		const rest = this.slots.filter(other => other !== slot);
		if (!this.wordsFor(slot).some(word => word !== slot.word && this.completes(slot, word, rest))) {
			return undefined;
		}

		return [this.isSpent ? open : [...this.letters].filter(([cell, letter]) => letter !== this.solution.get(cell)).map(([cell]) => cell)];
	}

	private get isSpent(): boolean {
		return this.steps > budget.fillings;
	}

	/** The slot's own word first, so that a rival differs in little. */
	private wordsFor({word: own, cells}: Slot): string[] {
		this.steps++;
		const fits = (word: string): boolean => word.length === cells.length && this.stock.get(word)! > 0 && cells.every((cell, offset) => (this.letters.get(cell) ?? word[offset]) === word[offset]);
		return [...new Set([own, ...this.stock.keys()])].filter(word => fits(word));
	}

	/** On success the letters stay in place. */
	private completes(slot: Slot, word: string, rest: readonly Slot[]): boolean {
		const fresh = slot.cells.filter(cell => !this.letters.has(cell));
		for (const cell of fresh) {
			this.letters.set(cell, word[slot.cells.indexOf(cell)]);
		}

		this.stock.set(word, this.stock.get(word)! - 1);
		const [next] = rest.map(slot => ({slot, words: this.wordsFor(slot)})).sort((a, b) => a.words.length - b.words.length);
		if (rest.length === 0 || this.isSpent || next.words.some(word => this.completes(next.slot, word, rest.filter(other => other !== next.slot)))) {
			return true;
		}

		this.stock.set(word, this.stock.get(word)! + 1);
		for (const cell of fresh) {
			this.letters.delete(cell);
		}

		return false;
	}
}

/** The fewest cells that touch every set, by branch and bound. Out of effort, it is the best found. */
function smallestCover(sets: ReadonlyArray<readonly string[]>, effort: {left: number}): string[] {
	let best: string[] | undefined;
	const extend = (chosen: string[], open: ReadonlyArray<readonly string[]>): void => {
		if (best && (chosen.length + disjointCount(open) >= best.length || (effort.left -= open.length) < 0)) {
			return;
		}

		if (open.length === 0) {
			best = chosen;
			return;
		}

		const remainders = open[0].map(cell => ({cell, rest: open.filter(set => !set.includes(cell))}));
		for (const {cell, rest} of remainders.sort((a, b) => a.rest.length - b.rest.length)) {
			extend([...chosen, cell], rest);
		}
	};

	extend([], sets.toSorted((a, b) => a.length - b.length));
	return best!;
}

/** Sets that share no cell need one each. */
function disjointCount(sets: ReadonlyArray<readonly string[]>): number {
	const used = new Set<string>();
	let count = 0;
	for (const set of sets) {
		if (!set.some(cell => used.has(cell))) {
			count++;
			for (const cell of set) {
				used.add(cell);
			}
		}
	}

	return count;
}
