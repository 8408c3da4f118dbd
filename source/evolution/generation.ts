import type {Individual} from './individual.js';
import type {Settings} from './settings.js';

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

/** However little polish is asked for, a crossword that leaves words out gets this long to gain one. */
const leastPartialPolish = 50;

/** Generations that must still bring nothing better before the run is over. */
export function polishLeft({number, best, bestBorn}: Generation, {polish, partial}: Settings): number {
	if (best.strays === 0) {
		return bestBorn + polish - number;
	}

	return partial && best.crossings > 0 ? bestBorn + Math.max(polish, leastPartialPolish) - number : Infinity;
}

/** The one stop rule that needs no clock. */
export const isFinished = (generation: Generation, settings: Settings): boolean =>
	polishLeft(generation, settings) <= 0;
