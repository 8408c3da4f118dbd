import {isExhausted} from '../crossword/exhaustion.js';
import {OperatorError} from '../evolution/own/error.js';
import {isHopeless} from './give-up.js';
import {planFor, runOf, shortestPlaces, type Plan, type Trial} from './plan.js';
import {quickProof, thoroughProof} from './proofs.js';
import type {Run} from './run.js';
import {FitnessTrace, type FitnessPoint} from './statistics.js';
import type {SearchOptions, Task} from './task.js';

export type Ending =
	'finished' | 'out of time' | 'out of generations' | 'out of budget' | 'gave up' | 'impossible' | 'operator failed';

/** An easy list is valid long before this generation, and so never pays for the exhaustive proof. */
const doubtAfter = 100;

/** A task from its start to its end. The view, the commands, the API and the benchmark all drive this. */
export class Search {
	/** The proof, once there is one. */
	impossible: string | undefined;
	/** What went wrong in an operator of the user's. The run stays as it was before that generation. */
	fault: OperatorError | undefined;
	/** The trial under way, until the words and the size are settled. */
	trial: Trial | undefined;
	/** The last trial that joined every word. It stands in if time runs out during another. */
	fallback: Run | undefined;
	/** Of all its runs together. */
	generations = 0;
	children: number;
	generationsToValid: number | undefined;
	childrenToValid: number | undefined;
	/** Time spent running. Whoever steps the search keeps it. */
	seconds: number;
	secondsToValid: number | undefined;

	private current: Run;
	/** The run that made the latest generation. Its trial may have ended with that. */
	private stepped: Run;
	/** A search without trials has only its one run's trace. */
	private readonly traceOfTrials: FitnessTrace | undefined;
	private isPolishedFurther = false;
	private readonly plan: Plan;

	constructor(readonly task: Task) {
		this.impossible = quickProof(task);
		const start = performance.now();
		this.plan = planFor(task);
		// An impossible list still has its generation 0 to show.
		this.current = this.impossible ? runOf(task, shortestPlaces(task, task.options.pick)) : this.nextRun();
		this.stepped = this.current;
		this.traceOfTrials = this.trial && new FitnessTrace();
		this.children = this.current.children;
		this.record();
		this.seconds = (performance.now() - start) / 1000;
	}

	get run(): Run {
		return this.trial && this.limitReached ? (this.fallback ?? this.current) : this.current;
	}

	/** The run that has the generation which `generations` counts. In the end it is the one with the answer. */
	get latest(): Run {
		return this.ending ? this.run : this.stepped;
	}

	/** Its generations and children are counted through all the runs. */
	get trace(): FitnessPoint[] {
		return (this.traceOfTrials ?? this.current.trace).points();
	}

	get ending(): Ending | undefined {
		if (this.fault) {
			return 'operator failed';
		}

		if (this.impossible) {
			return 'impossible';
		}

		if (this.isValidEnough || (!this.trial && this.current.isFinished)) {
			return 'finished';
		}

		return this.limitReached;
	}

	/** A limit that the user has set still holds. */
	get canPolishFurther(): boolean {
		return this.ending === 'finished' && !this.limitReached;
	}

	/** The options that repeat this search, with any polish that was added since it started. */
	get optionsToRepeat(): SearchOptions {
		const {options} = this.task;
		return this.isPolishedFurther ? {...options, polish: this.current.settings.polish} : options;
	}

	private get isValidEnough(): boolean {
		return this.task.endsWhenValid === true && this.childrenToValid !== undefined;
	}

	private get limitReached(): Ending | undefined {
		const {timeLimit = Infinity, generations = Infinity, budget = Infinity} = this.task.options;
		if (this.generations >= generations) {
			return 'out of generations';
		}

		// A generation is made whole or not at all, and no population may overspend.
		const {population, elite} = this.current.settings;
		if (this.children + population - elite > budget) {
			return 'out of budget';
		}

		if (this.task.mayGiveUp && !this.fallback && isHopeless(this.current, this.seconds)) {
			return 'gave up';
		}

		return this.seconds >= timeLimit ? 'out of time' : undefined;
	}

	step(): void {
		if (this.ending) {
			return;
		}

		try {
			this.advance();
		} catch (error) {
			if (!(error instanceof OperatorError)) {
				throw error;
			}

			this.fault = error;
		}
	}

	polishFurther(): void {
		this.current.polishFurther();
		this.isPolishedFurther = true;
	}

	/** Tries every layout of a small list. */
	decide(): this {
		if (!this.trial && !this.current.mayLeaveOut) {
			this.impossible ??= thoroughProof(this.current.words, this.current.settings.size);
		}

		return this;
	}

	/** Runs flat out to the end, or until `isEnough` after some generation. */
	finish(isEnough?: () => boolean): this {
		const start = performance.now() - this.seconds * 1000;
		while (!this.ending) {
			this.step();
			this.seconds = (performance.now() - start) / 1000;
			this.secondsToValid ??= this.childrenToValid === undefined ? undefined : this.seconds;
			if (isEnough?.()) {
				break;
			}
		}

		return this;
	}

	private advance(): void {
		const {current: run, trial} = this;
		const childrenBefore = run.children;
		run.step();
		this.generations++;
		this.children += run.children - childrenBefore;
		this.stepped = run;
		this.record();
		if (this.isValidEnough) {
			return;
		}

		const isInDoubt = run.generation.number === doubtAfter && !run.hasJoinedAll && !run.mayLeaveOut;
		if (!trial) {
			if (isInDoubt) {
				this.decide();
			}
		} else if (isOver(trial) || (isInDoubt && isExhausted(run.words, run.settings.size))) {
			this.fallback = run.hasJoinedAll ? run : this.fallback;
			this.current = this.nextRun();
			this.children += this.current.generation.number === 0 ? this.current.children : 0;
			// The run that is kept may be this very one, past its own moment of doubt.
			if (!this.trial && !this.current.hasJoinedAll) {
				this.decide();
			}
		}
	}

	private record(): void {
		const {current: run, generations} = this;
		if (this.childrenToValid === undefined && run.childrenToValid !== undefined) {
			const ofOtherRuns = this.children - run.children;
			this.childrenToValid = ofOtherRuns + run.childrenToValid;
			this.generationsToValid = generations;
		}

		const keeper = this.trial && !run.hasJoinedAll ? (this.fallback ?? run) : run;
		const {best} = keeper.generation;
		this.traceOfTrials?.record({...run.generation, number: generations, best}, this.children, run.countViolations);
	}

	private nextRun(): Run {
		const next = this.plan.next();
		this.trial = next.done ? undefined : next.value;
		return next.done ? next.value : next.value.run;
	}
}

const isOver = ({run, children}: Trial): boolean => run.hasJoinedAll || run.children >= children;
