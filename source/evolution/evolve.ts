import {Board} from './board/board.js';
import {crossOver} from './crossover.js';
import type {Generation} from './generation.js';
import {evaluate, type Individual} from './individual.js';
import {mutate} from './mutation.js';
import {Random} from './random.js';
import {Restarts} from './restarts.js';
import {scatter} from './scatter.js';
import {rank, selectParents} from './selection.js';
import type {Settings} from './settings.js';

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function * evolve(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const random = new Random(settings.seed);
	const board = new Board(words);
	const restarts = new Restarts(words.length, settings.polish);
	let last: Generation | undefined;

	for (let number = 0; ; number++) {
		const restarted = last !== undefined && restarts.isDueAfter(last);
		const parents = restarted ? undefined : last?.parents;

		// Children replace their parents, even fitter ones: that is how the search leaves dead ends.
		const population: Individual[] = [];
		while (population.length < settings.population) {
			population.push(parents ? breed(parents, board, settings, random) : scatter(board, random));
		}

		const [fittest] = rank(population);
		const {best, bestBorn} = last && last.best.fitness >= fittest.fitness ? last : {best: fittest, bestBorn: number};
		last = {
			number, population, parents: selectParents(population), best, bestBorn, restarted,
		};
		yield last;
	}
}

function breed(parents: readonly Individual[], board: Board, settings: Settings, random: Random): Individual {
	const mother = random.pick(parents);
	board.load(mother.genome);
	const crossing = random.chance(settings.crossoverRate) ? crossOver(board, mother.genome, random.pick(parents).genome, random) : undefined;
	const mutation = random.chance(settings.mutationRate) ? mutate(board, mother.strays, random) : undefined;
	return evaluate(board, {mother: mother.genome, crossing, mutation});
}
