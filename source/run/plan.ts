// Which runs a task takes. Most take one; drawing words from a pool and choosing a size each take some trials first.
// A trial's length is counted in children, never in seconds, so that a seed repeats the choice.
import {crowding, crowdingOf, sideFor} from '../crossword/capacity.js';
import {letterGroups, proveImpossible} from '../crossword/impossible.js';
import {longestSide, shortestSide, square, type GridSize} from '../crossword/size.js';
import {Random} from '../evolution/random.js';
import {Run} from './run.js';
import {largestGrid, mostWords, requiredPlaces, settingsOf, usablePlaces, wordsAt, type Task} from './task.js';

/** A run that goes on until it has joined every word, or has made so many children. */
export type Trial = {readonly run: Run; readonly children: number; readonly of: 'words' | 'size'};

/** Yields trials, and returns the run that is to give the answer. */
export type Plan = Generator<Trial, Run, void>;

/** A draw that will not join is widened to so many times the words wanted, and the search chooses among them. */
const widenings = [1, 1.25, 2];

/** Letters for each cell. Nearly any list joins at once on a grid this empty. */
const roomyCrowding = 0.33;

/** A draw that has room joins well within this. */
const drawChildren = (count: number): number => 1000 + 80 * count;

export function* planFor(task: Task): Plan {
	const {size, pick} = task.options;
	const drawn = pick === undefined ? undefined : yield* drawWords(task, pick);
	if (size !== 'auto') {
		return drawn ?? runOf(task, shortestPlaces(task));
	}

	return yield* findSize(task, drawn ? chosenIn(drawn) : shortestPlaces(task));
}

export function runOf(task: Task, places: readonly number[], size?: GridSize): Run {
	const quota = Math.min(task.options.pick ?? Infinity, places.length);
	const required = requiredPlaces(task).map((place) => places.indexOf(place));
	return new Run(wordsAt(task, places), {...settingsOf(task.options, size, quota), quota, required}, places, task);
}

const inOrder = (places: readonly number[]): number[] => places.toSorted((a, b) => a - b);

/** The required entries, and then the first of the others, up to so many. */
function firstOf(task: Task, others: readonly number[], count: number): number[] {
	return inOrder([...new Set([...requiredPlaces(task), ...others])].slice(0, count));
}

/**
All of them, unless there are more than a run can take. Then the shortest are the ones to try, as most of those fit.
*/
export function shortestPlaces(task: Task, count = mostWords, among = usablePlaces(task)): number[] {
	const clueless = (place: number): number => (task.clued?.has(place) ? 0 : 1);
	const shortestFirst = among.toSorted(
		(a, b) => task.pool[a]!.length - task.pool[b]!.length || clueless(a) - clueless(b),
	);
	return firstOf(task, shortestFirst, count);
}

/** The entries to draw from: each word once, and only those that letters link to the required ones, or else to most. */
export function drawablePlaces(task: Task): number[] {
	const firstPlaces = new Map(
		usablePlaces(task)
			.reverse()
			.map((place) => [task.pool[place], place]),
	);
	const places = [...firstPlaces.values()];
	const groups = letterGroups(wordsAt(task, places)).map((group) => group.map((member) => places[member]));
	const [required] = requiredPlaces(task);
	return inOrder(groups.find((group) => group.includes(required)) ?? groups[0]);
}

/**
Where there is room, the first draw joins and so is wholly random. The last resort is the search that `--partial` makes.
*/
function* drawWords(task: Task, count: number): Plan {
	const drawable = drawablePlaces(task);
	const shuffled = new Random(task.options.seed).shuffled(drawable);
	const drawSizes = widenings.map((factor) => Math.min(Math.ceil(factor * count), mostWords));
	for (const drawSize of drawSizes.filter((drawSize) => drawSize < drawable.length)) {
		const drawn = firstOf(task, shuffled, drawSize);
		const easiest = wordsAt(task, shortestPlaces(task, count, drawn));
		if (crowdingOf(easiest, largestGrid(task.options)) <= crowding.hard) {
			const run = runOf(task, drawn);
			yield {run, children: drawChildren(count), of: 'words'};
			if (run.hasJoinedAll) {
				return run;
			}
		}
	}

	const whole = runOf(task, shortestPlaces(task, mostWords, drawable));
	if (task.options.size === 'auto' && whole.words.length > count) {
		// The words must be settled before a size can be looked for.
		yield {run: whole, children: task.options.partial ? drawChildren(count) : Infinity, of: 'words'};
	}

	return whole;
}

const chosenIn = ({places, answer, hasJoinedAll}: Run): readonly number[] =>
	hasJoinedAll ? answer.judged.map((word) => places[word]) : places;

/**
Starts on a square with plenty of room, so that there is an answer early, and grows it if need be.
Then it shrinks the square until one fails. A success is quick, and only a failure takes its whole trial.
*/
function* findSize(task: Task, places: readonly number[]): Plan {
	const words = wordsAt(task, places);
	const children = Math.min(8000 * words.length, 4_000_000 / words.length);
	let tooSmall = Math.max(shortestSide, ...words.map((word) => word.length)) - 1;
	let side = Math.max(sideFor(words, roomyCrowding), tooSmall + 3);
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
