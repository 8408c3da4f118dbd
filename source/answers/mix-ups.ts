// The usual ways to write a right crossword down wrongly.
import {across, down, type Layout, type PlacedWord} from '../crossword/layout.js';
import {judgeLayout, type Answer} from '../run/outcome.js';
import type {Liberties} from '../run/task.js';

type MixUp = {readonly name: string; readonly undo: (placed: PlacedWord) => PlacedWord};

const swaps: readonly MixUp[] = [
	{name: 'rows and columns swapped', undo: (placed) => ({...placed, row: placed.column, column: placed.row})},
	{
		name: 'directions swapped (0 is across, 1 is down)',
		undo: (placed) => ({...placed, direction: placed.direction === across ? down : across}),
	},
];

const countingFromOne: MixUp = {
	name: '1 taken off every row and column (they count from 0, not from 1)',
	undo: (placed) => ({...placed, row: placed.row - 1, column: placed.column - 1}),
};

/**
For a crossword that is not valid: the change that would make it valid, if there is one.
The two swaps give mirror images of each other, so on a square grid either both work or neither does.
*/
export function describeMixUp({layout, places}: Answer, liberties: Liberties): string | undefined {
	const undone = (words: Layout, {undo}: MixUp): Layout => words.map((placed) => undo(placed));
	const isValid = (words: Layout): boolean => judgeLayout(words, places, liberties).verdict.valid;
	const swapsThatMend = (words: Layout): string =>
		swaps
			.filter((swap) => isValid(undone(words, swap)))
			.map(({name}) => name)
			.join(', or else with ');

	const fromZero = undone(layout, countingFromOne);
	if (isValid(fromZero)) {
		return `it would be valid with ${countingFromOne.name}`;
	}

	const swap = swapsThatMend(layout);
	if (swap) {
		return `it would be valid with ${swap}`;
	}

	const secondSwap = swapsThatMend(fromZero);
	return secondSwap ? `it would be valid with ${countingFromOne.name}, and then with ${secondSwap}` : undefined;
}
