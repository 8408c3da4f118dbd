import {polishLeft, type Generation} from './generation.js';
import type {Settings} from './settings.js';

// In generations for each word.
const easyWithin = 30;
const quickPatience = {usual: 0.5, afterNewBest: 1};
const timeToGrow = 2;

const leastPatience = 12;

/** Watches for a population that has stalled. */
export class Restarts {
	/** Once an easy list has an answer, many short tries find a denser one sooner than one long try does. */
	areQuick = false;

	private peak = {score: -Infinity, number: 0};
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
			population: [{score}],
		} = generation;
		this.lastRestart = restarted ? number : this.lastRestart;
		if (restarted || score > this.peak.score) {
			this.peak = {score, number};
		}

		this.areQuick ||= this.hasProvedEasy(generation);
		const hasStalled = number - this.peak.number >= this.patienceAfter(generation);
		// A scatter so close to the end of polishing would have no time to grow.
		const left = polishLeft(generation, this.settings);
		const endsSoon = left > 0 && left <= timeToGrow * this.wordCount;
		return this.settings.restarts && hasStalled && !endsSoon;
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
