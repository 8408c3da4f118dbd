import {courseSize, type GridSize} from '../crossword/size.js';

export type Settings = {
	readonly seed: number;
	/** Individuals in a generation. */
	readonly population: number;
	/** The chance that a child has a father as well as a mother. */
	readonly crossoverRate: number;
	/** The chance that a child is mutated. */
	readonly mutationRate: number;
	/** Once valid, stop after this many generations without a better crossword. */
	readonly polish: number;
	readonly size: GridSize;
	/** Whether a crossword may leave words out. */
	readonly partial: boolean;
};

export const defaultSettings: Omit<Settings, 'seed'> = {
	population: 16,
	crossoverRate: 0.1,
	mutationRate: 1,
	polish: 200,
	size: courseSize,
	partial: false,
};

/** A further word takes longer to find than a further crossing. */
export const partialPolish = 1500;
