import {courseSize, type GridSize} from '../crossword/size.js';
import type {Goal} from './board/board.js';
import type {CrossoverName} from './crossover/index.js';
import type {MutationName} from './mutation/index.js';
import type {Selection} from './selection/index.js';

/** The choices that make one evolutionary algorithm of many. */
export type Algorithm = {
	/** Individuals in a generation. */
	readonly population: number;
	readonly selection: Selection;
	/** So many of the fittest live on unchanged. */
	readonly elite: number;
	readonly crossover: CrossoverName;
	/** The chance that crossover is tried on a child. */
	readonly crossoverRate: number;
	readonly mutation: MutationName;
	/** The chance that a child is mutated. */
	readonly mutationRate: number;
	/** Whether a population that has stalled is scattered afresh. */
	readonly restarts: boolean;
};

export type Settings = Algorithm &
	Goal & {
		readonly seed: number;
		/** Once valid, stop after this many generations without a better crossword. */
		readonly polish: number;
		readonly size: GridSize;
	};

export const presets = {
	tuned: {
		population: 16,
		selection: 'truncation',
		elite: 0,
		crossover: 'branch',
		crossoverRate: 0.9,
		mutation: 'rebuild',
		mutationRate: 1,
		restarts: true,
	},
	textbook: {
		population: 100,
		selection: 'tournament',
		elite: 1,
		crossover: 'one-point',
		crossoverRate: 0.9,
		mutation: 'blind',
		mutationRate: 1,
		restarts: false,
	},
} as const satisfies Record<string, Algorithm>;

export type PresetName = keyof typeof presets;

export const defaultSettings: Omit<Settings, 'seed'> = {
	...presets.tuned,
	polish: 150,
	size: courseSize,
	partial: false,
};

/** A further word takes longer to find than a further crossing. */
export const partialPolish = 1500;
