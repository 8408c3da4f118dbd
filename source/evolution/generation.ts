import type {Individual} from './individual.js';
import type {Parents} from './operators.js';
import type {Settings} from './settings.js';

/** What the search yields, once a generation. Nothing in it changes afterwards. */
export type Generation = Parents & {
	readonly number: number;
	/** Highest score first. */
	readonly population: readonly Individual[];
	/** The members that were the elite of the generation before. */
	readonly survivors: readonly Individual[];
	/** The others, in the order in which they were made. */
	readonly newcomers: readonly Individual[];
	/** The fittest of the whole run, which may have died out since, and the generation that bore it. */
	readonly best: Individual;
	readonly bestBorn: number;
	/** Whether a fresh scatter has just replaced a population that had stalled. */
	readonly restarted: boolean;
	/** Whether its scores are densities, and not fitnesses. */
	readonly seeksRings: boolean;
};

/** However little polish is asked for, a crossword that leaves words out gets this long to gain one. */
const leastPartialPolish = 50;

/** Generations that must still bring nothing better before the run is over. */
export function polishLeft({number, best, bestBorn}: Generation, {polish}: Settings): number {
	const patience = best.lacking === 0 ? polish : Math.max(polish, leastPartialPolish);
	return best.isAnswer ? bestBorn + patience - number : Infinity;
}

/** The one stop rule that needs no clock. */
export const isFinished = (generation: Generation, settings: Settings): boolean =>
	polishLeft(generation, settings) <= 0;
