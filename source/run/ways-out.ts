// What would get a crossword out of a task that failed. Each way is tried before it is offered.
import {crowding, crowdingOf, sideFor} from '../crossword/capacity.js';
import {longestSide, square} from '../crossword/size.js';
import {Search} from './search.js';
import {largestGrid, type Liberties} from './task.js';

const trialChildren = 16_000;

export type WaysOut = {
	/** Each of these, added to the task, gave a valid crossword. */
	readonly changes: readonly Liberties[];
	/** Whether the same task might still succeed. */
	readonly mayBeLuck: boolean;
};

export function waysOutOf(search: Search): WaysOut {
	const {
		task,
		run: {words, fullest},
	} = search;
	const size = largestGrid(task.options);
	const crowded = crowdingOf(words, size);
	const works = (change: Liberties): boolean => {
		const trial = new Search({...task, options: {...task.options, ...change, timeLimit: Infinity}});
		const isValid = (): boolean => (trial.fallback ?? trial.run).firstValid !== undefined;
		trial.finish(() => isValid() || trial.generations * trial.run.settings.population > trialChildren);
		return isValid();
	};

	const side = Math.max(size.columns, size.rows);
	const sides = new Set(
		[Math.max(sideFor(words, crowding.easy), side + 2), longestSide].map((wanted) => Math.min(wanted, longestSide)),
	);
	const sizes = [...sides]
		.map((wanted) => square(wanted))
		.filter((larger) => crowdingOf(words, larger) < Math.min(crowded, crowding.full));
	const fitting = Math.floor((words.length * crowding.easy) / crowded);
	const joined = search.impossible ? fitting : words.length - fullest.strays;
	const counts = [Math.min(fitting, joined), Math.floor(0.7 * Math.min(fitting, joined))].filter(
		(count) => crowded > crowding.easy && count >= 2,
	);

	const changes = [[{partial: true}], sizes.map((size) => ({size})), counts.map((pick) => ({pick}))].flatMap(
		(choices: Liberties[]) => choices.find((change) => works(change)) ?? [],
	);
	return {changes, mayBeLuck: !search.impossible && crowded <= crowding.full};
}
