import {polishLeft, type Generation} from './generation.js';
import type {Settings} from './settings.js';

/** Watches for a population that has stalled. */
export class Restarts {
	/** Generations that a population may go without a new peak. Small lists settle fast and gain from many restarts; large ones need time. */
	private readonly patience: number;
	private peak = {fitness: -Infinity, number: 0};

	constructor(
		private readonly wordCount: number,
		private readonly settings: Settings,
	) {
		this.patience = 20 + (wordCount * wordCount * wordCount * wordCount) / 4000;
	}

	/** Call once for each generation, in order. */
	isDueAfter(generation: Generation): boolean {
		const {
			number,
			restarted,
			population: [{fitness}],
		} = generation;
		if (restarted || fitness > this.peak.fitness) {
			this.peak = {fitness, number};
		}

		// A scatter so close to the end of polishing would have no time to grow.
		const left = polishLeft(generation, this.settings);
		const endsSoon = left > 0 && left <= 2 * this.wordCount;
		return number - this.peak.number >= this.patience && !endsSoon;
	}
}
