import {warningsFor} from '../../answers/outcome.js';
import {taskOf, type Requirement} from '../../lists/entries/required.js';
import {entriesOf, type Entries, type Item} from '../../lists/entries/index.js';
import type {Best, Run} from '../../run/run.js';
import {Search} from '../../run/search.js';
import {snapshotOf} from '../../run/snapshot.js';
import type {SearchOptions} from '../../run/task.js';
import type {Scene} from './scene.js';

export type RunOptions = SearchOptions & Requirement;

/**
A search with its list, and what it showed in the last frame.
The search may have gone on since, but `s` saves what the user sees.
*/
export class Stage {
	readonly search: Search;
	readonly entries: Entries;
	readonly warnings: readonly string[];
	#present: Scene;
	#past: Scene | undefined;

	/** Throws an `InputError` if the rules refuse the list. */
	constructor(items: readonly Item[], options: RunOptions) {
		this.entries = entriesOf(items, options);
		this.search = new Search({...taskOf(this.entries.entries, options), isWatched: true});
		// The search tries this proof only late. A paused or slow view would show a hopeless list for a long time.
		this.search.decide();
		this.warnings = warningsFor(this.search.task);
		this.#present = this.presentScene();
	}

	get scene(): Scene {
		return this.#past ?? this.#present;
	}

	get run(): Run {
		return this.scene.run;
	}

	/** The best layouts that the run has had, without the one that it shows now. */
	get earlierBests(): Best[] {
		return this.run.bests.filter(({individual}) => individual !== this.#present.individual);
	}

	/** Call before each frame. */
	catchUp(): void {
		this.#present = this.presentScene();
	}

	/** Goes through the earlier bests. After the last of them comes the present. */
	recall(direction: 1 | -1): void {
		const {earlierBests, scene} = this;
		const place = scene.recalled ? earlierBests.indexOf(scene.recalled) : earlierBests.length;
		const recalled = earlierBests.at(Math.max(0, place + direction));
		this.#past = recalled && {...this.sceneOf(recalled), recalled, isFinal: false};
	}

	returnToPresent(): void {
		this.#past = undefined;
	}

	/** The best of a run seldom changes. So until it is valid, each generation's fittest shows how the search drifts. */
	private presentScene(): Scene {
		const {run, ending} = this.search;
		const best = this.sceneOf(run.bests.at(-1)!);
		if (ending !== undefined || best.snapshot.verdict.valid) {
			return {...best, isFinal: ending !== undefined};
		}

		const [individual] = run.generation.population;
		return {...best, individual, snapshot: snapshotOf(individual, run.words, run.settings), isFinal: false};
	}

	private sceneOf(best: Best): Omit<Scene, 'isFinal'> {
		const {run} = this.search;
		return {run, entries: this.entries, individual: best.individual, snapshot: run.snapshot(best)};
	}
}

/** There is no stage while the list has too few words for a run. */
export const stageFor = (items: readonly Item[], options: RunOptions): Stage | undefined =>
	items.length < 2 ? undefined : new Stage(items, options);
