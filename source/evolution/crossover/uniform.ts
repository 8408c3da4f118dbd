import type {Board} from '../board/board.js';
import type {Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';
import {mix} from './mix.js';

/** A coin decides for each gene which parent gives it. */
export function uniform(board: Board, mother: Genome, father: Genome, random: Random): Crossing {
	const given = mother.map((_, word) => word).filter(() => random.chance(0.5));
	return mix(board, father, given, random);
}
