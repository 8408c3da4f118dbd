// Expected running time, counted in children, and how sure we can be about the ratio of two such times.
import {Random} from '../evolution/random.js';

/** A run, with the children that it made until its first valid crossword, or until it failed. */
export type Attempt = {readonly valid: boolean; readonly children: number};

type Totals = {children: number; valid: number};

/** Enough resamples are drawn for this many to fall beyond each end of an interval. */
const resamplesInTail = 50;

function add(totals: Totals, {children, valid}: Attempt, weight = 1): void {
	totals.children += weight * children;
	totals.valid += valid ? weight : 0;
}

const noTotals = (): Totals => ({children: 0, valid: 0});

/** All the children made, those of failed runs too, divided by the number of valid runs. */
export function childrenPerValid(attempts: readonly Attempt[]): number {
	const totals = noTotals();
	for (const attempt of attempts) {
		add(totals, attempt);
	}

	return costOf(totals);
}

const costOf = ({children, valid}: Totals): number => children / valid;

function costWith(totals: Totals, extra: Attempt, weight: number): number {
	const more = {...totals};
	add(more, extra, weight);
	return costOf(more);
}

/** A valid run as quick as the quickest, and the costliest run. A failure is costlier than any valid run. */
function extremesOf(attempts: readonly Attempt[]): {lucky: Attempt; unlucky: Attempt} {
	const byChildren = attempts.toSorted((a, b) => a.children - b.children);
	return {
		lucky: {valid: true, children: byChildren[0].children},
		unlucky: byChildren.findLast(({valid}) => !valid) ?? byChildren.at(-1)!,
	};
}

/**
The interval of the other's children per valid crossword, divided by the first's. Each end is wrong with chance `tail`.

It is a Bayesian bootstrap: each resample gives every pair of runs a random weight.
A plain bootstrap is too sure of itself when few runs are valid, and says nothing when none is.
So for each end, one side gets an extra lucky run and the other an extra unlucky one.
The exact interval for a share of successes (Clopper and Pearson) does the same.
*/
export function ratioInterval(
	first: readonly Attempt[],
	other: readonly Attempt[],
	tail: number,
): {low: number; high: number} {
	const random = new Random(0);
	const randomWeight = (): number => -Math.log(1 - random.fraction());
	const firstExtra = extremesOf(first);
	const otherExtra = extremesOf(other);
	const lows: number[] = [];
	const highs: number[] = [];
	while (lows.length < resamplesInTail / tail) {
		const firstTotals = noTotals();
		const otherTotals = noTotals();
		for (const run of first.keys()) {
			const weight = randomWeight();
			add(firstTotals, first[run], weight);
			add(otherTotals, other[run], weight);
		}

		const luck = randomWeight();
		const badLuck = randomWeight();
		lows.push(costWith(otherTotals, otherExtra.lucky, luck) / costWith(firstTotals, firstExtra.unlucky, badLuck));
		highs.push(costWith(otherTotals, otherExtra.unlucky, badLuck) / costWith(firstTotals, firstExtra.lucky, luck));
	}

	return {low: sorted(lows)[resamplesInTail], high: sorted(highs).at(-1 - resamplesInTail)!};
}

const sorted = (values: readonly number[]): Float64Array => Float64Array.from(values).sort();

/**
A paired permutation test. If two settings are alike, the two runs of any pair might as well have changed sides.
So the gap between them is beyond chance only if random changes of sides rarely give a gap as wide.
*/
export function isBeyondChance(first: readonly Attempt[], other: readonly Attempt[], tail: number): boolean {
	const isOtherCheaper = childrenPerValid(other) < childrenPerValid(first);
	const [cheap, costly] = isOtherCheaper ? [other, first] : [first, other];
	const gap = childrenPerValid(costly) / childrenPerValid(cheap);
	const random = new Random(0);
	let asWide = 0;
	for (let resample = 0; resample < resamplesInTail / tail; resample++) {
		const cheapTotals = noTotals();
		const costlyTotals = noTotals();
		for (const run of cheap.keys()) {
			const changesSides = random.chance(0.5);
			add(changesSides ? costlyTotals : cheapTotals, cheap[run]);
			add(changesSides ? cheapTotals : costlyTotals, costly[run]);
		}

		asWide += costOf(costlyTotals) / costOf(cheapTotals) >= gap ? 1 : 0;
	}

	return asWide < resamplesInTail;
}
