import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import {layoutOf, straysOf, type Individual} from '../evolution/individual.js';
import {defaultSettings, type Settings} from '../evolution/settings.js';

/** An individual as it may be shown or written: unpacked, and judged by the rule checker. */
export type Snapshot = {
	readonly layout: Layout;
	/** The words that are not joined. */
	readonly strays: readonly number[];
	/** The words that the verdict is about: all of them, or only the joined ones where words may be left out. */
	readonly judged: readonly number[];
	readonly verdict: Verdict;
};

export function snapshotOf(
	{genome}: Individual,
	words: readonly string[],
	{size, partial}: Pick<Settings, 'size' | 'partial'> = defaultSettings,
): Snapshot {
	const layout = layoutOf(genome, words);
	const strays = straysOf(genome);
	const judged = [...words.keys()].filter((word) => !partial || !strays.includes(word));
	const verdict = check(
		judged.map((word) => layout[word]),
		size,
	);
	return {
		layout,
		strays: verdict.valid && !partial ? [] : strays,
		judged,
		verdict,
	};
}

/** The joined words that were strays before or have moved against the others. A slide of the whole crossword moves none. */
export function changesBetween(before: Snapshot, after: Snapshot): number[] {
	const joined = [...after.layout.keys()].filter((word) => !after.strays.includes(word));
	const shifts = joined.map((word) => {
		const [from, to] = [before.layout[word], after.layout[word]];
		return before.strays.includes(word) || from.direction !== to.direction
			? undefined
			: `${to.row - from.row},${to.column - from.column}`;
	});
	const countOf = (wanted: string): number => shifts.filter((shift) => shift === wanted).length;
	// A shift that only one word has is that word's own.
	const slides = shifts.filter((shift) => shift !== undefined).filter((shift) => countOf(shift) > 1);
	const [slide] = ['0,0', ...slides].sort((a, b) => countOf(b) - countOf(a));
	return joined.filter((_, index) => shifts[index] !== slide);
}
