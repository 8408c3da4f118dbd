import {answerOf, type Answer} from '../../run/outcome.js';
import {Search} from '../../run/search.js';
import type {SearchOptions} from '../../run/task.js';
import type {Snapshot} from '../../run/snapshot.js';
import {poolOf, type Entry} from '../../formats/word-list/entries.js';
import type {Run, Best} from '../../run/run.js';
import {faster, slower} from './pace.js';
import {Player} from './player.js';

export const viewNames = ['Best', 'Population', 'Breeding', 'Words'] as const;
export type ViewName = typeof viewNames[number];

export type List = {readonly name: string; readonly entries: readonly Entry[]; readonly notices: readonly string[]};
export type Message = {readonly text: string; readonly ok: boolean};

/** What the view asks of the world outside it. */
export type Host = {
	readonly save: (list: number, answer: Answer) => Message;
	readonly export: (list: number, answer: Answer) => Message;
	readonly newSeed: () => number;
	readonly suspend: () => void;
};

export type SessionOptions = {readonly search: SearchOptions; readonly paused?: boolean; readonly pace?: number};

/** Everything that is on screen, and everything that a key can do to it. */
export class Session {
	readonly player: Player;
	run: Run;
	view: ViewName = 'Best';
	helpShown = false;
	listIndex = 0;
	/** The word chosen in the Words view, and the individual that the Population view keeps in sight. */
	selected = {word: 0, individual: 0};
	message: Message | undefined;
	/** An earlier best, while the user looks back. */
	recalled: Best | undefined;

	/** The best as of the last frame. The run may have a newer one, but `s` saves what the user sees. */
	private latest: Best;
	private revision = 0;
	private readonly listeners = new Set<() => void>();

	constructor(readonly lists: readonly List[], private readonly options: SessionOptions, readonly host: Host) {
		this.player = new Player(this.newSearch(options.search.seed), () => {
			this.redraw();
		}, options);
		this.run = this.search.run;
		this.latest = this.run.bests[0];
	}

	get search(): Search {
		return this.player.search;
	}

	get list(): List {
		return this.lists[this.listIndex];
	}

	get shown(): Best {
		return this.recalled ?? this.latest;
	}

	get snapshot(): Snapshot {
		return this.run.snapshot(this.shown);
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	readonly getRevision = (): number => this.revision;

	redraw(): void {
		this.run = this.search.run;
		this.latest = this.run.bests.at(-1)!;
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

	restart(seed: number): void {
		this.recalled = undefined;
		this.player.start(this.newSearch(seed));
	}

	/** Looking back pauses the run, so that the grids stay put. */
	recall(direction: 1 | -1): void {
		const {bests} = this.run;
		const place = Math.max(0, bests.indexOf(this.shown) + direction);
		this.player.paused ||= direction < 0 && !this.search.ending;
		this.recalled = place < bests.length - 1 ? bests[place] : undefined;
	}

	changeList(direction: 1 | -1): void {
		if (this.lists.length === 1) {
			this.message = {text: 'There is only this list. Start evocross on a folder to move between lists.', ok: true};
			return;
		}

		this.listIndex = cycled(this.listIndex, direction, this.lists.length);
		this.selected = {word: 0, individual: 0};
		this.restart(this.run.settings.seed);
	}

	changeView(direction: 1 | -1): void {
		this.view = viewNames[cycled(viewNames.indexOf(this.view), direction, viewNames.length)];
		this.helpShown = false;
	}

	select(direction: 1 | -1): void {
		if (this.view === 'Population') {
			this.selected.individual = cycled(this.selected.individual, direction, this.run.settings.population);
		} else if (this.view === 'Words') {
			this.selected.word = cycled(this.selected.word, direction, this.run.words.length);
		}
	}

	write(what: 'save' | 'export'): void {
		this.message = this.host[what](this.listIndex, answerOf(this.run, this.snapshot));
	}

	private newSearch(seed: number): Search {
		const search = new Search({pool: poolOf(this.list.entries), options: {...this.options.search, seed}});
		search.decide();
		return search;
	}
}

const cycled = (index: number, direction: number, count: number): number => (index + direction + count) % count;
