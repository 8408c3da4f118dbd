import type {Individual} from '../individual.js';

/** Fitness may be negative, so the wheel measures it from one point below the least fit. */
export function roulette(ranked: readonly Individual[]): number[] {
	const floor = ranked.at(-1)!.score - 1;
	return ranked.map(({score}) => score - floor);
}
