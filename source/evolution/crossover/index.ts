import type {Workbench} from '../board/workbench.js';
import type {Cross} from '../operators.js';
import {branch} from './branch.js';
import {cluster} from './cluster.js';
import {onePoint} from './one-point.js';
import {twoPoint} from './two-point.js';
import {uniform} from './uniform.js';

/** One that needs the board works only under a fitness that keeps a legal crossword. */
type Crossover = {readonly does: string} & (
	{readonly needsBoard?: false; readonly cross: Cross} | {readonly needsBoard: true; readonly cross: Cross<Workbench>}
);

const table = {
	branch: {
		cross: branch,
		needsBoard: true,
		does: 'Adds a connected group of the father’s words that the mother has not joined.',
	},
	cluster: {
		cross: cluster,
		needsBoard: true,
		does: 'Copies two or three words that cross in the father but not in the mother.',
	},
	uniform: {cross: uniform, does: 'Takes each word’s place from either parent, by the toss of a coin.'},
	'one-point': {
		cross: onePoint,
		does: 'Takes the places of the first words from the mother, and the rest from the father.',
	},
	'two-point': {cross: twoPoint, does: 'Takes the places of the words between two cuts from the father.'},
} satisfies Record<string, Crossover>;

export type CrossoverName = keyof typeof table;
export const crossovers: Record<CrossoverName, Crossover> = table;
