import {InputError} from '../../errors/input-error.js';
import type {Entries} from '../../lists/entries.js';
import {answerOf, type Answer} from '../../run/outcome.js';
import type {Best, Run} from '../../run/run.js';
import type {Search} from '../../run/search.js';
import type {Snapshot} from '../../run/snapshot.js';
import type {SearchOptions} from '../../run/task.js';
import {Chooser} from './chooser.js';
import {cycled} from './cycled.js';
import {Line} from './line.js';
import {List, type ListSource} from './list.js';
import {faster, slower} from './pace.js';
import {Panel} from './panel.js';
import {Player} from './player.js';
import {Race} from './race.js';
import {stageFor, type RunOptions, type Stage} from './stage.js';

export const viewNames = ['Best', 'Population', 'Breeding', 'Words', 'Compare'] as const;
export type ViewName = (typeof viewNames)[number];

export type Message = {readonly text: string; readonly ok: boolean};

/** The grid on screen, with all that it takes to write it. */
export type Shown = {
	readonly list: List;
	readonly entries: Entries;
	readonly answer: Answer;
	readonly options: RunOptions;
};

/** What the view asks of the world outside it. */
export type Host = {
	readonly save: (shown: Shown) => Message;
	readonly export: (shown: Shown) => Message;
	readonly newSeed: () => number;
	readonly suspend: () => void;
	/** Reads settings as the flags of those names are read. Throws an `InputError` for a bad one. */
	readonly readSettings: (texts: Record<string, string | undefined>) => Partial<SearchOptions>;
};

export type SessionOptions = {readonly search: RunOptions; readonly paused?: boolean; readonly pace?: number};

/** The run before the last change of settings, and what was different then. */
export type Previous = {readonly run: Run; readonly label: string};

/** Everything that is on screen, and what a key can do to it. editing.ts has the keys that change the task. */
export class Session {
	readonly player: Player;
	readonly lists: List[];
	options: RunOptions;
	view: ViewName = 'Best';
	helpShown = false;
	listIndex = 0;
	/**
	What is chosen in the Words, Population and Breeding views.
	Child 0 is the best so far, and the population follows from 1.
	*/
	selected = {word: 0, individual: 0, child: 0};
	message: Message | undefined;
	/** An earlier best, while the user looks back. */
	recalled: Best | undefined;
	previous: Previous | undefined;
	/** The settings before the last change. They outlast a new seed, as the run that they gave does not. */
	optionsBefore: RunOptions | undefined;
	line: Line | undefined;
	panel: Panel | undefined;
	chooser: Chooser | undefined;

	private stage: Stage | undefined;
	private startedRace: Race | undefined;
	private revision = 0;
	private readonly listeners = new Set<() => void>();

	constructor(
		sources: readonly ListSource[],
		options: SessionOptions,
		readonly host: Host,
	) {
		this.lists = sources.map((source) => new List(source));
		this.options = options.search;
		this.player = new Player(() => {
			this.redraw();
		}, options);
		this.start(stageFor(this.list.items, this.options));
		this.askIfInDoubt();
		this.line = this.hasRun || this.chooser ? undefined : new Line();
		this.player.isHeld = this.chooser !== undefined;
	}

	/** False while the list has fewer than two words. The getters of the run may be used only if it is true. */
	get hasRun(): boolean {
		return this.stage !== undefined;
	}

	get search(): Search {
		return this.stage!.search;
	}

	get run(): Run {
		return this.stage!.run;
	}

	get entries(): Entries {
		return this.stage!.entries;
	}

	get shown(): Best {
		return this.recalled ?? this.stage!.latest;
	}

	get snapshot(): Snapshot {
		return this.run.snapshot(this.shown);
	}

	/** Only while the Compare view is chosen. */
	get race(): Race | undefined {
		if (this.view !== 'Compare' || !this.hasRun) {
			return undefined;
		}

		this.startedRace ??= new Race(this.list.items, this.options, this.optionsBefore);
		return this.startedRace;
	}

	get list(): List {
		return this.lists[this.listIndex];
	}

