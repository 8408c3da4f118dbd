// The usual ways to write a right crossword down wrongly.
import type {Verdict} from '../crossword/check.js';
import {turned, type Layout, type PlacedWord} from '../crossword/layout.js';
import type {Answer} from '../run/answer.js';
import {judgeLayout} from '../run/outcome.js';
import type {Liberties} from '../run/task.js';
import {counted} from '../text/phrases.js';
import {brokenRules} from './verdict.js';

type MixUp = {readonly name: string; readonly undo: (placed: PlacedWord) => PlacedWord};

/** The two give mirror images of each other, so on a square grid either both work or neither does. */
const swaps: readonly MixUp[] = [
	{name: 'rows and columns swapped', undo: (placed) => ({...placed, row: placed.column, column: placed.row})},
	{
		name: 'directions swapped (0 is across, 1 is down)',
		undo: (placed) => ({...placed, direction: turned(placed.direction)}),
	},
];

const countingFromOne: MixUp = {
	name: '1 taken off every row and column (they count from 0, not from 1)',
	undo: (placed) => ({...placed, row: placed.row - 1, column: placed.column - 1}),
};

/** A change to the whole layout, and the verdict after it. */
type Remedy = {readonly name: string; readonly verdict: Verdict};

const faultCount = ({verdict}: {verdict: Verdict}): number => verdict.violations.length;

/** The first of those that leave the fewest violations. */
const bestOf = (remedies: readonly Remedy[]): Remedy => remedies.toSorted((a, b) => faultCount(a) - faultCount(b))[0];

/** For a crossword that is not valid: the change that would make it valid, or would mend most of it. */
export function describeMixUp(
	{layout, places}: Pick<Answer, 'layout' | 'places'>,
	liberties: Liberties,
): string | undefined {
	const verdictOn = (words: Layout): Verdict => judgeLayout(words, places, liberties).verdict;
	const bestSwapOf = (words: Layout): Remedy => {
		const remedies = swaps.map(({name, undo}) => ({name, verdict: verdictOn(words.map((placed) => undo(placed)))}));
		const best = bestOf(remedies);
		const asGood = remedies.filter((remedy) => faultCount(remedy) === faultCount(best));
		return {...best, name: asGood.map(({name}) => name).join(', or else with ')};
	};

	const fromZero = layout.map((placed) => countingFromOne.undo(placed));
	const secondSwap = bestSwapOf(fromZero);
	const swap = bestSwapOf(layout);
	const best = bestOf([
		swap,
		{name: countingFromOne.name, verdict: verdictOn(fromZero)},
		{...secondSwap, name: `${countingFromOne.name}, and then with ${secondSwap.name}`},
	]);
	if (best.verdict.valid) {
		return `it would be valid with ${best.name}`;
	}

	// Where a real fault remains, a word that sticks out of the grid is no sign of counting from 1.
	const {name, verdict} = swap;
	const written = verdictOn(layout);
	const left = `${counted(verdict.violations.length, 'violation')} of ${written.violations.length} would be left`;
	return isMuchBetter(verdict, written) ? `with ${name}, only ${left} (${brokenRules(verdict)})` : undefined;
}

/** Letters rarely agree by chance, so a gain in crossings shows that this is the layout that was meant. */
const isMuchBetter = (mended: Verdict, written: Verdict): boolean =>
	mended.crossings > written.crossings && 2 * mended.violations.length <= written.violations.length;
