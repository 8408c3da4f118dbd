import type {Board} from '../board/board.js';
import {randomGene} from '../board/gene.js';
import {noSlide, type Individual, type Mutation} from '../individual.js';
import type {Random} from '../random.js';

/** One word gets a new gene, with no look at the grid. Nearly always it lands as a stray. */
export function blind(board: Board, _mother: Individual, random: Random): Mutation {
	const word = random.below(board.wordCount);
	board.lift(word, random);
	board.drop(word, randomGene(board.lengthOf(word), board.size, random));
	return noSlide;
}
