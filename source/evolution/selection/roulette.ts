import type {Individual} from '../individual.js';

/** Fitness may be negative, so the wheel measures it from one point below the least fit. */
export function roulette(ranked: readonly Individual[]): number[] {
	const floor = ranked.at(-1)!.score - 1;
	return ranked.map(({score}) => score - floor);
}

/**
For a user's fitness, of which one point may be everything or nothing.
Of N individuals, the fittest gets N times the chance of the least fit, whatever the scale.
*/
export function rouletteAtAnyScale(ranked: readonly Individual[]): number[] {
	// Halved, so that no difference is too large for a number.
	const leads = ranked.map(({score}) => score / 2 - ranked.at(-1)!.score / 2);
	return leads.map((lead) => 1 + (lead > 0 ? (ranked.length - 1) * (lead / leads[0]) : 0));
}
