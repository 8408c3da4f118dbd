// Each formula divides only once, so that equal children get exactly equal numbers.
import type {RepairedChild} from '../child/repaired.js';

/** Finished and unfinished crosswords share one scale, so a child that loses a word loses only a little fitness. */
export const fitnessFormula = 'crossings + joined letters / 2 − footprint / 6';

/** For a list that is too long for its grid, where words may be left out. */
export const mostWordsFormula = 'crossings + 5 × joined words − footprint / 5';

/** More than a required word can cost in room. */
const requiredWorth = 30;

/**
Letters count and not words, since long words are the hardest to place later. A small footprint leaves them more room,
but it must cost less than letters bring, or leaving words out would pay.
*/
export function crosswordFitness(child: RepairedChild): number {
	const {lanes, seeksMostWords, wordCount, strays, joinedLetters, footprint} = child;
	const fitness = seeksMostWords
		? (5 * lanes.crossings + 25 * (wordCount - strays) - footprint) / 5
		: (6 * lanes.crossings + 3 * joinedLetters - footprint) / 6;
	return fitness + requiredWorth * (child.required.length - child.requiredStrays());
}
