import {Failure} from '../../errors/failure.js';
import {InputError} from '../../errors/input-error.js';
import type {Entries} from '../../lists/entries/index.js';
import {answerOf} from '../../run/outcome.js';
import type {Best, Run} from '../../run/run.js';
import type {Search} from '../../run/search.js';
import type {Snapshot} from '../../run/snapshot.js';
import {Chooser} from './chooser.js';
import {carriedInto, firstOfEach, moved, type Cursor} from './cursor.js';
import {cycled} from './cycled.js';
import {Experiment} from './experiment.js';
import type {Host, Message} from './host.js';
import {Line} from './line.js';
import type {List, ListSource} from './list.js';
import type {Mode} from './mode.js';
import {Panel} from './panel.js';
import {Player} from './player.js';
import type {Race} from './race.js';
import type {RunOptions} from './stage.js';

export const viewNames = ['Best', 'Population', 'Breeding', 'Words', 'Compare'] as const;
export type ViewName = (typeof viewNames)[number];

/** What ↑ and ↓ choose in each view. */
const choices = new Map<ViewName, keyof Cursor>([
	['Population', 'individual'],
	['Breeding', 'child'],
	['Words', 'word'],
]);

export type SessionOptions = {readonly search: RunOptions; readonly paused?: boolean; readonly pace?: number};

/** What is on screen, and what a key can do to it. The words and the settings are in `experiment`. */
export class Session {
	readonly player: Player;
	readonly experiment: Experiment;

	#view: ViewName = 'Best';
	#mode: Mode = {name: 'run'};
	#selected = firstOfEach;
	#message: Message | undefined;
	#knownFault: Error | string | undefined;
	#recalled: Best | undefined;
	#revision = 0;
	readonly #listeners = new Set<() => void>();

	constructor(
		sources: readonly ListSource[],
		options: SessionOptions,
		readonly host: Host,
	) {
		this.player = new Player(() => {
			this.redraw();
		}, options);
		this.experiment = new Experiment(sources, options.search, () => {
			this.showNewRun();
		});
		this.showNewRun();
		if (!this.hasRun) {
			this.openLine();
		}

		this.askIfInDoubt();
		this.redraw();
	}

	get view(): ViewName {
		return this.#view;
	}

	get mode(): Mode {
		return this.#mode;
	}

	get line(): Line | undefined {
		return this.#mode.name === 'typing' ? this.#mode.line : undefined;
	}

	get panel(): Panel | undefined {
		return this.#mode.name === 'settings' ? this.#mode.panel : undefined;
	}

	get chooser(): Chooser | undefined {
		return this.#mode.name === 'preview' ? this.#mode.chooser : undefined;
	}

	get selected(): Cursor {
		return this.#selected;
	}

	/** The answer to the last key, if it had one. */
	get message(): Message | undefined {
		return this.#message;
	}

	/** An earlier best, while the user looks back. */
	get recalled(): Best | undefined {
		return this.#recalled;
	}

	get list(): List {
		return this.experiment.list;
	}

	get options(): RunOptions {
		return this.experiment.options;
	}

	get notices(): string[] {
		return [...(this.experiment.stage?.warnings ?? []), ...this.list.source.notices];
	}

	/** False while the list has fewer than two words. The five getters below may be used only if it is true. */
	get hasRun(): boolean {
		return this.experiment.stage !== undefined;
	}

	get search(): Search {
		return this.experiment.stage!.search;
	}

	get run(): Run {
		return this.experiment.stage!.run;
	}

	get entries(): Entries {
		return this.experiment.stage!.entries;
	}

	get shown(): Best {
		return this.#recalled ?? this.experiment.stage!.latest;
	}

	get snapshot(): Snapshot {
		return this.run.snapshot(this.shown);
	}

	/** Only while the Compare view is chosen. */
	get race(): Race | undefined {
		return this.#view === 'Compare' && this.hasRun ? this.experiment.race : undefined;
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	};

	readonly getRevision = (): number => this.#revision;

