import type {Generation} from '../evolution/generation.js';
import {cross, isStray, lineOf, startOf, type Genome} from '../evolution/board/gene.js';
import type {Counts} from '../evolution/child/tally.js';
import type {Individual} from '../evolution/individual.js';

export function meanOf(values: readonly number[]): number {
	const sum = values.reduce((sum, value) => sum + value, 0);
	if (Number.isFinite(sum)) {
		return sum / values.length;
	}

	// A user's fitness may be the largest number there is. A running mean never grows past that.
	return values.reduce((mean, value, count) => mean - mean / (count + 1) + value / (count + 1), 0);
}

export const meanFitness = (population: readonly Individual[]): number =>
	meanOf(population.map(({fitness}) => fitness));

export const topFitness = (population: readonly Individual[]): number =>
	Math.max(...population.map(({fitness}) => fitness));

/**
The share of one individual's crossings that another lacks, on average.
It is 1 if no two share a crossing, and 0 if all are the same crossword, wherever on the grid each one lies.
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

/** Which two words cross, and at which of their letters. An individual with no crossing is compared by its place. */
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
	/** How many children had been made by then. */
	readonly children: number;
	/**
	The highest fitness in this generation's population.
	With an elite it can fall only at a restart, or while the search seeks rings.
	*/
	readonly best: number;
	readonly mean: number;
	/**
	The fitness of the answer that the run keeps. That answer may come from an earlier generation, and valid crosswords
	are compared by crossings and area, not by fitness. So this may lie above or below `best`, and it may fall.
	*/
	readonly kept: number;
	/** Whether selection and the elite went by density, and not by fitness. */
	readonly seeksRings: boolean;
	/** Whether there was a restart since the point before. */
	readonly restarted: boolean;
	readonly diversity?: number;
	/** Of the individual with the highest fitness. */
	readonly violations?: Counts;
};

export type ViolationCounter = (individual: Individual) => Counts;

type Moment = {readonly generation: Generation; readonly children: number; readonly countViolations?: ViolationCounter};

/** Fitness by generation. Each point is 2% later than the one before, so a billion generations need under 1,000. */
export class FitnessTrace {
	private readonly recorded: FitnessPoint[] = [];
	private nextRecorded = 0;
	private nextMeasured = 0;
	private restarted = false;
	private pending?: Moment;

	/** Diversity costs as much as several generations, so it is traced 10% apart, and only if the words are given. */
	constructor(private readonly words?: readonly string[]) {}

	record(generation: Generation, children: number, countViolations?: ViolationCounter): void {
		this.restarted ||= generation.restarted;
		this.pending = {generation, children, countViolations};
		if (generation.number >= this.nextRecorded) {
			this.recorded.push({...this.pointOf(this.pending), diversity: this.diversityIfDue(generation)});
			this.nextRecorded = generation.number * 1.02;
			this.restarted = false;
			this.pending = undefined;
		}
	}

	/** Always ends with the latest generation. */
	points(): FitnessPoint[] {
		return this.pending ? [...this.recorded, this.pointOf(this.pending)] : [...this.recorded];
	}

	private diversityIfDue({number, population}: Generation): number | undefined {
		if (!this.words || number < this.nextMeasured) {
			return undefined;
		}

		this.nextMeasured = number * 1.1;
		return diversity(population, this.words);
	}

	private pointOf({generation, children, countViolations}: Moment): FitnessPoint {
		const {number, best, population, seeksRings} = generation;
		const top = topFitness(population);
		return {
			generation: number,
			children,
			best: top,
			mean: meanFitness(population),
			kept: best.fitness,
			seeksRings,
			restarted: this.restarted,
			violations: countViolations?.(population.find(({fitness}) => fitness === top)!),
		};
	}
}
