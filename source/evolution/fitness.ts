import {cellsIn} from '../crossword/size.js';
import type {Board} from './board/board.js';

// While there are strays, in stray letters. At a footprint cost of 1, leaving words out starts to pay.
const footprintCost = 0.3;
const crossingWorth = 2;

export const fitnessFormula = {
	unfinished: `${crossingWorth} × (crossings − words) − stray letters − ${footprintCost} × footprint, and at most −1`,
	complete: 'crossings + 1 − area / cells of the grid',
};

/**
Higher is fitter. With strays it is negative: long strays are the hardest to place, and a tightly knit
crossword leaves them more room. With none it is positive: crossings first, then a small outline.
*/
export function fitnessOf(board: Board, partial: boolean): number {
	if (board.strays > 0) {
		const knit = crossingWorth * (board.lanes.crossings - board.wordCount);
		return Math.min(knit - (partial ? 10 * board.strays : strayLetters(board)) - (footprintCost * board.lanes.footprint()), -1);
	}

	const {width, height} = board.lanes.outline();
	return board.lanes.crossings + 1 - (width * height / cellsIn(board.size));
}

function strayLetters(board: Board): number {
	let letters = 0;
	for (let word = 0; word < board.wordCount; word++) {
		letters += board.isJoined(word) ? 0 : board.lengthOf(word);
	}

	return letters;
}
