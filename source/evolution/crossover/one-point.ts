import type {Board} from '../board/board.js';
import type {Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';
import {mix} from './mix.js';

/** The genes before a random cut are the mother's, and the rest the father's. */
export function onePoint(board: Board, mother: Genome, father: Genome, random: Random): Crossing {
	const cut = random.between(1, mother.length - 1);
	return mix(board, father, mother.map((_, word) => word).slice(cut), random);
}
