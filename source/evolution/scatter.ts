import type {Board} from './board/board.js';
import {asJoined, asStray, randomGene, type Gene} from './board/gene.js';
import {evaluate, type Individual} from './individual.js';
import type {Random} from './random.js';

/** Drops every word somewhere at random. The crossword is one of them, and whatever happens to cross it. */
export function scatter(board: Board, random: Random): Individual {
	const genome: Gene[] = [];
	for (let word = 0; word < board.wordCount; word++) {
		genome.push(asStray(randomGene(board.lengthOf(word), board.size, random)));
	}

	const first = random.below(board.wordCount);
	genome[first] = asJoined(genome[first]);
	board.load(genome);
	return evaluate(board);
}
