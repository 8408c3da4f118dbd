// A child while it is being made. A run has one such object, and uses it again for every child.
import type {GridSize} from '../../crossword/size.js';
import type {Genome} from '../board/gene.js';
import type {Figures} from '../individual.js';
import type {Random} from '../random.js';

/** What an operator may do to a child, whatever the fitness. A word is known by its place in the list. */
export type Child = {
	readonly size: GridSize;
	readonly wordCount: number;
	lengthOf(word: number): number;
	/** A copy of the genes as they are now. */
	genome(): Genome;
	/** Moves a word to a random place inside the grid. */
	placeAtRandom(word: number, random: Random): void;
	/** Moves a word to a random place where it crosses another. It stays if there is none. */
	placeOnCrossing(word: number, random: Random): void;
	/** Moves these words to the places that they have in another genome. */
	inherit(words: readonly number[], genome: Genome, random: Random): void;
};

/** What only the loop does to a child: it starts one, and finishes it. */
export type Draft = Child & {
	/** Whether a new individual ranks before an older one with the same score. */
	readonly ranksNewcomersFirst: boolean;
	/** Starts with every word at a random place. */
	scatter(random: Random): void;
	/** Starts from a genome that comes from outside the search. */
	load(genome: Genome): void;
	/** Starts as a copy of a genome that `genome` gave earlier. It is not checked again. */
	restore(genome: Genome): void;
	finish(): Figures;
};
