import {Failure, orFailure} from '../../errors/failure.js';
import {unlessRefused} from '../../errors/input-error.js';
import {taskOf} from '../../lists/entries/required.js';
import {entriesOf, type Item} from '../../lists/entries/index.js';
import {presets} from '../../evolution/settings.js';
import {differenceBetween, lapOf, type Difference, type Lap} from '../../run/comparison.js';
import {outcomeOf} from '../../run/outcome.js';
import {Search} from '../../run/search.js';
import {algorithmOf, budgetOf, defaultRuns, lapTask, withSeeds, type Task} from '../../run/task.js';
import {labelOf} from './setting-rows.js';
import type {RunOptions} from './stage.js';

export type Side = {readonly label: string; readonly tasks: readonly Task[]; readonly laps: Lap[]};

/**
What `evocross compare` does for two settings, a little at a time.
The first side is the rival, and the second the present settings.
*/
export class Race {
	readonly sides: readonly [Side, Side];
	readonly budget: number;
	readonly seeds = defaultRuns;
	/** Once every seed has been run. */
	difference: Difference | undefined;
	/** What went wrong in a user's operator. It ends the race. */
	fault: string | undefined;

	/** The race waits once so many seeds are done. */
	private allowed = Infinity;
	private search: Search | undefined;

	constructor(items: readonly Item[], options: RunOptions, before: RunOptions | undefined) {
		const taskUnder = (rules: RunOptions): Task => taskOf(entriesOf(items, rules).entries, rules);
		// Words that were added since may not fit the grid of before.
		const earlier = before && unlessRefused(() => taskUnder(before));
		const [rival, own] = [earlier ?? taskUnder(withCrossoverToggled(options)), taskUnder(options)];
		this.budget = budgetOf([rival.options, own.options]);
		const hasOtherFiles = rival.options.own !== own.options.own;
		const sideOf = (task: Task, other: Task, files: string): Side => ({
			label: [hasOtherFiles && files, labelOf(task.options, other.options)].filter(Boolean).join(', '),
			tasks: withSeeds(lapTask(task, this.budget), this.seeds),
			laps: [],
		});
		this.sides = [sideOf(rival, own, 'your files before'), sideOf(own, rival, 'your files now')];
	}

	get seedsDone(): number {
		return this.sides[1].laps.length;
	}

	get isRunning(): boolean {
		return this.fault === undefined && this.seedsDone < Math.min(this.allowed, this.seeds);
	}

	togglePause(): void {
		this.allowed = this.isRunning ? this.seedsDone : Infinity;
	}

	allowOneSeed(): void {
		this.allowed = this.seedsDone + 1;
	}

	/** Searches until a run ends or the deadline comes, and tells whether a run ended. */
	advance(deadline: number): boolean {
		const hasEnded = orFailure(() => this.searchUntil(deadline));
		this.fault = hasEnded instanceof Failure ? hasEnded.message : undefined;
		return hasEnded !== false;
	}

	private searchUntil(deadline: number): boolean {
		const [rival, own] = this.sides;
		const {tasks, laps} = rival.laps.length > own.laps.length ? own : rival;
		this.search ??= new Search(tasks[laps.length]);
		if (!this.search.finish(() => performance.now() >= deadline).ending) {
			return false;
		}

		laps.push(lapOf(outcomeOf(this.search, {advised: false})));
		this.search = undefined;
		this.difference = this.seedsDone === this.seeds ? differenceBetween(rival.laps, own.laps) : undefined;
		return true;
	}
}

function withCrossoverToggled(options: RunOptions): RunOptions {
	const isOn = algorithmOf(options).crossoverRate > 0;
	return {...options, crossoverRate: isOn ? 0 : presets[options.preset ?? 'tuned'].crossoverRate};
}
