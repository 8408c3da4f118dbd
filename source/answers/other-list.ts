// A program that takes its inputs in the folder's order (1, 10, 11, 2, …) gives its answers the wrong numbers.
import {check} from '../crossword/check.js';
import {step, type Layout} from '../crossword/layout.js';
import {unlessRefused} from '../errors/input-error.js';
import type {Entry} from '../lists/entries/index.js';
import {placementsIn} from './loose-answer.js';

type List = {readonly entries: readonly Entry[]};

/** The lists for which this answer is a valid crossword under the course's rules. */
export function listsSolvedBy<Some extends List>(answer: Uint8Array, lists: readonly Some[]): Some[] {
	const placements = unlessRefused(() => placementsIn(answer)) ?? [];
	return lists
		.filter(({entries}) => entries.length === placements.length)
		.filter(({entries}) => {
			const layout = entries.map(({word}, place) => ({word, ...placements[place]}));
			return !hasClash(layout) && check(layout).valid;
		});
}

/** Rules out nearly every wrong list, much sooner than the checker would. */
function hasClash(layout: Layout): boolean {
	const letters = new Map<number, string>();
	return layout.some((placed) =>
		[...placed.word].some((letter, offset) => {
			const {row, column} = step(placed, placed.direction, offset);
			const key = row * 100 + column;
			const earlier = letters.get(key) ?? letter;
			letters.set(key, letter);
			return earlier !== letter;
		}),
	);
}
