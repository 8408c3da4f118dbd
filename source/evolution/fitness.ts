import type {Board} from './board/board.js';

/** One scale for finished and unfinished crosswords, so that a child that loses a word falls a little, not off a cliff. */
export const fitnessFormula = 'crossings + joined letters / 2 − footprint / 6';

/** For a list that is too long for its grid, where words may be left out. */
export const mostWordsFormula = 'crossings + 5 × joined words − footprint / 5';

/**
Higher is fitter. Letters count and not words, since long words are the hardest to place later; and a tightly knit crossword leaves them more room.
If the footprint cost as much as letters bring, leaving words out would pay. One division keeps ties exact.
*/
export function fitnessOf({lanes, seeksMostWords, wordCount, strays, joinedLetters}: Board): number {
	return seeksMostWords
		? (5 * lanes.crossings + 25 * (wordCount - strays) - lanes.footprint()) / 5
		: (6 * lanes.crossings + 3 * joinedLetters - lanes.footprint()) / 6;
}
