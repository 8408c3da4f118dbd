import {isFinished, type Generation} from '../evolution/generation.js';
import type {Individual} from '../evolution/individual.js';
import {leastPolish, usualPolish} from '../evolution/polish.js';
import {timeToGrow} from '../evolution/restarts.js';
import type {Settings} from '../evolution/settings.js';
import {generationsOf} from '../evolution/toolbox.js';
import {counterFor, snapshotOf, type Snapshot} from './snapshot.js';
import {FitnessTrace, type ViolationCounter} from './statistics.js';
import type {Task} from './task.js';

export const mostBestsKept = 200;

/** A grid that was the best so far. `ordinal` counts them from 1. */
export type Best = {readonly individual: Individual; readonly born: number; readonly ordinal: number};

/** One evolution of one set of words on one grid, and the record of it. */
export class Run {
	readonly bests: Best[] = [];
	readonly trace: FitnessTrace;
	/** Only if the trace is to have the violations. */
	readonly countViolations?: ViolationCounter;

	generation: Generation;
	/** It holds the parents of the present one. */
	generationBefore: Generation | undefined;
	/** The individual that joined most words. The fittest need not be. */
	fullest: Individual;
	/** The first generation whose best passed the rule checker. */
	firstValid: number | undefined;
	/** The children up to the first valid one, which may have come early in that generation. */
	childrenToValid: number | undefined;
	restarts = 0;
	/** Every individual made so far, the scattered ones too. */
	children = 0;

	/** The last generation that a restart replaced. */
	private replaced: Generation | undefined;
	private readonly generations: Generator<Generation, never>;
	private readonly snapshots = new WeakMap<Best, Snapshot>();

	/** `places` says where each word stands in its list, which may hold more. */
	constructor(
		readonly words: readonly string[],
		public settings: Settings,
		readonly places: readonly number[] = [...words.keys()],
		{isWatched, tracesViolations}: Pick<Task, 'isWatched' | 'tracesViolations'> = {},
	) {
		this.countViolations = tracesViolations ? counterFor(words, settings) : undefined;
		this.trace = new FitnessTrace(isWatched ? words : undefined);
		// `polish` only decides when to stop. So a run that is polished further is the run that a larger `polish` gives.
		this.generations = generationsOf(words, {...settings, polish: usualPolish(this.quota, settings.partial)});
		this.generation = this.nextGeneration();
		this.fullest = this.generation.best;
		this.record();
	}

	get isFinished(): boolean {
		return isFinished(this.generation, this.settings);
	}

	/** How many words are wanted. */
	get quota(): number {
		return this.settings.quota ?? this.words.length;
	}

	get mayLeaveOut(): boolean {
		return this.settings.partial || this.quota < this.words.length;
	}

	/** All that are wanted. */
	get hasJoinedAll(): boolean {
		return this.generation.best.lacking === 0;
	}

	/** The latest generation, unless a restart came so shortly before it that it says little about the run. */
	get lastGrown(): Generation {
		const {generation, replaced} = this;
		const isYoung = replaced && generation.number - replaced.number <= timeToGrow * this.words.length;
		return isYoung ? replaced : generation;
	}

	get answer(): Snapshot {
		return this.snapshot(this.bests.at(-1)!);
	}

	/** Whether an individual is a copy of the saved answer that the run started from. */
	isSavedStart(individual: Individual): boolean {
		const isOfFirstGeneration = this.restarts === 0 || individual === this.bests[0].individual;
		return this.settings.start !== undefined && !individual.birth && isOfFirstGeneration;
	}

	step(): void {
		[this.generationBefore, this.generation] = [this.generation, this.nextGeneration()];
		this.replaced = this.generation.restarted ? this.generationBefore : this.replaced;
		this.record();
	}

	/** Lets a finished run go on, for at least as long again as it has gone without a better crossword. */
	polishFurther(): void {
		const waited = this.generation.number - this.generation.bestBorn;
		this.settings = {...this.settings, polish: waited + Math.max(waited, leastPolish)};
	}

	/** The checker runs only on grids that are asked for, and once on each. */
	snapshot(best: Best): Snapshot {
		const snapshot = this.snapshots.get(best) ?? snapshotOf(best.individual, this.words, this.settings);
		this.snapshots.set(best, snapshot);
		return snapshot;
	}

	private nextGeneration(): Generation {
		const next = (): Generation => this.generations.next().value;
		return this.settings.own?.guard?.(next) ?? next();
	}

	private record(): void {
		const {number, population, newcomers, best, bestBorn, restarted} = this.generation;
		this.children += newcomers.length;
		this.trace.record(this.generation, this.children, this.countViolations);
		this.restarts += restarted ? 1 : 0;
		for (const individual of this.fullest.strays > 0 ? population : []) {
			this.fullest = individual.strays < this.fullest.strays ? individual : this.fullest;
		}

		if (bestBorn === number) {
			this.recordBest({individual: best, born: number, ordinal: (this.bests.at(-1)?.ordinal ?? 0) + 1});
		}
	}

	private recordBest(best: Best): void {
		this.bests.push(best);
		if (this.firstValid === undefined && best.individual.isAnswer && this.snapshot(best).verdict.valid) {
			this.firstValid = best.born;
			this.childrenToValid = this.children - this.newcomersAfterFirstValid();
		}

		if (this.bests.length > mostBestsKept) {
			this.bests.shift();
		}
	}

	private newcomersAfterFirstValid(): number {
		const {newcomers, best} = this.generation;
		const isValid = (child: Individual): boolean =>
			child === best || (child.isAnswer && snapshotOf(child, this.words, this.settings).verdict.valid);
		return newcomers.length - 1 - newcomers.findIndex((child) => isValid(child));
	}
}
