import type {Board} from '../board/board.js';
import {noSlide, type Individual, type Mutation} from '../individual.js';
import type {Random} from '../random.js';

/** One word goes to a random place where it legally crosses another. With no such place, it stays. */
export function move(board: Board, _mother: Individual, random: Random): Mutation {
	const word = random.below(board.wordCount);
	board.lift(word, random);
	const spotCount = board.lanes.findSpots(word);
	if (spotCount > 0) {
		board.tryJoin(word, board.lanes.spots[random.below(spotCount)]);
	}

	return noSlide;
}
