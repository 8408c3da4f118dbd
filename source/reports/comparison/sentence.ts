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
	const {figuresOf, sign, words} = scaleFor(isBound ? nearEnd : ratio);
	if (isBound) {
		return `at least ${figuresOf([nearEnd], Math.floor)[0]}${sign} ${words} ${measure}`;
	}

	const farEnd = verdict === 'better' ? low : high;
	const [figure, near, far] = figuresOf([ratio, nearEnd, farEnd], Math.round);
	return `${figure}${sign} ${words} ${measure} (${near} to ${far}${sign})`;
}

type Rounding = (value: number) => number;
type Scale = {
	readonly figuresOf: (ratios: readonly number[], round: Rounding) => string[];
	readonly sign: string;
	readonly words: string;
};

function scaleFor(ratio: number): Scale {
	if (ratio < 1) {
		return {figuresOf: percentsOf((value) => 1 - value, 100), sign: '%', words: 'fewer'};
	}

	return ratio < 2
		? {figuresOf: percentsOf((value) => value - 1, Infinity), sign: '%', words: 'more'}
		: {figuresOf: (ratios, round) => ratios.map((value) => times(value, round)), sign: '', words: 'times as many'};
}

const withDecimals = (value: number, decimals: number, round: Rounding): string =>
	(round(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals);

/** All get the same decimals: the fewest with which none reads as 0% or as the `ceiling`, which would be false. */
function percentsOf(shareOf: (ratio: number) => number, ceiling: number): Scale['figuresOf'] {
	return (ratios, round) => {
		const percents = ratios.map((ratio) => Math.min(Math.max(100 * shareOf(ratio), 0.01), ceiling - 0.01));
		const written = (decimals: number): string[] => percents.map((value) => withDecimals(value, decimals, round));
		const isTrue = (figure: string): boolean => Number(figure) > 0 && Number(figure) < ceiling;
		const decimals = [0, 1].find((count) => written(count).every((figure) => isTrue(figure))) ?? 2;
		return decimals === 0 ? written(0).map((figure) => withCommas(Number(figure))) : written(decimals);
	};
}

function times(ratio: number, round: Rounding): string {
	return ratio < 10 ? withDecimals(ratio, ratio < 1.1 ? 2 : 1, round) : withCommas(round(ratio));
}

export const describeChildrenPerValid = (children: number): string =>
	Number.isFinite(children) ? withCommas(Math.round(children)) : 'none valid';

/** A quartile that falls among the failed runs has no figure. */
export const describeQuartile = (children: number | undefined): string =>
	children === undefined ? 'failed' : withCommas(children);
