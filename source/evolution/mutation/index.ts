import type {Workbench} from '../board/workbench.js';
import type {Mutate} from '../operators.js';
import {blind} from './blind.js';
import {move} from './move.js';
import {rebuild} from './rebuild.js';

/** One that needs the board works only under a fitness that keeps a legal crossword. */
type Mutator = {
	readonly does: string;
	/** Whether it joins strays without help from selection, which may then go by density alone. */
	readonly regrows?: boolean;
} & (
	| {readonly needsBoard?: false; readonly mutate: Mutate}
	| {readonly needsBoard: true; readonly mutate: Mutate<Workbench>}
);

const table = {
	rebuild: {
		mutate: rebuild,
		needsBoard: true,
		regrows: true,
		does: 'Takes a few words out, and joins words again where they cross most.',
	},
	move: {mutate: move, does: 'Moves one word to a place where it crosses another at a shared letter.'},
	blind: {mutate: blind, does: 'Moves one word to a random place, legal or not.'},
} satisfies Record<string, Mutator>;

export type MutationName = keyof typeof table;
export const mutations: Record<MutationName, Mutator> = table;
