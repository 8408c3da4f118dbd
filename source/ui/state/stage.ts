import {warningsFor} from '../../answers/outcome.js';
import {taskOf, type Requirement} from '../../lists/required.js';
import {entriesOf, type Entries, type Item} from '../../lists/entries.js';
import type {Best, Run} from '../../run/run.js';
import {Search} from '../../run/search.js';
import type {SearchOptions} from '../../run/task.js';

export type RunOptions = SearchOptions & Requirement;

/**
A search with its list, and the best as of the last frame.
The run may have a newer one, but `s` saves what the user sees.
*/
export type Stage = {
	readonly search: Search;
	readonly entries: Entries;
	readonly warnings: readonly string[];
	run: Run;
	latest: Best;
};

/** Nothing while there are too few words for a run. Throws if the rules refuse the list. */
export function stageFor(items: readonly Item[], options: RunOptions): Stage | undefined {
	if (items.length < 2) {
		return undefined;
	}

	const entries = entriesOf(items, options);
	const search = new Search({...taskOf(entries.entries, options), isWatched: true});
	// A paused or slow view would keep a hopeless list on screen for long before the search came to doubt it.
	search.decide();
	return {
		search,
		entries,
		warnings: warningsFor(search.task),
		run: search.run,
		latest: search.run.bests[0],
	};
}
