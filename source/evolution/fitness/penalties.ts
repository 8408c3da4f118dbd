import {violationKinds} from '../../crossword/violation.js';
import type {Counts} from '../child/tally.js';

/** What one violation of each kind costs, and what one crossing earns. */
export type Weights = Counts;

export const defaultWeights: Weights = {
	outside: 1,
	clash: 1,
	uncrossed: 1,
	overlap: 1,
	touching: 1,
	disconnected: 1,
	crossings: 0,
};

/** Minus the weighted sum of the violations. With the default weights a valid crossword has 0, and all else less. */
export function penalties(weights: Weights): (child: {readonly counts: Counts}) => number {
	return ({counts}) =>
		weights.crossings * counts.crossings -
		weights.clash * counts.clash -
		weights.uncrossed * counts.uncrossed -
		weights.overlap * counts.overlap -
		weights.touching * counts.touching -
		weights.disconnected * counts.disconnected;
}

/** `− 2 × clash − uncrossed …`, without the terms that weigh nothing. */
export function penaltiesFormula(weights: Weights): string {
	const term = (sign: string, name: keyof Weights): string[] => {
		const factor = weights[name] === 1 ? '' : `${weights[name]} × `;
		return weights[name] === 0 ? [] : [`${sign}${factor}${name}`];
	};

	const terms = [...term('', 'crossings'), ...violationKinds.flatMap((kind) => term('− ', kind))];
	return terms.join(' ');
}
