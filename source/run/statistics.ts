import type {Generation} from '../evolution/generation.js';
import {cross, isStray, lineOf, startOf, type Genome} from '../evolution/board/gene.js';
import type {Individual} from '../evolution/individual.js';

export function meanFitness(population: readonly Individual[]): number {
	let sum = 0;
	for (const {fitness} of population) {
		sum += fitness;
	}

	return sum / population.length;
}

export const topFitness = (population: readonly Individual[]): number =>
	Math.max(...population.map(({fitness}) => fitness));

/**
The share of one individual's crossings that another lacks, on average: 1 for strangers, 0 for clones wherever they lie.
*/
export function diversity(population: readonly Individual[], words: readonly string[]): number {
	const seen = new Map<string, number>();
	let crossings = 0;
	let sharedByPairs = 0;
	for (const crossing of population.flatMap(({genome}) => crossingsOf(genome, words))) {
		const earlier = seen.get(crossing) ?? 0;
		seen.set(crossing, earlier + 1);
		sharedByPairs += earlier;
		crossings++;
	}

	return 1 - (2 * sharedByPairs) / (crossings * (population.length - 1));
}

/** Which two words cross, and at which of their letters. A lone word has only its place to share. */
function crossingsOf(genome: Genome, words: readonly string[]): string[] {
	const crossings: string[] = [];
	for (const [a, first] of genome.entries()) {
		for (let b = a + 1; b < genome.length && !isStray(first); b++) {
			const second = genome[b];
			if (!isStray(second) && cross(first, words[a].length, second, words[b].length)) {
				crossings.push(`${a} ${b} ${lineOf(second) - startOf(first)} ${lineOf(first) - startOf(second)}`);
			}
		}
	}

	return crossings.length > 0 ? crossings : [String(genome.filter((gene) => !isStray(gene)))];
}

export type FitnessPoint = {
	readonly generation: number;
	/** How many had been made by then. */
	readonly children: number;
	readonly best: number;
	readonly mean: number;
	/** Whether there was a restart since the point before. */
	readonly restarted: boolean;
	readonly diversity?: number;
};

/** Best and mean fitness by generation. Points lie 2% apart, so a billion generations need under a thousand. */
export class FitnessTrace {
	private readonly kept: FitnessPoint[] = [];
	private nextKept = 0;
	private nextMeasured = 0;
	private restarted = false;
	private pending?: Generation;
	private children = 0;

	/** Diversity costs as much as several generations, so it is traced 10% apart, and only if the words are given. */
	constructor(private readonly words?: readonly string[]) {}

	record(generation: Generation, children: number): void {
		this.restarted ||= generation.restarted;
		this.pending = generation;
		this.children = children;
		if (generation.number >= this.nextKept) {
			this.kept.push({...this.pointOf(generation), diversity: this.diversityIfDue(generation)});
			this.nextKept = generation.number * 1.02;
			this.restarted = false;
			this.pending = undefined;
		}
	}

	/** Always ends with the latest generation. */
	points(): FitnessPoint[] {
		return this.pending ? [...this.kept, this.pointOf(this.pending)] : [...this.kept];
	}

	private diversityIfDue({number, population}: Generation): number | undefined {
		if (!this.words || number < this.nextMeasured) {
			return undefined;
		}

		this.nextMeasured = number * 1.1;
		return diversity(population, this.words);
	}

	private pointOf({number, best, population}: Generation): FitnessPoint {
		return {
			generation: number,
			children: this.children,
			best: best.fitness,
			mean: meanFitness(population),
			restarted: this.restarted,
		};
	}
}
