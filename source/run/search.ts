import {isExhausted} from '../crossword/exhaustion.js';
import {proveImpossible, proveNoPair, proveNoRoom} from '../crossword/impossible.js';
import {sizeLabel} from '../crossword/size.js';
import {drawablePlaces, planFor, runOf, shortestPlaces, type Plan, type Trial} from './plan.js';
import type {Run} from './run.js';
import {largestGrid, usablePlaces, wordsAt, type Task} from './task.js';

export type Ending = 'finished' | 'out of time' | 'impossible';

/** An easy list is valid long before this generation, and so never pays for the exhaustive proof. */
const doubtAfter = 100;

/** A task from its start to its end. The view, the commands, the API and the benchmark all drive this. */
export class Search {
	/** The proof, once there is one. */
	impossible: string | undefined;
	/** The trial under way, until the words and the size are settled. */
	trial: Trial | undefined;
	/** The last trial that joined every word. It stands in if time runs out during another. */
	fallback: Run | undefined;
	/** Of all its runs together. */
	generations = 0;
	/** Time spent running. Whoever steps the search keeps it. */
	seconds: number;
	secondsToValid: number | undefined;

	private current: Run;
	private readonly plan: Plan;

	constructor(readonly task: Task) {
		this.impossible = quickProof(task);
		const start = performance.now();
		this.plan = planFor(task);
		// An impossible list still has its generation 0 to show.
		this.current = this.impossible ? runOf(task, shortestPlaces(task, task.options.pick)) : this.nextRun();
		this.seconds = (performance.now() - start) / 1000;
	}

	get run(): Run {
		return this.trial && this.isOutOfTime ? (this.fallback ?? this.current) : this.current;
	}

	get ending(): Ending | undefined {
		if (this.impossible) {
			return 'impossible';
		}

		if (!this.trial && this.current.isFinished) {
			return 'finished';
		}

		return this.isOutOfTime ? 'out of time' : undefined;
	}

	private get isOutOfTime(): boolean {
		return this.seconds >= (this.task.options.timeLimit ?? Infinity);
	}

	step(): void {
		if (this.ending) {
			return;
		}

		const {current: run, trial} = this;
		run.step();
		this.generations++;
		const isInDoubt = run.generation.number === doubtAfter && !run.hasJoinedAll;
		if (!trial) {
			if (isInDoubt) {
				this.decide();
			}
		} else if (isOver(trial) || (isInDoubt && isExhausted(run.words, run.settings.size))) {
			this.fallback = run.hasJoinedAll ? run : this.fallback;
			this.current = this.nextRun();
			// The run that is kept may be this very one, past its own moment of doubt.
			if (!this.trial && !this.current.hasJoinedAll) {
				this.decide();
			}
		}
	}

	/** Tries every layout of a small list. */
	decide(): void {
		const {
			words,
			settings: {size, partial},
		} = this.current;
		if (!this.trial && !partial) {
			this.impossible ??=
				proveImpossible(words, size) ??
				(isExhausted(words, size)
					? `every way to cross these ${words.length} words on ${sizeLabel(size)} was tried, and each breaks a rule`
					: undefined);
		}
	}

	/** Runs flat out to the end, or until `isEnough` after some generation. */
	finish(isEnough?: () => boolean): this {
		const start = performance.now() - this.seconds * 1000;
		while (!this.ending) {
			this.step();
			this.seconds = (performance.now() - start) / 1000;
			this.secondsToValid ??= (this.fallback ?? this.current).firstValid === undefined ? undefined : this.seconds;
			if (isEnough?.()) {
				break;
			}
		}

		return this;
	}

	private nextRun(): Run {
		const next = this.plan.next();
		this.trial = next.done ? undefined : next.value;
		return next.done ? next.value : next.value.run;
	}
}

const isOver = ({run, children}: Trial): boolean =>
	run.hasJoinedAll || run.generation.number * run.settings.population >= children;

function quickProof(task: Task): string | undefined {
	const {partial, pick} = task.options;
	const size = largestGrid(task.options);
	if (partial) {
		return proveNoPair(wordsAt(task, pick === undefined ? shortestPlaces(task) : drawablePlaces(task)), size);
	}

	if (pick === undefined) {
		return proveImpossible(wordsAt(task, usablePlaces(task)), size);
	}

	const words = wordsAt(task, drawablePlaces(task)).sort((a, b) => a.length - b.length);
	if (words.length < pick) {
		return `shared letters link only ${words.length} of the words, and ${pick} are wanted`;
	}

	const noRoom = proveNoRoom(words.slice(0, pick), size);
	return noRoom && `even with its ${pick} shortest words, ${noRoom}`;
}
