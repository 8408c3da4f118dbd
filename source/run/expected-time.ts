// Expected running time, counted in children, and how sure we can be about the ratio of two such times.
import {Random} from '../evolution/random.js';

/** A run, with the children that it made until its first valid crossword, or until it failed. */
export type Attempt = {
	readonly valid: boolean;
	readonly children: number;
	/** The most children that it might have made. */
	readonly budget: number;
};

/** Where the runs set no limit, `low` is 0 or `high` is infinite. */
export type Interval = {readonly low: number; readonly high: number};

export const anyRatio: Interval = {low: 0, high: Infinity};

type Totals = {children: number; valid: number};

/** Enough resamples are drawn for this many to fall beyond each end of an interval. */
const resamplesInTail = 50;

function totalsOf(attempts: readonly Attempt[], weights?: readonly number[]): Totals {
	const totals = {children: 0, valid: 0};
	// eslint-disable-next-line unicorn/no-for-loop -- An interval calls this thousands of times, and an iterator is slow.
	for (let run = 0; run < attempts.length; run++) {
		const {children, valid} = attempts[run];
		const weight = weights?.[run] ?? 1;
		totals.children += weight * children;
		totals.valid += valid ? weight : 0;
	}

	return totals;
}

/** All the children made, those of failed runs too, divided by the number of valid runs. */
export function childrenPerValid(attempts: readonly Attempt[]): number {
	const {children, valid} = totalsOf(attempts);
	return children / valid;
}

/**
The interval of the other's children per valid crossword, divided by the first's. Each end is wrong with chance `tail`.

It is a Bayesian bootstrap: each resample gives every pair of runs a random weight.
A plain bootstrap knows only the runs that it saw, and one failure that it missed may cost more than all of them.
So for each end, one side gets the best run there can be, valid at once, and the other the worst: a failure at the
full budget. The exact interval for a share of successes (Clopper and Pearson) does the same.
*/
export function ratioInterval(first: readonly Attempt[], other: readonly Attempt[], tail: number): Interval {
	const [{budget}] = first;
	const random = new Random(0);
	const randomWeight = (): number => -Math.log(1 - random.fraction());
	const luckyCost = ({children, valid}: Totals, weight: number): number => (children + weight) / (valid + weight);
	const unluckyCost = ({children, valid}: Totals, weight: number): number => (children + weight * budget) / valid;
	const lows: number[] = [];
	const highs: number[] = [];
	while (lows.length < resamplesInTail / tail) {
		const weights = first.map(() => randomWeight());
		const luck = randomWeight();
		const badLuck = randomWeight();
		const firstTotals = totalsOf(first, weights);
		const otherTotals = totalsOf(other, weights);
		lows.push(luckyCost(otherTotals, luck) / unluckyCost(firstTotals, badLuck));
		highs.push(unluckyCost(otherTotals, badLuck) / luckyCost(firstTotals, luck));
	}

	return {low: sorted(lows)[resamplesInTail], high: sorted(highs).at(-1 - resamplesInTail)!};
}

export const sorted = (values: readonly number[]): Float64Array => Float64Array.from(values).sort();
