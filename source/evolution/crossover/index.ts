import type {Board} from '../board/board.js';
import type {Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';
import {branch} from './branch.js';
import {cluster} from './cluster.js';
import {onePoint} from './one-point.js';
import {uniform} from './uniform.js';

/**
Turns the mother, who is on the board, into the child. If the father has nothing to give, it leaves her as she is.
*/
export type Cross = (board: Board, mother: Genome, father: Genome, random: Random) => Crossing | undefined;

export const crossovers = {
	branch: {cross: branch, does: 'Docks a whole limb of the father’s, made of words that the mother lacks.'},
	cluster: {cross: cluster, does: 'Docks two or three words that cross in the father as they do not in the mother.'},
	uniform: {cross: uniform, does: 'Takes each word’s place from either parent, by the toss of a coin.'},
	'one-point': {
		cross: onePoint,
		does: 'Takes the places of the first words from the mother, and the rest from the father.',
	},
} satisfies Record<string, {cross: Cross; does: string}>;

export type CrossoverName = keyof typeof crossovers;
