// How one setting compares with the first, in words that can be read aloud.
import type {Difference, Finding} from '../../run/comparison.js';
import {counted, withCommas} from '../../text/phrases.js';

const measure = 'children per valid crossword';

/** `solves 23 of 30 runs against 30 of 30, and needs 9.5 times as many children per valid crossword (3.1 to 22)` */
export function describeDifference(difference: Difference): string {
	const {runs, valid, firstValid} = difference;
	if (valid === 0 && firstValid === 0) {
		return 'neither found a valid crossword, so there is nothing to compare';
	}

	const {link, text} = clauseOn(difference);
	const counts = `solves ${valid} of ${counted(runs, 'run')} against ${firstValid} of ${runs}`;
	return valid === firstValid ? text : `${counts}${link} ${text}`;
}

/** The finding that the sentence gives, if any is clear. The average goes before the typical run. */
export const findingTold = (difference: Difference): Finding | undefined =>
	[difference, difference.typical].find(({verdict}) => verdict !== 'unclear');

/** `link` joins the text to the counts of valid runs. */
function clauseOn(difference: Difference): {link: string; text: string} {
	const {verdict, typical, runs, valid, firstValid, hasEnoughRuns} = difference;
	if (!hasEnoughRuns) {
		return {link: ', but there are', text: 'too few runs to tell'};
	}

	if (verdict !== 'unclear') {
		const countsAgree = verdict === (valid > firstValid ? 'better' : 'worse');
		return {link: countsAgree ? ', and' : ', but', text: `needs ${describeGap(difference, measure)}`};
	}

	if (typical.verdict !== 'unclear') {
		const hasFailures = Math.min(valid, firstValid) < runs;
		const doubt = hasFailures ? 'failures leave the average unclear' : 'rare failures could change the average';
		return {link: ';', text: `the typical run needs ${describeGap(typical, 'children')}, but ${doubt}`};
	}

	return {link: ', but there is', text: `no clear difference in ${measure}`};
}

/** Failed runs can leave the interval open at its far end. Then only the near end is given. */
export const isOnlyBound = ({low, high}: Finding): boolean => low === 0 || high === Infinity;

function describeGap(finding: Finding, unit: string): string {
	const {verdict, ratio, low, high} = finding;
	const isBound = isOnlyBound(finding);
	const nearEnd = verdict === 'better' ? high : low;
	const {figuresOf, sign, words} = scaleFor(isBound ? nearEnd : ratio);
	if (isBound) {
		return `at least ${figuresOf([nearEnd], Math.floor)[0]}${sign} ${words} ${unit}`;
	}

	const farEnd = verdict === 'better' ? low : high;
	const [figure, near, far] = figuresOf([ratio, nearEnd, farEnd], Math.round);
	return `${figure}${sign} ${words} ${unit} (${near} to ${far}${sign})`;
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
