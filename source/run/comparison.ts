// Compares settings over many runs. Each setting gets the same seeds and the same budget of children.
import {mean, quantileSorted} from 'simple-statistics';
import {anyRatio, childrenPerValid, ratioInterval, type Attempt, type Interval} from './expected-time.js';
import type {Outcome} from './outcome.js';
import {typicalInterval, typicalRatio} from './typical-run.js';

/** One run of a comparison. */
export type Lap = Attempt & {readonly crossings?: number; readonly seconds: number};

/** What one setting's runs came to. */
export type Standing = {
	readonly runs: number;
	readonly valid: number;
	/** The measure that settings are compared by. It is infinite if no run was valid. */
	readonly childrenPerValid: number;
	/** Of the children until valid. A quartile is missing if it falls among the runs that failed. */
	readonly quartiles: readonly [number | undefined, number | undefined, number | undefined];
	/** The mean over the valid runs. */
	readonly crossings?: number;
	/** The mean over all runs. */
	readonly seconds: number;
};

/** A setting's figure divided by the first setting's, with its 95% interval. */
export type Finding = Interval & {
	readonly verdict: 'better' | 'worse' | 'unclear';
	/** It is infinite if this setting has no such figure, 0 if the first has none, and may be NaN if neither has. */
	readonly ratio: number;
};

/** How a setting compares with the first one, in children per valid crossword. */
export type Difference = Finding & {
	/** The same for the children of the typical run. */
	readonly typical: Finding;
	/** Of each setting. */
	readonly runs: number;
	readonly valid: number;
	readonly firstValid: number;
	readonly hasEnoughRuns: boolean;
};

const falseAlarmRate = 0.05;

export function lapOf({verdict, statistics, options, seconds, children, ending}: Outcome): Lap {
	const budget = options.budget!;
	// A proof that the list is impossible stops a run at once, and that must not make the failure look cheap.
	const spent = ending === 'impossible' ? budget : children;
	return {
		valid: verdict.valid,
		children: statistics.childrenToValid ?? spent,
		budget,
		seconds,
		...(verdict.valid && {crossings: verdict.crossings}),
	};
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
		childrenPerValid: childrenPerValid(laps),
		quartiles: [quartile(0.25), quartile(0.5), quartile(0.75)],
		crossings: solved.length > 0 ? mean(solved.map(({crossings}) => crossings!)) : undefined,
		seconds: mean(laps.map(({seconds}) => seconds)),
	};
}

/**
The two settings' runs are in the same order, so that runs with the same list and seed make a pair.
With several `comparisons`, each gets its share of the 5% of false alarms (Bonferroni).
*/
export function differenceBetween(first: readonly Lap[], other: readonly Lap[], comparisons = 1): Difference {
	const tail = falseAlarmRate / comparisons / 2;
	const hasEnoughRuns = other.length >= fewestRuns(comparisons);
	const ratio = childrenPerValid(other) / childrenPerValid(first);
	return {
		...findingOf(ratio, hasEnoughRuns ? ratioInterval(first, other, tail) : anyRatio),
		typical: findingOf(typicalRatio(first, other), typicalInterval(first, other, tail)),
		runs: other.length,
		valid: other.filter(({valid}) => valid).length,
		firstValid: first.filter(({valid}) => valid).length,
		hasEnoughRuns,
	};
}

/** With fewer runs than this, even a win in every one of them could be luck. */
export const fewestRuns = (comparisons: number): number => Math.ceil(Math.log2((2 * comparisons) / falseAlarmRate));

const findingOf = (ratio: number, interval: Interval): Finding => ({verdict: verdictOn(interval), ratio, ...interval});

function verdictOn({low, high}: Interval): Finding['verdict'] {
	if (high < 1) {
		return 'better';
	}

	return low > 1 ? 'worse' : 'unclear';
}
