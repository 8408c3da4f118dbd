import {proveImpossible} from '../crossword/impossible.js';
import {evolve} from '../evolution/evolve.js';
import {isFinished, type Generation} from '../evolution/generation.js';
import type {Individual} from '../evolution/individual.js';
import type {Settings} from '../evolution/settings.js';
import {creditFor, type Credit} from './lineage.js';
import {snapshotOf, type Snapshot} from './snapshot.js';
import {FitnessTrace} from './statistics.js';

export const defaultTimeLimit = 10;
export const mostBestsKept = 200;

/** A grid that was the best so far. `ordinal` counts them from 1. */
export type Best = {readonly individual: Individual; readonly born: number; readonly ordinal: number};

export type Ending = 'finished' | 'out of time' | 'impossible';

/** One evolution of one list from one seed, and the record of it. */
export class Run {
	readonly impossible: string | undefined;
	readonly bests: Best[] = [];
	readonly trace = new FitnessTrace();
	readonly improvements: Record<Credit, number> = {
		scatter: 0, mutation: 0, crossover: 0, both: 0,
	};

	generation: Generation;
	firstValid: number | undefined;
	secondsToValid: number | undefined;
	restarts = 0;
	/** Time spent running, not paused. */
	seconds = 0;

	private readonly generations: Generator<Generation, never>;
	private readonly snapshots = new WeakMap<Best, Snapshot>();

	constructor(readonly words: readonly string[], readonly settings: Settings, readonly timeLimit = Infinity) {
		this.impossible = proveImpossible(words);
		this.generations = evolve(words, settings);
		this.generation = this.generations.next().value;
		this.record();
	}

	get ending(): Ending | undefined {
		if (this.impossible) {
			return 'impossible';
		}

		if (isFinished(this.generation, this.settings.polish)) {
			return 'finished';
		}

		return this.seconds >= this.timeLimit ? 'out of time' : undefined;
	}

	get answer(): Snapshot {
		return this.snapshot(this.bests.at(-1)!);
	}

	/** Runs flat out to the end. */
	finish(): this {
		const start = performance.now() - (this.seconds * 1000);
		while (!this.ending) {
			this.step();
			this.seconds = (performance.now() - start) / 1000;
			this.secondsToValid ??= this.firstValid === undefined ? undefined : this.seconds;
		}

		return this;
	}

	step(): void {
		if (!this.ending) {
			this.generation = this.generations.next().value;
			this.record();
		}
	}

	/** The checker runs only on grids that are asked for, and once on each. */
	snapshot(best: Best): Snapshot {
		const snapshot = this.snapshots.get(best) ?? snapshotOf(best.individual, this.words);
		this.snapshots.set(best, snapshot);
		return snapshot;
	}

	private record(): void {
		const {number, best: individual, bestBorn, restarted} = this.generation;
		this.trace.record(this.generation);
		this.restarts += restarted ? 1 : 0;
		if (bestBorn !== number) {
			return;
		}

		const best = {individual, born: number, ordinal: (this.bests.at(-1)?.ordinal ?? 0) + 1};
		this.bests.push(best);
		this.improvements[creditFor(individual)] += number > 0 ? 1 : 0;
		if (this.firstValid === undefined && individual.strays === 0 && this.snapshot(best).verdict.valid) {
			this.firstValid = number;
		}

		if (this.bests.length > mostBestsKept) {
			this.bests.shift();
		}
	}
}
