import {isStray} from './board/gene.js';
import type {Individual} from './individual.js';

const parentShare = 7 / 16;

/** Fittest first. An insertion sort, because at this size the built-in one costs as much as several children. */
export function rank(population: Individual[]): Individual[] {
	for (let next = 1; next < population.length; next++) {
		const individual = population[next];
		let place = next;
		for (; place > 0 && population[place - 1].fitness < individual.fitness; place--) {
			population[place] = population[place - 1];
		}

		population[place] = individual;
	}

	return population;
}

/**
Truncation selection: the fittest of a ranked population breed. Twins count once, so the
more alike the population is, the further down the ranks selection reaches.
*/
export function selectParents(ranked: readonly Individual[]): Individual[] {
	const parents: Individual[] = [];
	for (const candidate of ranked) {
		if (parents.length < parentShare * ranked.length && !parents.some((parent) => areTwins(parent, candidate))) {
			parents.push(candidate);
		}
	}

	return parents;
}

/** The same crossword in the same place, wherever the strays lie. */
function areTwins(a: Individual, b: Individual): boolean {
	return (
		a.fitness === b.fitness &&
		a.genome.every((gene, word) => gene === b.genome[word] || (isStray(gene) && isStray(b.genome[word])))
	);
}

export function bestOf(
	population: readonly Individual[],
	bestSoFar: Individual | undefined,
	partial: boolean,
): Individual {
	let best = bestSoFar ?? population[0];
	for (const individual of population) {
		best = betterOf(best, individual, partial);
	}

	return best;
}

/**
The better answer of the two, or the older if they are level. Among answers, most words come first, then crossings, then a small outline.
Two that are not yet answers go by fitness.
*/
function betterOf(older: Individual, newer: Individual, partial: boolean): Individual {
	const isAnswer = partial || older.strays === 0 || newer.strays === 0;
	const lead = isAnswer
		? older.strays - newer.strays || newer.crossings - older.crossings || older.area - newer.area
		: newer.fitness - older.fitness;
	return lead > 0 ? newer : older;
}
