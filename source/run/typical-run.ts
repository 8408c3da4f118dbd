// The typical run: the median, over the pairs of runs, of the other's children divided by the first's.
// A rare failure cannot move a median, so this may be clear where the expected running time is not.
import {anyRatio, sorted, type Attempt, type Interval} from './expected-time.js';

/** A failed run would have needed more children than it made, and perhaps no number would have done. */
const mostNeeded = ({valid, children}: Attempt): number => (valid ? children : Infinity);

/** Two failures are a tie. It is 0 or infinite if one side alone failed in most pairs. */
export function typicalRatio(first: readonly Attempt[], other: readonly Attempt[]): number {
	const ratios = sorted(
		first.map((attempt, run) => (attempt.valid || other[run].valid ? mostNeeded(other[run]) / mostNeeded(attempt) : 1)),
	);
	const middle = (ratios.length - 1) / 2;
	// The geometric mean, so that changing the sides gives the inverse.
	return Math.sqrt(ratios[Math.floor(middle)] * ratios[Math.ceil(middle)]);
}

/**
The sign test's interval. Each end is wrong with chance `tail`, however the children are distributed:
each pair lies below the true median as often as a coin shows heads.
*/
export function typicalInterval(first: readonly Attempt[], other: readonly Attempt[], tail: number): Interval {
	const rank = rareHeadCounts(first.length, tail);
	if (rank === 0) {
		return anyRatio;
	}

	const lows = sorted(first.map((attempt, run) => other[run].children / mostNeeded(attempt)));
	const highs = sorted(first.map((attempt, run) => mostNeeded(other[run]) / attempt.children));
	return {low: lows[rank - 1], high: highs.at(-rank)!};
}

/** How many of the counts 0, 1, 2, … of heads have a chance of at most `tail` together. */
function rareHeadCounts(tosses: number, tail: number): number {
	// As a logarithm, since the chance of no head in some thousand tosses is too small for a number.
	let logChance = -tosses * Math.LN2;
	let heads = 0;
	for (let together = Math.exp(logChance); together <= tail; together += Math.exp(logChance)) {
		logChance += Math.log((tosses - heads) / (heads + 1));
		heads++;
	}

	return heads;
}
