import type {Search} from '../../run/search.js';
import {automaticPace, faster, scatterSeconds, slower} from './pace.js';
import type {Race} from './race.js';

// In milliseconds.
const slice = 10;
const frameInterval = 100;
const longestGap = 250;
/** Quick runs wait for this, so that a class can see their dots arrive. */
const shortestLap = 40;

/** Drawing gets about one part in this many of the time, however large the terminal. */
const drawingShare = 10;

/** The async loop: it advances a search at the pace, in slices short enough for keys to get through. */
export class Player {
	/** Missing while the pace rises by itself. */
	private chosenPace: number | undefined;
	private isHeld = false;
	private race: Race | undefined;
	/** Missing while there are too few words. */
	private search: Search | undefined;
	/** Generations that the pace calls for and that are not yet made. */
	private owed = 0;
	private lastTick = performance.now();
	private nextFrame = 0;
	private undrawn = false;
	private interrupt?: () => void;
	#paused: boolean;
	#isStopped = false;

	constructor(
		private readonly draw: () => void,
		{paused = false, pace}: {paused?: boolean; pace?: number},
	) {
		this.#paused = paused;
		this.chosenPace = pace;
	}

	get paused(): boolean {
		return this.#paused;
	}

	get isStopped(): boolean {
		return this.#isStopped;
	}

	get pace(): number {
		return this.chosenPace ?? automaticPace(this.search?.seconds ?? 0);
	}

	get isRunning(): boolean {
		const searchIsRunning = !this.paused && this.search !== undefined && !this.search.ending;
		return !this.isHeld && (this.race?.isRunning ?? searchIsRunning);
	}

	/** Resolves after `stop`. */
	async play(): Promise<void> {
		/* eslint-disable no-await-in-loop */
		while (!this.isStopped) {
			if (this.race && this.isRunning) {
				await this.advanceRace(this.race);
			} else if (this.isRunning) {
				this.advance(this.search!);
				await this.drawIfDue();
				await this.rest(this.owed >= 1 ? 0 : Math.min(((1 - this.owed) * 1000) / this.pace, frameInterval / 2));
			} else {
				await this.rest(Infinity);
				this.lastTick = performance.now();
			}
		}
		/* eslint-enable no-await-in-loop */
	}

	start(search: Search | undefined): void {
		this.search = search;
		this.owed = 0;
	}

	/** While there is a race, it runs and the search waits. While the player is held, neither runs. */
	attend({race, isHeld}: {race: Race | undefined; isHeld: boolean}): void {
		this.race = race;
		this.isHeld = isHeld;
	}

	pause(): void {
		this.#paused = true;
	}

	resume(): void {
		this.#paused = false;
	}

	setPace(pace: number): void {
		this.chosenPace = pace;
	}

	changePace(direction: 1 | -1): void {
		this.chosenPace = (direction > 0 ? faster : slower)(this.pace);
	}

	/** Call after any change, since an idle loop has no timer to wake it. */
	wake(): void {
		this.interrupt?.();
	}

	stop(): void {
		this.#isStopped = true;
		this.wake();
	}

	private advance(search: Search): void {
		const {pace} = this;
		const now = performance.now();
		// A longer gap means that the process was suspended. That time does not count.
		const seconds = Math.min(now - this.lastTick, longestGap) / 1000;
		this.lastTick = now;
		search.seconds += seconds;
		if (pace === Infinity) {
			this.owed = Infinity;
		} else if (this.chosenPace !== undefined || search.seconds >= scatterSeconds) {
			this.owed = Math.min(this.owed + pace * seconds, 1 + (pace * longestGap) / 1000);
		}

		for (; this.owed >= 1 && !search.ending && performance.now() - now < slice; this.owed--) {
			search.step();
			this.undrawn = true;
		}
	}

	private async advanceRace(race: Race): Promise<void> {
		const hasEndedLap = race.advance(performance.now() + slice);
		this.undrawn ||= hasEndedLap;
		await this.drawIfDue();
		await this.rest(hasEndedLap ? this.lastTick + shortestLap - performance.now() : 0);
		this.lastTick = hasEndedLap ? performance.now() : this.lastTick;
	}

	private async drawIfDue(): Promise<void> {
		const start = performance.now();
		if (!this.isRunning || (this.undrawn && start >= this.nextFrame)) {
			this.undrawn = false;
			this.draw();
			// React draws once this task has yielded.
			await this.rest(0);
			this.nextFrame =
				start + Math.max(frameInterval, Math.min((performance.now() - start) * drawingShare, longestGap * 2));
		}
	}

	private async rest(milliseconds: number): Promise<void> {
		let timer: NodeJS.Timeout | undefined;
		await new Promise<void>((resolve) => {
			this.interrupt = resolve;
			if (milliseconds <= 0) {
				setImmediate(resolve);
			} else if (milliseconds < Infinity) {
				timer = setTimeout(resolve, milliseconds);
			}
		});
		clearTimeout(timer);
	}
}