	redraw(): void {
		this.experiment.stage?.catchUp();
		this.dropOutdatedMessage();
		this.player.attend({race: this.race, isHeld: this.#mode.name === 'preview'});
		this.#revision++;
		for (const listener of this.#listeners) {
			listener();
		}
	}

	/** A finished run goes on polishing. Any other run that has ended shows no pause, so it must not get one. */
	togglePause(): void {
		this.#recalled = undefined;
		if (this.search.canPolishFurther) {
			this.search.polishFurther();
			this.player.resume();
		} else if (this.player.paused) {
			this.player.resume();
		} else if (!this.search.ending) {
			this.player.pause();
		}
	}

	step(): void {
		this.player.pause();
		this.#recalled = undefined;
		this.search.step();
	}

	/** Looking back pauses the run, so that the list of earlier grids does not change meanwhile. */
	recall(direction: 1 | -1): void {
		const {bests} = this.search.run;
		const place = Math.max(0, bests.indexOf(this.shown) + direction);
		this.#recalled = place < bests.length - 1 ? bests[place] : undefined;
		if (direction < 0 && !this.search.ending) {
			this.player.pause();
		}
	}

	changeList(direction: 1 | -1): void {
		const {lists, listIndex} = this.experiment;
		if (lists.length === 1) {
			this.tell('There is only this list. Start evocross on a folder to move between lists.');
			return;
		}

		// A list that the present settings refuse is skipped.
		for (const step of lists.keys()) {
			const index = cycled(listIndex, direction * (step + 1), lists.length);
			const isShown = this.attempt(() => {
				this.experiment.openList(index);
			}, `Skipped ${lists[index].source.name}: `);
			if (isShown) {
				this.#selected = firstOfEach;
				this.askIfInDoubt();
				return;
			}
		}
	}

	changeView(direction: 1 | -1): void {
		this.showView(viewNames[cycled(viewNames.indexOf(this.#view), direction, viewNames.length)]);
	}

	showView(view: ViewName): void {
		this.#view = view;
		this.close();
	}

	select(direction: 1 | -1): void {
		const what = choices.get(this.#view);
		this.#selected = what ? moved(this.#selected, what, direction, this.run) : this.#selected;
	}

	selectLastWord(): void {
		this.#selected = {...this.#selected, word: this.run.words.length - 1};
	}

	write(what: 'save' | 'export'): void {
		const {list, entries, options} = this;
		this.#message = this.host[what]({list, entries, options, answer: answerOf(this.run, this.snapshot)});
	}

	toggleHelp(): void {
		this.#mode = {name: this.#mode.name === 'help' ? 'run' : 'help'};
	}

	openLine(): void {
		this.#mode = {name: 'typing', line: new Line()};
	}

	openPanel(): void {
		this.#mode = {name: 'settings', panel: new Panel(this.options)};
	}

	openChooser(): void {
		const {bytes, pins} = this.list.source;
		const chooser = bytes && new Chooser(bytes, {...this.options, ...pins});
		if (chooser?.choices.length) {
			this.#mode = {name: 'preview', chooser};
		} else {
			this.tell('This list was not read from a file.');
		}
	}

	close(): void {
		this.#mode = {name: 'run'};
	}

	tell(text: string): void {
		this.#message = {text, ok: true};
	}

	clearMessage(): void {
		this.#message = undefined;
	}

	/** Bad input becomes a message, since the lecture must go on. Returns whether the action succeeded. */
	attempt(action: () => void, lead = ''): boolean {
		try {
			action();
			return true;
		} catch (error) {
			if (!(error instanceof InputError || error instanceof Failure)) {
				throw error;
			}

			this.#message = {text: lead + error.message.replace(/^(?=has )/, 'The list '), ok: false};
			return false;
		}
	}

	private showNewRun(): void {
		const {stage} = this.experiment;
		this.#recalled = undefined;
		this.#selected = carriedInto(stage?.run, this.#selected);
		this.player.start(stage?.search);
	}

	/** Good news, such as "the run starts again", is no longer true once an operator has failed. */
	private dropOutdatedMessage(): void {
		const fault = this.race?.fault ?? this.experiment.stage?.search.fault;
		if (fault && fault !== this.#knownFault && this.#message?.ok) {
			this.clearMessage();
		}

		this.#knownFault = fault;
	}

	private askIfInDoubt(): void {
		if (this.list.source.needsChoice) {
			this.openChooser();
		}
	}
}
