import type {Layout} from '../crossword/layout.js';
import {isStray, placementOf, type Genome} from './board/gene.js';

/** What crossover did: the words that the father gave, and the child as it stood before mutation. */
export type Crossing = {readonly father: Genome; readonly given: readonly number[]; readonly result: Genome};

/** What mutation did that the genomes do not show: how far it slid the whole crossword. */
export type Mutation = {readonly rows: number; readonly columns: number};

export const noSlide: Mutation = {rows: 0, columns: 0};

/** Holds genomes, not individuals, so that a child keeps no chain of ancestors in memory. */
export type Birth = {readonly mother: Genome; readonly crossing?: Crossing; readonly mutation?: Mutation};

/** What a finished child is like, whatever fitness it then gets. */
export type Figures = {
	readonly strays: number;
	/** How far it is from what is wanted: the words still to join, or for a plain child, its violations. */
	readonly lacking: number;
	/** Whether it has words enough to go before the rule checker. */
	readonly isAnswer: boolean;
	readonly crossings: number;
	/** Worked out only for one that is an answer. */
	readonly area: number;
};

export type Individual = Figures & {
	readonly genome: Genome;
	readonly fitness: number;
	/** What selection goes by: its fitness, or its density while the search seeks rings. */
	readonly score: number;
	/** Missing for a member of a random scatter. */
	readonly birth?: Birth;
};

export const layoutOf = (genome: Genome, words: readonly string[]): Layout =>
	genome.map((gene, index) => ({word: words[index], ...placementOf(gene)}));

/** The places in the list of the words that are not joined. */
export const straysOf = (genome: Genome): number[] => [...genome.keys()].filter((word) => isStray(genome[word]));
