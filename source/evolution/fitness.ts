import {gridSize} from '../crossword/layout.js';
import type {Board} from './board.js';

/** A cell of used-up room costs this share of a stray letter. At 1, leaving words out starts to pay. */
const footprintCost = 0.3;

export const fitnessFormula = {
	unfinished: `−(stray letters + ${footprintCost} × footprint)`,
	complete: `crossings + 1 − area / ${gridSize ** 2}`,
};

/**
Higher is fitter. With strays it is negative: long strays are the hardest to place, and a tight
crossword leaves them more room. With none it is positive: crossings first, then a small outline.
*/
export function fitnessOf(board: Board): number {
	if (board.strays > 0) {
		return -(strayLetters(board) + (footprintCost * board.lanes.footprint()));
	}

	const {width, height} = board.lanes.outline();
	return board.lanes.crossings + 1 - (width * height / (gridSize ** 2));
}

function strayLetters(board: Board): number {
	let letters = 0;
	for (let word = 0; word < board.wordCount; word++) {
		letters += board.isJoined(word) ? 0 : board.lengthOf(word);
	}

	return letters;
}
