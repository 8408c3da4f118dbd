import type {Difference} from '../../run/comparison.js';
import {withCommas} from '../../text/phrases.js';

/** `needs 27% fewer children (20 to 33%)` */
export function describeDifference({verdict, ratio, low, high, isUnderstated}: Difference): string {
	if (verdict === 'unclear') {
		return 'no clear difference';
	}

	const needs = isUnderstated ? 'needs at least' : 'needs';
	if (verdict === 'better') {
		return `${needs} ${percent(1 - ratio)}% fewer children (${percent(1 - high)} to ${percent(1 - low)}%)`;
	}

	return ratio < 2
		? `${needs} ${percent(ratio - 1)}% more children (${percent(low - 1)} to ${percent(high - 1)}%)`
		: `${needs} ${times(ratio)} times as many children (${times(low)} to ${times(high)})`;
}

/** Near either end decimals are kept, since "0% fewer" and "100% fewer" would both be false. */
function percent(share: number): string {
	const isNearEnd = share < 0.01 || (share > 0.99 && share < 1);
	return isNearEnd ? Math.min(Math.max(100 * share, 0.01), 99.99).toFixed(2) : (100 * share).toFixed(0);
}

const times = (ratio: number): string => ratio.toFixed(ratio < 10 ? 1 : 0);

/** A quartile that falls among the failed runs has no figure. */
export const describeQuartile = (children: number | undefined): string =>
	children === undefined ? 'failed' : withCommas(children);
