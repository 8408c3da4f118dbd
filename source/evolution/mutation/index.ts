import type {Board} from '../board/board.js';
import type {Individual, Mutation} from '../individual.js';
import type {Random} from '../random.js';
import {blind} from './blind.js';
import {move} from './move.js';
import {rebuild} from './rebuild.js';

/** Changes the child, who is on the board. */
export type Mutate = (board: Board, mother: Individual, random: Random) => Mutation;

type Operator = {
	readonly mutate: Mutate;
	readonly does: string;
	/** Whether it joins strays unaided by selection, which may then go by density alone. */
	readonly regrows?: boolean;
};

const table = {
	rebuild: {mutate: rebuild, regrows: true, does: 'Lifts a few words, and joins strays where they cross most.'},
	move: {mutate: move, does: 'Moves one word to a random legal crossing.'},
	blind: {mutate: blind, does: 'Moves one word to any place, legal or not.'},
} satisfies Record<string, Operator>;

export type MutationName = keyof typeof table;
export const mutations: Record<MutationName, Operator> = table;
