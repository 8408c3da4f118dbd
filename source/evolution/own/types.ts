// What a user's own operators take and give. docs/students.md describes them.
import type {GridSize} from '../../crossword/size.js';
import type {ViolationKind} from '../../crossword/violation.js';

/** A word with its place. `direction` is 0 for across and 1 for down. An operator gets copies, which it may change. */
export type MovableWord = {readonly word: string; row: number; column: number; direction: number};

export type OperatorContext = {
	/** A number from 0 up to, but not including, 1. The run's seed decides which. */
	readonly random: () => number;
	/** The number of the generation that is being made. */
	readonly generation: number;
	readonly size: GridSize;
};

export type FitnessContext = OperatorContext & {
	readonly violations: Readonly<Record<ViolationKind, number>>;
	readonly crossings: number;
};

export type MutationFunction = (words: MovableWord[], context: OperatorContext) => readonly MovableWord[];

export type CrossoverFunction = (
	mother: MovableWord[],
	father: MovableWord[],
	context: OperatorContext,
) => readonly MovableWord[];

/** Higher is fitter. */
export type FitnessFunction = (words: MovableWord[], context: FitnessContext) => number;

/** Gets the population's fitnesses, highest first, and returns the index of one parent. */
export type SelectionFunction = (fitnesses: number[], context: OperatorContext) => number;
