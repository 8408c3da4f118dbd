import type {Layout} from '../crossword/layout.js';
import type {Board} from './board/board.js';
import {fitnessOf} from './fitness.js';
import {isStray, placementOf, type Genome} from './board/gene.js';

/** What crossover did: the words that the father gave, and the child as it stood before mutation. */
export type Crossing = {readonly father: Genome; readonly given: readonly number[]; readonly result: Genome};

/** What mutation did that the genomes do not show: how far it slid the whole crossword. */
export type Mutation = {readonly rows: number; readonly columns: number};

/** Holds genomes, not individuals, so that a child keeps no chain of ancestors in memory. */
export type Birth = {readonly mother: Genome; readonly crossing?: Crossing; readonly mutation?: Mutation};

export type Individual = {
	readonly genome: Genome;
	readonly strays: number;
	readonly crossings: number;
	/** Worked out only for one that could be an answer. */
	readonly area: number;
	readonly fitness: number;
	/** Missing for a member of a random scatter. */
	readonly birth?: Birth;
};

/** Turns what is on the board into an individual. */
export function evaluate(board: Board, birth?: Birth): Individual {
	board.settle();
	const outline = board.strays === 0 || board.partial ? board.lanes.outline() : undefined;
	return {
		genome: board.genome(),
		strays: board.strays,
		crossings: board.lanes.crossings,
		area: outline ? outline.width * outline.height : Infinity,
		fitness: fitnessOf(board),
		birth,
	};
}

export const layoutOf = (genome: Genome, words: readonly string[]): Layout =>
	genome.map((gene, index) => ({word: words[index], ...placementOf(gene)}));

/** The places in the list of the words that are not joined. */
export const straysOf = (genome: Genome): number[] => [...genome.keys()].filter((word) => isStray(genome[word]));
