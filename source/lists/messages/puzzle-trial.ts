// Whether a reading would end in a puzzle. Flags that read a file are no help if the next command fails too.
import {crowding, crowdingOf} from '../../crossword/capacity.js';
import {unlessRefused} from '../../errors/input-error.js';
import {largestGrid, mayLeaveOut} from '../../run/task.js';
import {givesSheet} from '../../run/ways-out.js';
import {usableWordsOf, type Entry} from '../entries/index.js';
import {taskOf, type Requirement} from '../entries/required.js';

/** For a pool, enough for `--pick` to draw twice. A list that needs more is offered with `--partial`, which always ends. */
const trialChildren = (wordCount: number): number => Math.min(200 * wordCount, 6000);

/** What is left of a list that is mostly faults is no crossword that anyone meant. */
export function hasEnoughWords(entries: readonly Entry[], fewest: number): boolean {
	const usable = usableWordsOf(entries);
	return new Set(usable).size >= fewest && usable.length * 3 >= entries.length;
}

export function givesPuzzle(entries: readonly Entry[], rules: Requirement, fewest: number): boolean {
	const {partial, pick, require, letters, digits, articles} = rules;
	const size = largestGrid(rules);
	const words = usableWordsOf(entries);
	if (!hasEnoughWords(entries, fewest) || (!mayLeaveOut(rules) && crowdingOf(words, size) > crowding.hard)) {
		return false;
	}

	const options = {
		size,
		partial,
		pick,
		require,
		letters,
		digits,
		articles,
		seed: 1,
		budget: trialChildren(words.length),
	};
	const task = unlessRefused(() => taskOf(entries, options));
	return task !== undefined && givesSheet(task, Math.min(fewest, pick ?? Infinity));
}
