// Which proofs apply to a task. Each gives the reason why there is no crossword, or nothing.
import {isExhausted} from '../crossword/exhaustion.js';
import {proveImpossible, proveNoPair, proveNoRoom} from '../crossword/impossible.js';
import {sizeLabel, type GridSize} from '../crossword/size.js';
import {drawablePlaces, shortestPlaces} from './plan.js';
import {largestGrid, mayLeaveOut, usablePlaces, wordsAt, type Task} from './task.js';

export function quickProof(task: Task): string | undefined {
	const {options} = task;
	const size = largestGrid(options);
	if (!mayLeaveOut(options)) {
		return proveImpossible(wordsAt(task, usablePlaces(task)), size);
	}

	return proveUnmet(task, size) ?? (options.partial ? proveNoTwo(task, size) : proveNoDraw(task, options.pick!, size));
}

/** Also tries every layout, which only a small list allows. */
export function thoroughProof(words: readonly string[], size: GridSize): string | undefined {
	const exhausted = `every way to cross these ${words.length} words on ${sizeLabel(size)} was tried, and each breaks a rule`;
	return proveImpossible(words, size) ?? (isExhausted(words, size) ? exhausted : undefined);
}

const named = (words: readonly string[]): string => words.map((word) => `"${word}"`).join(', ');

function proveUnmet(task: Task, size: GridSize): string | undefined {
	const {required = []} = task;
	if (required.length === 0) {
		return undefined;
	}

	const linked = wordsAt(task, drawablePlaces(task));
	const isAlone = task.pool.filter((word) => word !== undefined && linked.includes(word)).length < 2;
	if (isAlone) {
		return `the required "${required[0]}" shares no letter with any other word`;
	}

	const apart = required.filter((word) => !linked.includes(word));
	if (apart.length > 0) {
		return `no shared letters link the required ${named(apart)} to "${required[0]}"`;
	}

	const areAll = task.options.pick === required.length;
	const proof = areAll ? proveImpossible(required, size) : proveNoRoom(required, size);
	return proof && `with only the required ${named(required)}, ${proof}`;
}

function proveNoTwo(task: Task, size: GridSize): string | undefined {
	const places = task.options.pick === undefined ? shortestPlaces(task) : drawablePlaces(task);
	return proveNoPair(wordsAt(task, places), size);
}

function proveNoDraw(task: Task, count: number, size: GridSize): string | undefined {
	const shortest = wordsAt(task, shortestPlaces(task, count, drawablePlaces(task)));
	if (shortest.length < count) {
		return `shared letters link only ${shortest.length} of the words, and ${count} are wanted`;
	}

	const noRoom = proveNoRoom(shortest, size);
	return noRoom && `even with its ${count} shortest words, ${noRoom}`;
}
