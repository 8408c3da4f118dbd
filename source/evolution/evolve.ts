import {Board} from './board.js';
import {crossOver} from './crossover.js';
import {evaluate, type Individual} from './individual.js';
import {mutate} from './mutation.js';
import {Random} from './random.js';
import {scatter} from './scatter.js';
import {rank, selectParents} from './selection.js';
import type {Settings} from './settings.js';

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

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function * evolve(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const random = new Random(settings.seed);
	const board = new Board(words);
	const patience = patienceFor(words.length);
	let parents: Individual[] = [];
	let best: Individual | undefined;
	let bestBorn = 0;
	let peak = {fitness: -Infinity, number: 0};

	for (let number = 0; ; number++) {
		const restarted = number - peak.number > patience;
		const fresh = number === 0 || restarted;
		const population: Individual[] = [];
		while (population.length < settings.population) {
			population.push(fresh ? scatter(board, random) : breed(parents, board, settings, random));
		}

		// Children replace their parents, even fitter ones: that is how the search leaves dead ends.
		const [fittest] = rank(population);
		parents = selectParents(population);

		if (fresh || fittest.fitness > peak.fitness) {
			peak = {fitness: fittest.fitness, number};
		}

		if (!best || fittest.fitness > best.fitness) {
			best = fittest;
			bestBorn = number;
		}

		yield {
			number, population, parents, best, bestBorn, restarted,
		};
	}
}

function breed(parents: readonly Individual[], board: Board, settings: Settings, random: Random): Individual {
	const mother = random.pick(parents);
	board.load(mother.genome);
	const crossing = random.chance(settings.crossoverRate) ? crossOver(board, mother.genome, random.pick(parents).genome, random) : undefined;
	const mutation = random.chance(settings.mutationRate) ? mutate(board, mother.strays, random) : undefined;
	return evaluate(board, {mother: mother.genome, crossing, mutation});
}

/** Generations that a population may go without a new peak. Small lists settle fast and gain from many restarts; large ones need time. */
const patienceFor = (wordCount: number): number => 10 + (wordCount * wordCount * wordCount / 50);
