import type {OwnOperators} from '../../evolution/own/names.js';
import type {Item} from '../../lists/entries/index.js';
import type {Run} from '../../run/run.js';
import {List, type ListSource} from './list.js';
import {Race} from './race.js';
import {labelOf} from './setting-rows.js';
import {stageFor, type RunOptions, type Stage} from './stage.js';

/** The run before the last change of settings, and what was different then. */
export type Previous = {readonly run: Run; readonly label: string};

/**
The words and the settings, and the search that they give. Every change starts the search again.
A change that the rules refuse throws an `InputError`, and leaves everything as it was.
*/
export class Experiment {
	readonly #lists: List[];
	#listIndex = 0;
	#options: RunOptions;
	/** The settings before the last change. Compare still uses them after a new seed, when `previous` is gone. */
	#optionsBefore: RunOptions | undefined;
	#previous: Previous | undefined;
	#stage: Stage | undefined;
	#race: Race | undefined;

	constructor(
		sources: readonly ListSource[],
		options: RunOptions,
		private readonly onRestart: () => void,
	) {
		this.#lists = sources.map((source) => new List(source));
		this.#options = options;
		this.#stage = stageFor(this.list.items, options);
	}

	get lists(): readonly List[] {
		return this.#lists;
	}

	get listIndex(): number {
		return this.#listIndex;
	}

	get list(): List {
		return this.#lists[this.#listIndex];
	}

	get options(): RunOptions {
		return this.#options;
	}

	get previous(): Previous | undefined {
		return this.#previous;
	}

	/** Missing while the list has fewer than two words. */
	get stage(): Stage | undefined {
		return this.#stage;
	}

	/** It is set up when it is first asked for. */
	get race(): Race {
		this.#race ??= new Race(this.list.items, this.#options, this.#optionsBefore);
		return this.#race;
	}

	replay(): void {
		this.restart(this.list.items, this.#options, this.#previous);
	}

	reseed(seed: number): void {
		this.restart(this.list.items, {...this.#options, seed});
	}

	openList(index: number): void {
		this.restart(this.#lists[index].items, this.#options);
		this.#listIndex = index;
	}

	changeWords(items: readonly Item[], options = this.#options): void {
		this.restart(items, options);
		this.list.change(items);
	}

	undo(): void {
		this.restart(this.list.itemsBefore, this.#options);
		this.list.undo();
	}

	/** Puts another reading of the file in the list's place. */
	replaceList(source: ListSource, options: RunOptions): void {
		this.restart(source.entries, options);
		this.#lists[this.#listIndex] = new List(source);
	}

	changeSettings(options: RunOptions): void {
		const before = this.#options;
		this.restart(this.list.items, options, {run: this.#stage!.run, label: labelOf(before, options)});
		this.#optionsBefore = before;
	}

	replaceOperators(own: OwnOperators): void {
		const stage = this.#stage!;
		this.restart(this.list.items, {...this.#options, own}, {run: stage.run, label: 'your files as they were'});
		this.#optionsBefore &&= {...this.#optionsBefore, own};
	}

	private restart(items: readonly Item[], options: RunOptions, previous?: Previous): void {
		// This line may throw, so it comes first.
		this.#stage = stageFor(items, options);
		this.#options = options;
		this.#previous = previous;
		this.#race = undefined;
		this.onRestart();
	}
}
