import {Board} from './board/board.js';
import {crossOver} from './crossover.js';
import type {Generation} from './generation.js';
import {evaluate, type Individual} from './individual.js';
import {mutate} from './mutation.js';
import {Random} from './random.js';
import {Restarts} from './restarts.js';
import {scatter} from './scatter.js';
import {betterOf, rank, selectParents} from './selection.js';
import type {Settings} from './settings.js';

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function * evolve(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const random = new Random(settings.seed);
	const board = new Board(words, settings.size);
	const restarts = new Restarts(words.length, settings);
	let last: Generation | undefined;

	for (let number = 0; ; number++) {
		const restarted = last !== undefined && restarts.isDueAfter(last);
		const parents = restarted ? undefined : last?.parents;

		// Children replace their parents, even fitter ones: that is how the search leaves dead ends.
		const population: Individual[] = [];
		while (population.length < settings.population) {
			population.push(parents ? breed(parents, board, settings, random) : scattered(board, settings, random));
		}

		rank(population);
		let best = last?.best ?? population[0];
		for (const individual of population) {
			best = betterOf(best, individual, settings.partial);
		}

		const bestBorn = best === last?.best ? last.bestBorn : number;
		last = {
			number, population, parents: selectParents(population), best, bestBorn, restarted,
		};
		yield last;
	}
}

function scattered(board: Board, settings: Settings, random: Random): Individual {
	scatter(board, random);
	return evaluate(board, settings.partial);
}

function breed(parents: readonly Individual[], board: Board, settings: Settings, random: Random): Individual {
	const mother = random.pick(parents);
	board.load(mother.genome);
	const crossing = random.chance(settings.crossoverRate) ? crossOver(board, mother.genome, random.pick(parents).genome, random) : undefined;
	const mutation = random.chance(settings.mutationRate) ? mutate(board, mother.strays, random) : undefined;
	return evaluate(board, settings.partial, {mother: mother.genome, crossing, mutation});
}
