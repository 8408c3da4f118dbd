import type {Layout} from '../crossword/layout.js';
import {courseSize, type GridSize} from '../crossword/size.js';
import type {Goal} from './board/board.js';
import type {CrossoverName} from './crossover/index.js';
import type {FitnessName} from './fitness/index.js';
import {defaultWeights, type Weights} from './fitness/penalties.js';
import type {OwnName, OwnOperators} from './own/names.js';
import type {MutationName} from './mutation/index.js';
import {leastPolish} from './polish.js';
import type {Selection} from './selection/index.js';

/** The choices that make one evolutionary algorithm of many. */
export type Algorithm = {
	/** Individuals in a generation. */
	readonly population: number;
	readonly fitness: FitnessName | OwnName;
	readonly selection: Selection | OwnName;
	/** This many of the fittest go unchanged into the next generation. */
	readonly elite: number;
	readonly crossover: CrossoverName | OwnName;
	/** The chance that crossover is tried on a child. */
	readonly crossoverRate: number;
	readonly mutation: MutationName | OwnName;
	/** The chance that a child is mutated. */
	readonly mutationRate: number;
	/** Whether a population that has stopped improving is replaced by a random one. */
	readonly restarts: boolean;
};

export type Settings = Algorithm &
	Goal & {
		readonly seed: number;
		/** Once valid, stop after this many generations without a better crossword. */
		readonly polish: number;
		readonly size: GridSize;
		/** Whether a child keeps a legal crossword and strays, or is only its words' places. */
		readonly repairs: boolean;
		readonly weights: Weights;
		readonly own?: OwnOperators;
		/** A saved answer for generation 0. */
		readonly start?: Layout;
	};

export const presets = {
	tuned: {
		// 8 and 12 do about as well, and 32 solves fewer hard lists in the same time.
		population: 16,
		fitness: 'crossword',
		selection: 'truncation',
		// On a crowded grid, an elite holds the population in the first local optimum that it finds.
		elite: 0,
		crossover: 'branch',
		// `branch` costs about as much time as it saves.
		crossoverRate: 0.9,
		mutation: 'rebuild',
		// A child that is not mutated may be a copy of its mother, and would act as an elite.
		mutationRate: 1,
		restarts: true,
	},
	textbook: {
		population: 100,
		fitness: 'crossword',
		selection: 'tournament',
		elite: 1,
		crossover: 'one-point',
		crossoverRate: 0.9,
		mutation: 'blind',
		mutationRate: 1,
		restarts: false,
	},
	student: {
		population: 100,
		fitness: 'penalties',
		selection: 'truncation:0.25',
		elite: 10,
		crossover: 'uniform',
		crossoverRate: 0.9,
		mutation: 'blind',
		mutationRate: 1,
		restarts: false,
	},
} as const satisfies Record<string, Algorithm>;

export type PresetName = keyof typeof presets;

export const defaultSettings: Omit<Settings, 'seed'> = {
	...presets.tuned,
	polish: leastPolish,
	size: courseSize,
	partial: false,
	repairs: true,
	weights: defaultWeights,
};
