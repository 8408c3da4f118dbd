import {Board} from './board/board.js';
import {crossovers} from './crossover/index.js';
import type {Generation} from './generation.js';
import {evaluate, type Individual} from './individual.js';
import {mutations} from './mutation/index.js';
import {Random} from './random.js';
import {bestOf, rank} from './ranking.js';
import {Restarts} from './restarts.js';
import {scatter} from './scatter.js';
import {drawParent, selectorFor} from './selection.js';
import type {Settings} from './settings.js';

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function* evolve(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const random = new Random(settings.seed);
	const board = new Board(words, settings.size, settings);
	const restarts = new Restarts(board, settings);
	const select = selectorFor(settings.selection);
	let last: Generation | undefined;

	for (let number = 0; ; number++) {
		const restarted = last !== undefined && restarts.isDueAfter(last);
		board.seeksRings ||= restarted && restarts.areQuick;
		const parents = restarted ? undefined : last;
		const survivors = parents?.population.slice(0, settings.elite) ?? [];

		const population = [...survivors];
		while (population.length < settings.population) {
			population.push(parents ? breed(parents, board, settings, random) : scatter(board, random));
		}

		rank(population);
		const best = bestOf(population, last?.best);
		const bestBorn = best === last?.best ? last.bestBorn : number;
		last = {
			number,
			population,
			chances: select(population),
			survivors,
			best,
			bestBorn,
			restarted,
			seeksRings: board.seeksRings,
		};
		yield last;
	}
}

function breed({population, chances}: Generation, board: Board, settings: Settings, random: Random): Individual {
	const mother = drawParent(population, chances, random);
	board.load(mother.genome);

	const father = random.chance(settings.crossoverRate) ? drawParent(population, chances, random) : undefined;
	const crossing = father && crossovers[settings.crossover].cross(board, mother.genome, father.genome, random);

	const isMutated = random.chance(settings.mutationRate);
	const mutation = isMutated ? mutations[settings.mutation].mutate(board, mother, random) : undefined;
	return evaluate(board, {mother: mother.genome, crossing, mutation});
}
