// Makes a user's plain functions into the operators that the loop takes, and checks all that they return.
import {asJoined, type Genome} from '../board/gene.js';
import type {Child} from '../child/child.js';
import {Tally, violationsIn} from '../child/tally.js';
import {noSlide} from '../individual.js';
import type {Context, Cross, Fitness, Mutate, Select} from '../operators.js';
import type {Random} from '../random.js';
import type {Settings} from '../settings.js';
import {CostDetector, costNotice} from './cost.js';
import {describeNonFitness, describeThrow, describeValue, operatorError, type OperatorError} from './error.js';
import type {OperatorKind, OwnFunctions} from './names.js';
import type {OperatorContext} from './types.js';
import {genomeOrFault, wordsOf} from './words.js';

export class Adapters {
	private functions: OwnFunctions | undefined;

	constructor(
		private readonly words: readonly string[],
		private readonly settings: Settings,
	) {}

	mutation(): Mutate {
		return (child, _mother, context) => {
			const returned = this.call('mutation', wordsOf(child.genome(), this.words), this.contextFor(context));
			takeOver(child, this.genomeFrom('mutation', returned), context.random);
			return noSlide;
		};
	}

	crossover(): Cross {
		return (child, mother, father, context) => {
			const parents = [wordsOf(mother, this.words), wordsOf(father, this.words)];
			const returned = this.call('crossover', ...parents, this.contextFor(context));
			const given = takeOver(child, this.genomeFrom('crossover', returned), context.random);
			return {father, given, result: child.genome()};
		};
	}

	fitness(): Fitness<Genome> {
		const {size, partial, quota = this.words.length, own} = this.settings;
		const tally = new Tally(this.words, size);
		const mayLeaveOut = partial || quota < this.words.length;
		const costDetector = new CostDetector();
		return (genome, context) => {
			// A stray breaks rules where it lies, unless it may be left out.
			const counts = tally.count(mayLeaveOut ? genome : genome.map((gene) => asJoined(gene)));
			const {crossings, ...violations} = counts;
			const fitness = this.call('fitness', wordsOf(genome, this.words), {
				...this.contextFor(context),
				violations,
				crossings,
			});
			if (typeof fitness !== 'number' || !Number.isFinite(fitness)) {
				throw this.error('fitness', `returned ${describeNonFitness(fitness)}`);
			}

			if (costDetector.isCostAfter({fitness, violations: violationsIn(counts), generation: context.generation})) {
				own!.warn?.(`${this.settings.fitness}: ${costNotice}`);
			}

			return fitness;
		};
	}

	selection(): Select {
		return (ranked) => {
			const fitnesses = ranked.map(({fitness}) => fitness);
			const draw = (context: Context): (typeof ranked)[number] => {
				const index = this.call('selection', [...fitnesses], this.contextFor(context));
				const parent = typeof index === 'number' ? ranked[index] : undefined;
				if (!parent) {
					const fault = `returned ${describeValue(index)}, not a whole number from 0 to ${ranked.length - 1}`;
					throw this.error('selection', fault);
				}

				return parent;
			};

			return {draw, chances: []};
		};
	}

	private contextFor({random, generation}: Context): OperatorContext {
		return {random: () => random.fraction(), generation, size: {...this.settings.size}};
	}

	private call(kind: OperatorKind, ...values: unknown[]): unknown {
		// Not sooner, since this runs the user's code, and that must happen under the guard of a generation.
		this.functions ??= this.settings.own!.functionsForRun();
		const operator = this.functions.get(this.settings[kind])!;
		let returned: unknown;
		try {
			returned = operator(...(values as never[]));
		} catch (error) {
			throw this.error(kind, describeThrow(error), error);
		}

		if (returned instanceof Promise) {
			// Without a handler, its failure would end the program with a stack trace.
			returned.catch(() => undefined); // eslint-disable-line promise/prefer-await-to-then
			throw this.error(kind, 'returned a promise, but an operator may not be async');
		}

		return returned;
	}

	private genomeFrom(kind: OperatorKind, returned: unknown): Genome {
		const genome = genomeOrFault(returned, this.words, this.settings.size);
		if (typeof genome === 'string') {
			throw this.error(kind, `returned ${genome}`);
		}

		return genome;
	}

	private error(kind: OperatorKind, fault: string, thrown?: unknown): OperatorError {
		return operatorError({kind, name: this.settings[kind]}, fault, thrown, this.settings.own!.files);
	}
}

/** Gives the child these places, and returns the words that moved. */
function takeOver(child: Child, genome: Genome, random: Random): number[] {
	const before = child.genome();
	const moved = [...genome.keys()].filter((word) => genome[word] !== asJoined(before[word]));
	child.inherit(moved, genome, random);
	return moved;
}
