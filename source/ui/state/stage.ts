import {warningsFor} from '../../answers/outcome.js';
import {taskOf, type Requirement} from '../../lists/entries/required.js';
import {entriesOf, type Entries, type Item} from '../../lists/entries/index.js';
import type {Best, Run} from '../../run/run.js';
import {Search} from '../../run/search.js';
import type {SearchOptions} from '../../run/task.js';

export type RunOptions = SearchOptions & Requirement;

/**
A search with its list, and its best grid at the time of the last frame.
The search may have a newer one by now, but `s` saves what the user sees.
*/
export class Stage {
	readonly search: Search;
	readonly entries: Entries;
	readonly warnings: readonly string[];
	#run: Run;
	#latest: Best;

	/** Throws an `InputError` if the rules refuse the list. */
	constructor(items: readonly Item[], options: RunOptions) {
		this.entries = entriesOf(items, options);
		this.search = new Search({...taskOf(this.entries.entries, options), isWatched: true});
		// The search tries this proof only late. A paused or slow view would show a hopeless list for a long time.
		this.search.decide();
		this.warnings = warningsFor(this.search.task);
		this.#run = this.search.run;
		this.#latest = this.#run.bests[0];
	}

	get run(): Run {
		return this.#run;
	}

	get latest(): Best {
		return this.#latest;
	}

	/** Call before each frame. */
	catchUp(): void {
		this.#run = this.search.run;
		this.#latest = this.#run.bests.at(-1)!;
	}
}

/** There is no stage while the list has too few words for a run. */
export const stageFor = (items: readonly Item[], options: RunOptions): Stage | undefined =>
	items.length < 2 ? undefined : new Stage(items, options);
