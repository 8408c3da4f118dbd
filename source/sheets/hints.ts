import {cellKey, cellsOf, type Layout} from '../crossword/layout.js';
import {Random} from '../evolution/random.js';

type Request = {
	readonly count: number;
	readonly seed: number;
	/** Cells that must stay empty. */
	readonly spared?: readonly string[];
};

/**
Adds to the cells that are given already, until there are `count`.
Each goes to a word that has had fewest, the longer ones first.
*/
export function withHints(layout: Layout, given: readonly string[], {count, seed, spared = []}: Request): string[] {
	const random = new Random(seed);
	const words = random.shuffled(layout).map((placed) => random.shuffled(cellsOf(placed).map((cell) => cellKey(cell))));
	const chosen = new Set(given);
	const hintsIn = (cells: readonly string[]): number => cells.filter((cell) => chosen.has(cell)).length;
	const isOpen = (cell: string): boolean => !chosen.has(cell) && !spared.includes(cell);
	// A crossing would be a hint to two words at once.
	const isCrossing = (cell: string): boolean => words.filter((cells) => cells.includes(cell)).length > 1;
	while (chosen.size < count) {
		const [neediest] = words
			.filter((cells) => cells.some((cell) => isOpen(cell)))
			.sort((a, b) => hintsIn(a) - hintsIn(b) || Math.min(b.length, 4) - Math.min(a.length, 4));
		if (!neediest) {
			break;
		}

		const open = neediest.filter((cell) => isOpen(cell));
		chosen.add(open.find((cell) => !isCrossing(cell)) ?? open[0]);
	}

	return [...chosen];
}
