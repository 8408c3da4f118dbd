import type {RepairedChild} from '../child/repaired.js';

/** What selection goes by while the search seeks rings. */
export const densityFormula = '2 × crossings − joined words / 2 − footprint / 6';

/**
A word that closes no ring lowers this score. A dense core has to form while most words are still free,
and mutation joins the rest in any case.
*/
export function density({lanes, wordCount, strays, footprint}: RepairedChild): number {
	return (12 * lanes.crossings - 3 * (wordCount - strays) - footprint) / 6;
}
