// The four kinds of function that the loop is given. `Subject` is the kind of child that one can work on.
import type {Genome} from './board/gene.js';
import type {Child} from './child/child.js';
import type {Crossing, Individual, Mutation} from './individual.js';
import type {Random} from './random.js';

/** What an operator is told about the run. */
export type Context = {
	readonly random: Random;
	/** The number of the generation that is being made. */
	readonly generation: number;
	/** Whether there is an answer already, and the aim is now a denser one. */
	readonly seeksRings: boolean;
	/** The best of the run so far. Generation 0 has none. */
	readonly best?: Individual;
};

/** Scores a finished child. Higher is fitter. */
export type Fitness<Subject> = (child: Subject, context: Context) => number;

/** The parents of the next generation. */
export type Parents = {
	readonly draw: (context: Context) => Individual;
	/** Each individual's chance to be drawn. It is empty under a user's selection, whose chances are unknown. */
	readonly chances: readonly number[];
};

/** Gets a population with the highest score first. */
export type Select = (ranked: readonly Individual[]) => Parents;

/** The child starts as a copy of the mother. If the father has nothing to give, it stays one and nothing is returned. */
export type Cross<Subject = Child> = (
	child: Subject,
	mother: Genome,
	father: Genome,
	context: Context,
) => Crossing | undefined;

export type Mutate<Subject = Child> = (child: Subject, mother: Individual, context: Context) => Mutation;
