// Settles a question over many runs: each of several settings gets the same seeds and the same budget of children.
import {mean, quantileSorted} from 'simple-statistics';
import {Random} from '../evolution/random.js';
import type {Outcome} from './outcome.js';

/** One run of a comparison. One that failed has spent its whole budget. */
export type Lap = {
	readonly valid: boolean;
	readonly children: number;
	readonly crossings?: number;
	readonly seconds: number;
};

export type Standing = {
	readonly runs: number;
	readonly valid: number;
	/** Of the children until valid. A quartile is missing if it falls among the runs that failed. */
	readonly quartiles: readonly [number | undefined, number | undefined, number | undefined];
	/** The mean over the valid runs. */
	readonly crossings?: number;
	/** The mean over all runs. */
	readonly seconds: number;
};

/** The children that a setting needs for each that the first needs, with the 95% interval of that. */
export type Difference = {
	readonly verdict: 'better' | 'worse' | 'unclear';
	readonly ratio: number;
	readonly low: number;
	readonly high: number;
	/**
	Whether only the loser had failed runs. They would have needed more than their budget, so the true gap is wider.
	*/
	readonly isUnderstated: boolean;
};

const falseAlarmRate = 0.05;
const resamples = 4000;

export function lapOf({verdict, statistics, options, seconds}: Outcome): Lap {
	const budget = options.budget!;
	const children = Math.min(statistics.childrenToValid ?? budget, budget);
	return {valid: verdict.valid, children, seconds, ...(verdict.valid && {crossings: verdict.crossings})};
}

export function standingOf(laps: readonly Lap[]): Standing {
	const solved = laps.filter(({valid}) => valid);
	const ranked = laps.map(({valid, children}) => (valid ? children : Infinity)).sort((a, b) => a - b);
	const quartile = (share: number): number | undefined => {
		const children = quantileSorted(ranked, share);
		return Number.isFinite(children) ? Math.round(children) : undefined;
	};

	return {
		runs: laps.length,
		valid: solved.length,
		quartiles: [quartile(0.25), quartile(0.5), quartile(0.75)],
		crossings: solved.length > 0 ? mean(solved.map(({crossings}) => crossings!)) : undefined,
		seconds: mean(laps.map(({seconds}) => seconds)),
	};
}

/**
A paired permutation test on the logarithms, run for run.
It assumes no distribution, and is exact for few runs and for ties.
If two settings are alike, any half of the pairs is as likely to favour the one as the other.
So the means of random halves
are the effects that the test would not reject, and their middle 95% is the interval (Hartigan's typical values).
With several `comparisons`, each gets its share of the 5% (Bonferroni).
*/
export function differenceBetween(first: readonly Lap[], other: readonly Lap[], comparisons = 1): Difference {
	const logRatios = other.map(({children}, run) => Math.log(children / first[run].children));
	const random = new Random(0);
	const effects = Array.from({length: resamples * comparisons}, () => {
		const half = logRatios.filter(() => random.chance(0.5));
		return half.length > 0 ? mean(half) : 0;
	}).sort((a, b) => a - b);

	const tail = falseAlarmRate / comparisons / 2;
	const low = Math.exp(quantileSorted(effects, tail));
	const high = Math.exp(quantileSorted(effects, 1 - tail));
	const verdict = verdictOn(low, high);
	const [winner, loser] = verdict === 'better' ? [other, first] : [first, other];
	const isUnderstated = verdict !== 'unclear' && hasFailures(loser) && !hasFailures(winner);
	return {verdict, ratio: Math.exp(mean(logRatios)), low, high, isUnderstated};
}

export const hasFailures = (laps: readonly Lap[]): boolean => laps.some(({valid}) => !valid);

/** With fewer runs than this, even a win in every one of them could be luck. */
export const fewestRuns = (comparisons: number): number => Math.ceil(Math.log2((2 * comparisons) / falseAlarmRate));

function verdictOn(low: number, high: number): Difference['verdict'] {
	if (high < 1) {
		return 'better';
	}

	return low > 1 ? 'worse' : 'unclear';
}
