import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import {layoutOf, straysOf, type Individual} from '../evolution/individual.js';

/** An individual as it may be shown or written: unpacked, and judged by the rule checker. */
export type Snapshot = {
	readonly layout: Layout;
	readonly verdict: Verdict;
	/** Places in the list of the words that are not joined. */
	readonly strays: readonly number[];
};

export function snapshotOf({genome}: Individual, words: readonly string[]): Snapshot {
	const layout = layoutOf(genome, words);
	const verdict = check(layout);
	return {layout, verdict, strays: verdict.valid ? [] : straysOf(genome)};
}

/** The joined words that were strays before or have moved against the others. A slide of the whole crossword moves none. */
export function changesBetween(before: Snapshot, after: Snapshot): number[] {
	const joined = [...after.layout.keys()].filter(word => !after.strays.includes(word));
	const shifts = joined.map(word => {
		const [from, to] = [before.layout[word], after.layout[word]];
		return before.strays.includes(word) || from.direction !== to.direction ? undefined : `${to.row - from.row},${to.column - from.column}`;
	});
	const countOf = (wanted: string): number => shifts.filter(shift => shift === wanted).length;
	// A shift that only one word has is that word's own.
	const slides = shifts.filter(shift => shift !== undefined).filter(shift => countOf(shift) > 1);
	const [slide] = ['0,0', ...slides].sort((a, b) => countOf(b) - countOf(a));
	return joined.filter((_, index) => shifts[index] !== slide);
}
