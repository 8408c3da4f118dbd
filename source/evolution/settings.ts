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
};

export const defaultSettings: Omit<Settings, 'seed'> = {
	population: 16,
	crossoverRate: 0.1,
	mutationRate: 1,
	polish: 750,
};
