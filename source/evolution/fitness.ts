import type {Board} from './board/board.js';

/** One scale for finished and unfinished crosswords, so that a child that loses a word falls a little, not off a cliff. */
export const fitnessFormula = 'crossings − stray letters / 2 − footprint / 6';

/** For a list that is too long for its grid, where words may be left out. */
export const mostWordsFormula = 'crossings − 5 × strays − footprint / 5';

/**
Higher is fitter. Long strays are the hardest to place, and a tightly knit crossword leaves them more room.
If the footprint cost as much as stray letters, leaving words out would pay.
*/
export function fitnessOf(board: Board): number {
	const {lanes, strays, strayLetters} = board;
	return board.seeksMostWords
		? lanes.crossings - (5 * strays) - (lanes.footprint() / 5)
		: lanes.crossings - (strayLetters / 2) - (lanes.footprint() / 6);
}
