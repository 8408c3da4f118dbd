import type {OwnOperators} from '../../evolution/own/names.js';
import type {Item} from '../../lists/entries/index.js';
import type {Run} from '../../run/run.js';
import {List, type ListSource} from './list.js';
import {Race} from './race.js';
import {labelOf} from './setting-rows.js';
import {stageFor, type RunOptions, type Stage} from './stage.js';

/** The run before the last change of settings, and what was different then. */
export type Previous = {readonly run: Run; readonly label: string};

/** Only the options that differ from the present ones. So a new seed, say, holds for both. */
export type OtherOptions = Partial<RunOptions>;

/** What `u` can undo: an edit of a list, or a change of the settings. */
type Change = {readonly list: List} | {readonly before: OtherOptions; readonly rivalBefore: OtherOptions | undefined};

/**
The words and the settings, and the search that they give. Every change starts the search again.
A change that the rules refuse throws an `InputError`, and leaves everything as it was.
*/
export class Experiment {
	readonly #lists: List[];
	readonly #changes: Change[] = [];
	#listIndex = 0;
	#options: RunOptions;
	/** What Compare sets against the present options. It stays after a new seed, when `previous` is gone. */
	#rival: OtherOptions | undefined;
	#previous: Previous | undefined;
	#stage: Stage | undefined;
	#race: Race | undefined;

	constructor(
		sources: readonly ListSource[],
		private readonly firstOptions: RunOptions,
		private readonly onRestart: () => void,
		rival?: OtherOptions,
	) {
		this.#lists = sources.map((source) => new List(source));
		this.#options = firstOptions;
		this.#rival = rival;
		this.#stage = stageFor(this.list.items, firstOptions);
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
		this.#race ??= new Race(this.list.items, this.#options, this.#rival && {...this.#options, ...this.#rival});
		return this.#race;
	}

	get canUndo(): boolean {
		return this.lastChange !== undefined;
	}

	/** Whether the words, the settings and the seed are those that it began with. */
	get isUnchanged(): boolean {
		return this.#changes.length === 0 && this.#options.seed === this.firstOptions.seed;
	}

	/** An edit of another list is undone only when that list is on screen. */
	private get lastChange(): Change | undefined {
		return this.#changes.findLast((change) => !('list' in change) || change.list === this.list);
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
		this.#changes.push({list: this.list});
	}

	changeSettings(options: RunOptions): void {
		const before = differenceOf(this.#options, options);
		this.restart(this.list.items, options, {run: this.#stage!.run, label: labelOf(this.#options, options)});
		this.#changes.push({before, rivalBefore: this.#rival});
		this.#rival = before;
	}

	undo(): void {
		const change = this.lastChange!;
		if ('list' in change) {
			this.restart(this.list.itemsBefore, this.#options);
			this.list.undo();
		} else {
			this.restart(this.list.items, {...this.#options, ...change.before});
			this.#rival = change.rivalBefore;
		}

		this.#changes.splice(this.#changes.lastIndexOf(change), 1);
	}

	/** Puts another reading of the file in the list's place. */
	replaceList(source: ListSource, options: RunOptions): void {
		this.restart(source.entries, options);
		this.#lists[this.#listIndex] = new List(source);
	}

	replaceOperators(own: OwnOperators): void {
		const {run, search} = this.#stage!;
		const before = {own: this.#options.own};
		// An operator that failed is nothing to compare with, so the one before it stays.
		const hadFailed = (search.fault ?? this.#race?.fault) !== undefined;
		const previous = hadFailed ? this.#previous : {run, label: 'your files as they were'};
		this.restart(this.list.items, {...this.#options, own}, previous);
		this.#rival = hadFailed ? this.#rival : before;
	}

	/** Makes the rival's whole run, and shows it as the run before. */
	runRival(): void {
		const options = {...this.#options, ...this.#rival};
		const {run} = stageFor(this.list.items, options)!.search.finish();
		this.#previous = {run, label: labelOf(options, this.#options)};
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

function differenceOf(options: RunOptions, others: RunOptions): OtherOptions {
	const names = Object.keys({...options, ...others}) as Array<keyof RunOptions>;
	const differing = names.filter((name) => options[name] !== others[name]);
	return Object.fromEntries(differing.map((name) => [name, options[name]]));
}
