// How one setting compares with the first, in words that can be read aloud.
import type {Difference} from '../../run/comparison.js';
import {withCommas} from '../../text/phrases.js';

const measure = 'children per valid crossword';

/** `solves 23 of 30 runs against 30 of 30, and needs 9.5 times as many children per valid crossword (3.1 to 22)` */
export function describeDifference(difference: Difference): string {
	const {verdict, runs, valid, firstValid, hasEnoughRuns} = difference;
	if (valid === 0 && firstValid === 0) {
		return 'neither found a valid crossword, so there is nothing to compare';
	}

	const doubt = hasEnoughRuns ? `no clear difference in ${measure}` : 'too few runs to tell';
	const finding = verdict === 'unclear' ? doubt : `needs ${describeGap(difference)}`;
	if (valid === firstValid) {
		return finding;
	}

	const counts = `solves ${valid} of ${runs} ${runs === 1 ? 'run' : 'runs'} against ${firstValid} of ${runs}`;
	if (verdict === 'unclear') {
		return `${counts}, but ${hasEnoughRuns ? 'there is' : 'there are'} ${finding}`;
	}

	const countsAgree = verdict === (valid > firstValid ? 'better' : 'worse');
	return `${counts}, ${countsAgree ? 'and' : 'but'} ${finding}`;
}

/** A side with no valid run has no figure of its own, so then only the near end of the interval is given. */
export const isOnlyBound = ({valid, firstValid}: Difference): boolean => valid === 0 || firstValid === 0;

function describeGap(difference: Difference): string {
	const {verdict, ratio, low, high} = difference;
	const isBound = isOnlyBound(difference);
	const nearEnd = verdict === 'better' ? high : low;
	const {figureOf, sign, words} = scaleFor(isBound ? nearEnd : ratio);
	if (isBound) {
		return `at least ${figureOf(nearEnd, Math.floor)}${sign} ${words} ${measure}`;
	}

	const farEnd = verdict === 'better' ? low : high;
	const interval = `${figureOf(nearEnd, Math.round)} to ${figureOf(farEnd, Math.round)}${sign}`;
	return `${figureOf(ratio, Math.round)}${sign} ${words} ${measure} (${interval})`;
}

type Rounding = (value: number) => number;
type Scale = {
	readonly figureOf: (ratio: number, round: Rounding) => string;
	readonly sign: string;
	readonly words: string;
};

function scaleFor(ratio: number): Scale {
	if (ratio < 1) {
		return {figureOf: (value, round) => percent(1 - value, round), sign: '%', words: 'fewer'};
	}

	return ratio < 2
		? {figureOf: (value, round) => percent(value - 1, round), sign: '%', words: 'more'}
		: {figureOf: times, sign: '', words: 'times as many'};
}

const withDecimals = (value: number, decimals: number, round: Rounding): string =>
	(round(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals);

/** Decimals are kept near 0% and 100%, because "0% fewer" and "100% fewer" would both be false. */
function percent(share: number, round: Rounding): string {
	const isNearEnd = share < 0.01 || (share > 0.99 && share < 1);
	const clamped = Math.min(Math.max(100 * share, 0.01), 99.99);
	return isNearEnd ? withDecimals(clamped, 2, round) : withCommas(round(100 * share));
}

function times(ratio: number, round: Rounding): string {
	return ratio < 10 ? withDecimals(ratio, ratio < 1.1 ? 2 : 1, round) : withCommas(round(ratio));
}

export const describeChildrenPerValid = (children: number): string =>
	Number.isFinite(children) ? withCommas(Math.round(children)) : 'none valid';

/** A quartile that falls among the failed runs has no figure. */
export const describeQuartile = (children: number | undefined): string =>
	children === undefined ? 'failed' : withCommas(children);
