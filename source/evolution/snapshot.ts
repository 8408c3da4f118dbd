import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import {isStray} from './gene.js';
import {layoutOf, type Individual} from './individual.js';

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
	return {layout, verdict, strays: verdict.valid ? [] : [...genome.keys()].filter(word => isStray(genome[word]))};
}
