// Further words that add no fault of their own, so that the way in which two words meet is all that is in question.
import {across, step, turned, type Cell, type Direction, type PlacedWord} from '../../crossword/layout.js';
import type {Random} from '../../evolution/random.js';
import {anyCellOf, bar, barThrough, firstDrawn, type Shape} from './bars.js';
import {crossingsWith, fitsInto} from './meeting.js';

const tries = 150;
const widestDetour = 4;

/** Two bars made into one island by a path of so many more, if a path is found. */
export const joined = (pair: Shape, links: number, random: Random): Shape | undefined =>
	firstDrawn(tries, () => tryPath(pair, links, random));

/** The path turns at each link. Its last two links head for the goal, and the others go anywhere. */
function tryPath([first, second]: Shape, links: number, random: Random): Shape | undefined {
	const shape = [first, second];
	const goal = anyCellOf(second, random);
	let corner = anyCellOf(first, random);
	for (let left = links; left > 0; left--) {
		const direction = turned((left === links ? first : shape.at(-1)!).direction);
		const toGoal = direction === across ? goal.column - corner.column : goal.row - corner.row;
		const distance = left > 2 ? random.between(-widestDetour, widestDetour) : toGoal;
		const link = linkFrom(corner, direction, distance, random);
		if (link.word.length < 2 || !fitsInto(shape, link)) {
			return undefined;
		}

		shape.push(link);
		corner = step(corner, direction, distance);
	}

	return corner.row === goal.row && corner.column === goal.column ? shape : undefined;
}

/** It may stick out at either end, so that not every crossing is at a first or last letter. */
function linkFrom(corner: Cell, direction: Direction, distance: number, random: Random): PlacedWord {
	const [before, after] = [random.pick([0, 0, 1]), random.pick([0, 0, 1])];
	return bar(
		step(corner, direction, Math.min(distance, 0) - before),
		direction,
		before + Math.abs(distance) + 1 + after,
	);
}

/** With a further bar that crosses this one and no other. */
export const branched = (shape: Shape, crossed: PlacedWord, random: Random): Shape | undefined =>
	firstDrawn(tries / 5, () => {
		const branch = barThrough(crossed, random.between(2, 4), random);
		return fitsInto(shape, branch) && crossingsWith(shape, branch) === 1 ? [...shape, branch] : undefined;
	});

/** Each of two bars crossed, but not joined to the other. */
export function bothBranched(pair: Shape, random: Random): Shape | undefined {
	const half = branched(pair, pair[0], random);
	return half && branched(half, pair[1], random);
}
