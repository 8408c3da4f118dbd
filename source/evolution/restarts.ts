import {polishLeft, type Generation} from './generation.js';
import type {Individual} from './individual.js';
import type {Settings} from './settings.js';

// In generations for each word.
/** On a list that took longer, a dense core would seldom have room for all the other words. */
const easyWithin = 30;
const quickPatience = {usual: 0.5, afterNewBest: 1};
/** What a random population needs to become as good as the one that it replaced. */
export const timeToGrow = 2;

const leastPatience = 12;

/** Watches for a population that has stalled. */
export class Restarts {
	/** Once an easy list has an answer, many short tries find a denser one sooner than one long try does. */
	areQuick = false;

	/** The one with the highest score since the last restart. */
	private peak: Individual | undefined;
	private peakBorn = 0;
	private lastRestart = 0;

	constructor(
		private readonly wordCount: number,
		private readonly settings: Settings,
		private readonly mayBeQuick: boolean,
	) {}

	/** Call once for each generation, in order. */
	isDueAfter(generation: Generation): boolean {
		const {
			number,
			restarted,
			population: [top],
		} = generation;
		this.lastRestart = restarted ? number : this.lastRestart;
		if (restarted || !this.peak || top.score > this.peak.score) {
			this.peak = top;
			this.peakBorn = number;
		}

		this.areQuick ||= this.hasProvedEasy(generation);
		const hasStalled = number - this.peakBorn >= this.patienceAfter(generation);
		// A scatter so close to the end of polishing would have no time to grow.
		const left = polishLeft(generation, this.settings);
		const endsSoon = left > 0 && left <= timeToGrow * this.wordCount;
		return this.settings.restarts && hasStalled && !endsSoon;
	}

	/** Under a fitness that changes with the generation, an old score says nothing about progress. */
	updatePeak(asOfNow: (old: Individual) => Individual): void {
		this.peak = this.settings.restarts && this.peak ? asOfNow(this.peak) : undefined;
	}

	private hasProvedEasy({number, best}: Generation): boolean {
		return this.mayBeQuick && best.lacking === 0 && number <= easyWithin * this.wordCount;
	}

	/**
	Generations that a population may go without a new peak.
	Until there is an answer, small lists settle fast and large ones need time.
	*/
	private patienceAfter({bestBorn}: Generation): number {
		const words = this.wordCount;
		if (!this.areQuick) {
			return 20 + (words * words * words * words) / 4000;
		}

		const perWord = bestBorn >= this.lastRestart ? quickPatience.afterNewBest : quickPatience.usual;
		return Math.max(words * perWord, leastPatience);
	}
}
