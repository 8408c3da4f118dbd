import type {Generation} from './evolve.js';
import {asJoined} from './gene.js';
import type {Individual} from './individual.js';

export function meanFitness(population: readonly Individual[]): number {
	let sum = 0;
	for (const {fitness} of population) {
		sum += fitness;
	}

	return sum / population.length;
}

/** The chance that two individuals put a word in different places: 1 for strangers, 0 for clones. */
export function diversity(population: readonly Individual[]): number {
	const wordCount = population[0].genome.length;
	let agreeingPairs = 0;
	for (let word = 0; word < wordCount; word++) {
		const seen = new Map<number, number>();
		for (const {genome} of population) {
			const earlier = seen.get(asJoined(genome[word])) ?? 0;
			agreeingPairs += earlier;
			seen.set(asJoined(genome[word]), earlier + 1);
		}
	}

	return 1 - (agreeingPairs / (wordCount * population.length * (population.length - 1) / 2));
}

export type FitnessPoint = {
	readonly generation: number;
	readonly best: number;
	readonly mean: number;
	/** Whether there was a restart since the point before. */
	readonly restarted: boolean;
};

/** Best and mean fitness by generation. Points lie 2% apart, so a billion generations need under a thousand. */
export class FitnessTrace {
	private readonly kept: FitnessPoint[] = [];
	private nextKept = 0;
	private restarted = false;
	private pending?: Generation;

	record(generation: Generation): void {
		this.restarted ||= generation.restarted;
		this.pending = generation;
		if (generation.number >= this.nextKept) {
			this.kept.push(this.pointOf(generation));
			this.nextKept = generation.number * 1.02;
			this.restarted = false;
			this.pending = undefined;
		}
	}

	/** Always ends with the latest generation. */
	points(): FitnessPoint[] {
		return this.pending ? [...this.kept, this.pointOf(this.pending)] : [...this.kept];
	}

	private pointOf({number, best, population}: Generation): FitnessPoint {
		return {
			generation: number, best: best.fitness, mean: meanFitness(population), restarted: this.restarted,
		};
	}
}
