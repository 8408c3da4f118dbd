// Which runs a task takes. Most take one; drawing words from a pool and choosing a size each take some trials first.
// A trial's length is counted in children, never in seconds, so that a seed repeats the choice.
import {crowding, sideFor} from '../crossword/capacity.js';
import {largestGroup, proveImpossible} from '../crossword/impossible.js';
import {longestSide, shortestSide, square, type GridSize} from '../crossword/size.js';
import {Random} from '../evolution/random.js';
import {straysOf} from '../evolution/individual.js';
import {Run} from './run.js';
import {mostWords, settingsOf, usablePlaces, wordsAt, type Task} from './task.js';

/** A run that goes on until it has joined every word, or has made so many children. */
export type Trial = {readonly run: Run; readonly children: number; readonly of: 'words' | 'size'};

/** Yields trials, and returns the run that is to give the answer. */
export type Plan = Generator<Trial, Run, void>;

/** Where words may be left out, swapping stops after so many draws. */
const mostPartialDraws = 6;

export function* planFor(task: Task): Plan {
	const {size, pick} = task.options;
	const drawn = pick === undefined ? undefined : yield* drawWords(task, pick);
	const places = drawn?.places ?? shortestPlaces(task);
	return size === 'auto' ? yield* findSize(task, places) : (drawn ?? runOf(task, places));
}

export const runOf = (task: Task, places: readonly number[], size?: GridSize): Run =>
	new Run(wordsAt(task, places), settingsOf(task.options, size), places);

const inOrder = (places: readonly number[]): number[] => places.toSorted((a, b) => a - b);

/** All of them, unless there are more than a run can take. Then the shortest are the ones to try, as most of those fit. */
export function shortestPlaces(task: Task, count = mostWords): number[] {
	return inOrder(
		usablePlaces(task)
			.sort((a, b) => task.pool[a]!.length - task.pool[b]!.length)
			.slice(0, count),
	);
}

/** The entries to draw from: each word once, and only those that letters link to the rest. */
export function drawablePlaces(task: Task): number[] {
	const places = [
		...new Map(
			usablePlaces(task)
				.reverse()
				.map((place) => [task.pool[place], place]),
		).values(),
	];
	return inOrder(largestGroup(wordsAt(task, places)).map((member) => places[member]));
}

function* drawWords(task: Task, count: number): Plan {
	const waiting = new Random(task.options.seed).shuffled(drawablePlaces(task));
	let drawn = waiting.splice(0, count);
	for (let draw = 1; ; draw++) {
		const run = runOf(task, inOrder(drawn));
		if (waiting.length === 0) {
			return run;
		}

		yield {run, children: (2000 + 100 * count) * Math.sqrt(draw), of: 'words'};
		if (run.hasJoinedAll || (task.options.partial && draw === mostPartialDraws)) {
			return run;
		}

		// Those swapped out go to the back of the queue: they may join other company.
		const strays = straysOf(run.fullest.genome).map((word) => run.places[word]);
		waiting.push(...strays);
		drawn = [...drawn.filter((place) => !strays.includes(place)), ...waiting.splice(0, strays.length)];
	}
}

/** Grows from a guess until a square holds the words, then shrinks until one does not. A success is quick, and a failure takes its whole trial. */
function* findSize(task: Task, places: readonly number[]): Plan {
	const words = wordsAt(task, places);
	const children = Math.min(8000 * words.length, 4_000_000 / words.length);
	let tooSmall = Math.max(shortestSide, ...words.map((word) => word.length)) - 1;
	let side = Math.max(sideFor(words, crowding.hard), shortestSide);
	let found: Run | undefined;
	while (side > tooSmall) {
		side = Math.min(side, longestSide);
		const run = runOf(task, places, square(side));
		if (!proveImpossible(words, square(side))) {
			yield {run, children, of: 'size'};
		}

		if (run.hasJoinedAll) {
			found = run;
		} else if (side === longestSide) {
			return run;
		} else {
			tooSmall = side;
		}

		side = found ? found.settings.size.rows - 1 : side + 2;
	}

	return found!;
}
