import type {Individual} from './individual.js';

/** What the search yields, once a generation. Nothing in it changes afterwards. */
export type Generation = {
	readonly number: number;
	/** Fittest first. */
	readonly population: readonly Individual[];
	/** The members that were selected to breed the next generation. */
	readonly parents: readonly Individual[];
	/** The fittest of the whole run, which may have died out since, and the generation that bore it. */
	readonly best: Individual;
	readonly bestBorn: number;
	/** Whether a fresh scatter has just replaced a population that had stalled. */
	readonly restarted: boolean;
};
