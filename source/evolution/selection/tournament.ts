import type {Individual} from '../individual.js';

export const usualEntrants = 3;

/**
The chance to be the fittest of so many entrants, drawn at random. A score wins if no entrant is fitter and not all are
less fit. The individuals with that score share its chance.
*/
export function tournament(ranked: readonly Individual[], entrants = usualEntrants): number[] {
	const allFrom = (place: number): number => power(1 - place / ranked.length, entrants);
	const weights: number[] = [];
	for (let first = 0, end = 1; first < ranked.length; end++) {
		if (ranked.at(end)?.score !== ranked[first].score) {
			const share = (allFrom(first) - allFrom(end)) / (end - first);
			for (; first < end; first++) {
				weights.push(share);
			}
		}
	}

	return weights;
}

/** By multiplying, since `**` may round differently on another machine, and a seed must give the same run. */
function power(base: number, exponent: number): number {
	let product = 1;
	for (let factors = 0; factors < exponent; factors++) {
		product *= base;
	}

	return product;
}
