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

/** The one stop rule that needs no clock: every word is joined, and `polish` generations have brought nothing better. */
export const isFinished = ({number, best, bestBorn}: Generation, polish: number): boolean => best.strays === 0 && number - bestBorn >= polish;
