// Two orders: the score decides who breeds, and the answer is chosen apart from it.
import type {Individual} from './individual.js';

/** Highest score first. An insertion sort, because at this size the built-in one costs as much as several children. */
export function rank(population: Individual[]): Individual[] {
	for (let next = 1; next < population.length; next++) {
		const individual = population[next];
		let place = next;
		for (; place > 0 && population[place - 1].score < individual.score; place--) {
			population[place] = population[place - 1];
		}

		population[place] = individual;
	}

	return population;
}

export function bestOf(population: readonly Individual[], bestSoFar?: Individual, byFitness = false): Individual {
	let best = bestSoFar ?? population[0];
	for (const individual of population) {
		best = leadOf(individual, best, byFitness) > 0 ? individual : best;
	}

	return best;
}

/** Among answers, most words come first, then crossings, then a small outline. Two that are not answers go by fitness. */
function leadOf(a: Individual, b: Individual, byFitness: boolean): number {
	if (a.isAnswer && b.isAnswer) {
		const fitnessLead = byFitness ? a.fitness - b.fitness : 0;
		return b.strays - a.strays || fitnessLead || a.crossings - b.crossings || b.area - a.area;
	}

	return Number(a.isAnswer) - Number(b.isAnswer) || a.fitness - b.fitness;
}
