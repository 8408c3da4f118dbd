import {isFinished, type Generation} from './generation.js';

/** Watches for a population that has stalled. */
export class Restarts {
	/** Generations that a population may go without a new peak. Small lists settle fast and gain from many restarts; large ones need time. */
	private readonly patience: number;
	private peak = {fitness: -Infinity, number: 0};

	constructor(private readonly wordCount: number, private readonly polish: number) {
		this.patience = 20 + (wordCount * wordCount * wordCount * wordCount / 4000);
	}

	/** Call once for each generation, in order. */
	isDueAfter(generation: Generation): boolean {
		const {number, restarted, population: [{fitness}]} = generation;
		if (restarted || fitness > this.peak.fitness) {
			this.peak = {fitness, number};
		}

		// A scatter so close to the end of polishing would have no time to grow.
		const endsSoon = isFinished(generation, this.polish - (2 * this.wordCount)) && !isFinished(generation, this.polish);
		return number - this.peak.number >= this.patience && !endsSoon;
	}
}
