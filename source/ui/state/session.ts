import {Failure} from '../../errors/failure.js';
import {InputError} from '../../errors/input-error.js';
import {answerOf} from '../../run/outcome.js';
import type {Run} from '../../run/run.js';
import type {Search} from '../../run/search.js';
import {Lesson} from '../lesson/lesson.js';
import type {Step} from '../lesson/step.js';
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
import type {Scene} from './scene.js';
import type {RunOptions, Stage} from './stage.js';
import {viewNames, type ViewName} from './view-names.js';

/** What ↑ and ↓ choose in each view. */
const choices = new Map<ViewName, keyof Cursor>([
	['Population', 'individual'],
	['Breeding', 'child'],
	['Words', 'word'],
]);

export type SessionOptions = {
	readonly search: RunOptions;
	readonly paused?: boolean;
	readonly pace?: number;
	/** With these, the session is a lesson. */
	readonly steps?: readonly Step[];
};

/** What is on screen, and what a key can do to it. The words and the settings are in `experiment`. */
export class Session {
	readonly player: Player;
	readonly lesson: Lesson | undefined;

	#experiment: Experiment;
	#view: ViewName = 'Best';
	#mode: Mode = {name: 'run'};
	#selected = firstOfEach;
	#message: Message | undefined;
	#knownFault: Error | string | undefined;
	#revision = 0;
	/** Edited in an earlier step of the lesson. */
	readonly #listsLeft: List[] = [];
	readonly #listeners = new Set<() => void>();

	constructor(
		private readonly sources: readonly ListSource[],
		options: SessionOptions,
		readonly host: Host,
	) {
		this.player = new Player(() => {
			this.redraw();
		}, options);
		this.#experiment = new Experiment(sources, options.search, this.showNewRun);
		this.showNewRun();
		this.lesson = options.steps && new Lesson(options.steps);
		if (this.lesson) {
			this.showStep(this.lesson.step);
		}

		if (!this.hasRun) {
			this.openLine();
		}

		this.askIfInDoubt();
		this.redraw();
	}

	get experiment(): Experiment {
		return this.#experiment;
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

	get list(): List {
		return this.experiment.list;
	}

	get editedLists(): List[] {
		return [...this.#listsLeft, ...this.experiment.lists].filter(({isEdited}) => isEdited);
	}

	get options(): RunOptions {
		return this.experiment.options;
	}

	get notices(): string[] {
		return [...this.host.notices, ...(this.experiment.stage?.warnings ?? []), ...this.list.source.notices];
	}

	/** False while the list has fewer than two words. The four getters below may be used only if it is true. */
	get hasRun(): boolean {
		return this.experiment.stage !== undefined;
	}

	get stage(): Stage {
		return this.experiment.stage!;
	}

	get search(): Search {
		return this.stage.search;
	}

	get run(): Run {
		return this.stage.run;
	}

	get scene(): Scene {
		return this.stage.scene;
	}

	/** Only while the Compare view is chosen. */
	get race(): Race | undefined {
		return this.#view === 'Compare' && this.hasRun ? this.experiment.race : undefined;
	}

	/** Whether a key has led away from what the lesson's step is about. */
	get hasLeftStep(): boolean {
		const {lesson, experiment, view} = this;
		return lesson !== undefined && !(lesson.step.view === view && experiment.isUnchanged && !this.scene.recalled);
	}

	get caption(): string | undefined {
		const isOnStep = !this.hasLeftStep && this.#mode.name === 'run';
		return isOnStep ? this.lesson?.captionFor(this.scene, this.selected, this.race) : undefined;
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
		this.stage.returnToPresent();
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
		this.stage.returnToPresent();
		this.search.step();
	}

	/** Looking back pauses the run, so that the list of earlier grids does not change meanwhile. */
	recall(direction: 1 | -1): void {
		this.stage.recall(direction);
		if (direction < 0 && !this.search.ending) {
			this.player.pause();
		}
	}

	changeStep(direction: 1 | -1): void {
		const lesson = this.lesson!;
		if (direction > 0 && lesson.isAtEnd) {
			this.tell('That was the last step. Press q to quit, or ? for the keys to explore with.');
			return;
		}

		lesson.move(direction);
		this.showStep(lesson.step);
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
		const {list, options} = this;
		const {run, snapshot, entries} = this.scene;
		const {text, ok} = this.host[what]({list, entries, options, answer: answerOf(run, snapshot)});
		const isOnScreen = this.#view === 'Best' || this.#view === 'Words';
		this.#message = {text: isOnScreen ? text : `${text} (the grid of the Best view)`, ok};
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

	/** Closes the help, or else returns to the lesson's step. */
	goBack(): void {
		if (this.#mode.name === 'run' && this.hasLeftStep) {
			this.showStep(this.lesson!.step);
		}

		this.close();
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

			const sentence = error instanceof InputError ? error.sentence : error.message;
			this.#message = {text: lead + sentence, ok: false};
			return false;
		}
	}

	/** Nothing of the step before stays, so a step is the same whatever was pressed. */
	private showStep({options, rival, generation = 0, speed, view}: Step): void {
		this.#listsLeft.push(...this.experiment.lists.filter(({isEdited}) => isEdited));
		this.#experiment = new Experiment(this.sources, options, this.showNewRun, rival);
		this.#selected = firstOfEach;
		this.showNewRun();
		this.showView(view);
		if (rival && view === 'Best') {
			this.experiment.runRival();
		}

		for (let number = 0; number < generation; number++) {
			this.search.step();
		}

		this.player.setPace(speed ?? 1);
		this.player[speed === undefined ? 'pause' : 'resume']();
	}

	private readonly showNewRun = (): void => {
		const {stage} = this.experiment;
		this.#selected = carriedInto(stage?.run, this.#selected);
		this.player.start(stage?.search);
	};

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
