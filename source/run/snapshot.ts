import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import type {Goal} from '../evolution/board/board.js';
import {asJoined, asStray} from '../evolution/board/gene.js';
import {Tally, type Counts} from '../evolution/child/tally.js';
import {layoutOf, straysOf, type Individual} from '../evolution/individual.js';
import {defaultSettings} from '../evolution/settings.js';

/** An individual as it may be shown or written: unpacked, and judged by the rule checker. */
export type Snapshot = {
	readonly layout: Layout;
	/** The words that are not joined. */
	readonly strays: readonly number[];
	/** The words that the verdict is about: all of them, unless words may be left out. */
	readonly judged: readonly number[];
	readonly verdict: Verdict;
};

export function snapshotOf(
	{genome}: Individual,
	words: readonly string[],
	rules: Goal & {readonly size: GridSize} = defaultSettings,
): Snapshot {
	const layout = layoutOf(genome, words);
	const strays = straysOf(genome);
	const judged = judgedOf([...words.keys()], strays, rules);
	const verdict = check(
		judged.map((word) => layout[word]),
		rules.size,
	);
	const unjudged = (): number[] => [...words.keys()].filter((word) => !judged.includes(word));
	return {layout, strays: verdict.valid ? unjudged() : strays, judged, verdict};
}

/** Counts what the checker would find in an individual's snapshot, but fast enough for every point of a trace. */
export function counterFor(
	words: readonly string[],
	rules: Goal & {readonly size: GridSize},
): (individual: Individual) => Counts {
	const tally = new Tally(words, rules.size);
	return ({genome}) => {
		const judged = new Set(judgedOf([...words.keys()], straysOf(genome), rules));
		return tally.count(genome.map((gene, word) => (judged.has(word) ? asJoined(gene) : asStray(gene))));
	};
}

/** Strays that an answer must have go before the checker too, so that it cannot pass a crossword that lacks them. */
function judgedOf(all: readonly number[], strays: readonly number[], {partial, quota, required = []}: Goal): number[] {
	const joined = all.filter((word) => !strays.includes(word));
	const byClaim = new Set([...required, ...joined, ...(partial ? [] : strays)]);
	return [...byClaim].slice(0, quota).sort((a, b) => a - b);
}
