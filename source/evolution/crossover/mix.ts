import type {Board} from '../board/board.js';
import {isStray, type Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';

/**
The textbook's way: some genes become the father's, just as he has them.
A word of his that collides with hers is a stray, and so is all that no longer hangs on the largest piece.
*/
export function mix(board: Board, father: Genome, given: readonly number[], random: Random): Crossing {
	const changed = given.filter((word) => board.geneOf(word) !== father[word]);
	for (const word of changed) {
		board.lift(word, random);
		board.drop(word, father[word]);
	}

	for (const word of changed) {
		if (!isStray(father[word])) {
			board.tryJoin(word, father[word]);
		}
	}

	board.settle();
	return {father, given, result: board.genome()};
}