	get notices(): string[] {
		return [...(this.stage?.warnings ?? []), ...this.list.source.notices];
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	readonly getRevision = (): number => this.revision;

	redraw(): void {
		if (this.stage) {
			this.stage.run = this.search.run;
			this.stage.latest = this.run.bests.at(-1)!;
		}

		this.player.race = this.race;
		this.player.isHeld = this.chooser !== undefined;
		this.revision++;
		for (const listener of this.listeners) {
			listener();
		}
	}

	togglePause(): void {
		this.player.paused = !this.player.paused;
		this.recalled = undefined;
	}

	step(): void {
		this.player.paused = true;
		this.recalled = undefined;
		this.search.step();
	}

	changePace(direction: 1 | -1): void {
		this.player.chosenPace = (direction > 0 ? faster : slower)(this.player.pace);
	}

	reseed(): void {
		this.options = {...this.options, seed: this.host.newSeed()};
		this.start(stageFor(this.list.items, this.options));
	}

	replay(): void {
		this.start(stageFor(this.list.items, this.options), this.previous);
	}

	/** Looking back pauses the run, so that the grids stay put. */
	recall(direction: 1 | -1): void {
		const {bests} = this.search.run;
		const place = Math.max(0, bests.indexOf(this.shown) + direction);
		this.player.paused ||= direction < 0 && !this.search.ending;
		this.recalled = place < bests.length - 1 ? bests[place] : undefined;
	}

	changeList(direction: 1 | -1): void {
		if (this.lists.length === 1) {
			this.message = {text: 'There is only this list. Start evocross on a folder to move between lists.', ok: true};
			return;
		}

		// A list that the present settings refuse is passed over.
		for (const step of this.lists.keys()) {
			const index = cycled(this.listIndex, direction * (step + 1), this.lists.length);
			const isShown = this.attempt(() => {
				this.start(stageFor(this.lists[index].items, this.options));
			}, `Passed over ${this.lists[index].source.name}: `);
			if (isShown) {
				this.listIndex = index;
				this.selected = {word: 0, individual: 0, child: 0};
				this.askIfInDoubt();
				return;
			}
		}
	}

	changeView(direction: 1 | -1): void {
		this.showView(viewNames[cycled(viewNames.indexOf(this.view), direction, viewNames.length)]);
	}

	showView(view: ViewName): void {
		this.view = view;
		this.helpShown = false;
	}

	showHelp(shown: boolean): void {
		this.helpShown = shown;
	}

	select(direction: 1 | -1): void {
		const {words, settings} = this.run;
		const choices = [
			{view: 'Population', what: 'individual', count: settings.population},
			{view: 'Breeding', what: 'child', count: 1 + settings.population},
			{view: 'Words', what: 'word', count: words.length},
		] as const;
		const choice = choices.find(({view}) => view === this.view);
		if (choice) {
			this.selected[choice.what] = cycled(this.selected[choice.what], direction, choice.count);
		}
	}

	write(what: 'save' | 'export'): void {
		const {list, entries, options} = this;
		this.message = this.host[what]({
			list,
			entries,
			options,
			answer: answerOf(this.run, this.snapshot),
		});
	}

	openLine(): void {
		this.line = new Line();
		this.helpShown = false;
	}

	openPanel(): void {
		this.panel = new Panel(this.options);
		this.helpShown = false;
	}

	openChooser(): void {
		const {bytes, pins} = this.list.source;
		const chooser = bytes && new Chooser(bytes, {...this.options, ...pins});
		this.chooser = chooser?.choices.length ? chooser : undefined;
		this.message = this.chooser ? undefined : {text: 'This list was not read from a file.', ok: true};
		this.helpShown = false;
	}

	close(): void {
		this.chooser = undefined;
		this.line = undefined;
		this.panel = undefined;
	}

	start(stage: Stage | undefined, previous?: Previous): void {
		this.stage = stage;
		this.previous = previous;
		this.startedRace = undefined;
		this.recalled = undefined;
		this.selected = {
			word: Math.max(Math.min(this.selected.word, (stage?.run.words.length ?? 0) - 1), 0),
			individual: Math.min(this.selected.individual, (stage?.run.settings.population ?? 1) - 1),
			child: 0,
		};
		this.player.start(stage?.search);
	}

	/** Bad input is a message, since the lecture must go on. */
	attempt(action: () => void, lead = ''): boolean {
		try {
			action();
			return true;
		} catch (error) {
			if (!(error instanceof InputError)) {
				throw error;
			}

			this.message = {text: lead + error.message.replace(/^(?=has )/, 'The list '), ok: false};
			return false;
		}
	}

	private askIfInDoubt(): void {
		if (this.list.source.needsChoice) {
			this.openChooser();
		}
	}
}
