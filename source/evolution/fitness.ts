// In each formula one division keeps ties exact.
import type {Board} from './board/board.js';

/**
One scale for finished and unfinished crosswords, so that a child that loses a word falls a little, not off a cliff.
*/
export const fitnessFormula = 'crossings + joined letters / 2 − footprint / 6';

/** For a list that is too long for its grid, where words may be left out. */
export const mostWordsFormula = 'crossings + 5 × joined words − footprint / 5';

/** What selection goes by while the search seeks rings. */
export const densityFormula = '2 × crossings − joined words / 2 − footprint / 6';

/** More than a required word can cost in room. */
export const requiredWorth = 30;

/**
Higher is fitter. Letters count and not words, since long words are the hardest to place later;
and a tightly knit crossword leaves them more room.
If the footprint cost as much as letters bring, leaving words out would pay.
*/
export function fitnessOf(board: Board, footprint: number): number {
	const {lanes, seeksMostWords, wordCount, strays, joinedLetters} = board;
	const fitness = seeksMostWords
		? (5 * lanes.crossings + 25 * (wordCount - strays) - footprint) / 5
		: (6 * lanes.crossings + 3 * joinedLetters - footprint) / 6;
	return fitness + requiredWorth * (board.required.length - board.requiredStrays());
}

/**
A word that closes no ring is a loss here.
A dense core has to form while most words are still free, and mutation joins the rest in any case.
*/
export function densityOf({lanes, wordCount, strays}: Board, footprint: number): number {
	return (12 * lanes.crossings - 3 * (wordCount - strays) - footprint) / 6;
}
