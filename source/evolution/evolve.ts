import {Board} from './board/board.js';
import {crossOver} from './crossover.js';
import type {Generation} from './generation.js';
import {evaluate, type Individual} from './individual.js';
import {mutate} from './mutation.js';
import {Random} from './random.js';
import {Restarts} from './restarts.js';
import {scatter} from './scatter.js';
import {bestOf, rank, selectParents} from './selection.js';
import type {Settings} from './settings.js';

/** Who may be a father. Only an experiment chooses others than the parents. */
type Fathers = (parents: readonly Individual[]) => readonly Individual[];

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function* evolve(
	words: readonly string[],
	settings: Settings,
	fathersAmong: Fathers = (parents) => parents,
): Generator<Generation, never> {
	const random = new Random(settings.seed);
	const board = new Board(words, settings.size, settings.partial);
	const restarts = new Restarts(words.length, settings);
	let last: Generation | undefined;

	for (let number = 0; ; number++) {
		const restarted = last !== undefined && restarts.isDueAfter(last);
		const parents = restarted ? undefined : last?.parents;

		// Children replace their parents, even fitter ones: that is how the search leaves dead ends.
		const population: Individual[] = [];
		while (population.length < settings.population) {
			population.push(
				parents
					? breed([random.pick(parents), random.pick(fathersAmong(parents))], board, settings, random)
					: scatter(board, random),
			);
		}

		const best = bestOf(rank(population), last?.best, settings.partial);
		const bestBorn = best === last?.best ? last.bestBorn : number;
		last = {
			number,
			population,
			parents: selectParents(population),
			best,
			bestBorn,
			restarted,
		};
		yield last;
	}
}

function breed(
	[mother, father]: readonly [Individual, Individual],
	board: Board,
	settings: Settings,
	random: Random,
): Individual {
	board.load(mother.genome);
	const crossing = random.chance(settings.crossoverRate)
		? crossOver(board, mother.genome, father.genome, random)
		: undefined;
	const mutation = random.chance(settings.mutationRate) ? mutate(board, mother, random) : undefined;
	return evaluate(board, {mother: mother.genome, crossing, mutation});
}
