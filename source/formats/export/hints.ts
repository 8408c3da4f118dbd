import {cellKey, cellsOf, type Layout} from '../../crossword/layout.js';
import {Random} from '../../evolution/random.js';

/** Adds to the cells that are given already, until there are `count`. Each goes to a word that has had fewest, the longer ones first. */
export function withHints(layout: Layout, given: readonly string[], count: number, seed: number): string[] {
	const random = new Random(seed);
	const words = random.shuffled(layout).map((placed) => random.shuffled(cellsOf(placed).map((cell) => cellKey(cell))));
	const chosen = new Set(given);
	const hintsIn = (cells: readonly string[]): number => cells.filter((cell) => chosen.has(cell)).length;
	// A crossing would be a hint to two words at once.
	const isCrossing = (cell: string): boolean => words.filter((cells) => cells.includes(cell)).length > 1;
	while (chosen.size < count) {
		const [neediest] = words
			.filter((cells) => hintsIn(cells) < cells.length)
			.sort((a, b) => hintsIn(a) - hintsIn(b) || Math.min(b.length, 4) - Math.min(a.length, 4));
		if (!neediest) {
			break;
		}

		const open = neediest.filter((cell) => !chosen.has(cell));
		chosen.add(open.find((cell) => !isCrossing(cell)) ?? open[0]);
	}

	return [...chosen];
}
