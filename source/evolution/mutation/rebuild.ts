import type {Workbench} from '../board/workbench.js';
import {noSlide, type Individual, type Mutation} from '../individual.js';
import {joinStrays, ringsOf} from '../board/join.js';
import type {Context} from '../operators.js';
import type {Random} from '../random.js';

/** How much is lifted. `longestSide` is the window's. */
type Ruin = {readonly windowChance: number; readonly longestSide: number};

const ruins = {
	usual: {windowChance: 0.6, longestSide: 7},
	/** Where only the most words count, small changes do best. */
	mostWords: {windowChance: 0.6, longestSide: 5},
	/** A window frees room in one place. Words that are lifted here and there can only go back where they were. */
	crowded: {windowChance: 0.85, longestSide: 7},
	/** Each word of a core is held by several others, so a small hole could only be filled as it was before. */
	core: {windowChance: 0.85, longestSide: 12},
} satisfies Record<string, Ruin>;

/** A longer list is made dense by growing a core, which holds only the words that close rings. */
const mostWordsWithoutCore = 20;
const secondLeavesChance = 0.6;

const mostRandomWords = 3;
const slideChance = 0.1;
/** Larger loose pieces stay for now: a word that is joined next may tie them back on. */
const smallPiece = 2;

/** On a crowded grid rings save room. So with n words, about 12 in n unfinished crosswords are rebuilt for rings. */
const ringTurns = 12;

/**
Ruin and recreate: lifts a few words, then joins strays again.
It stops at the first gain, so that the population does the climbing.
*/
export function rebuild(board: Workbench, mother: Individual, {random, seeksRings, best}: Context): Mutation {
	const growsCore = seeksRings && board.wordCount > mostWordsWithoutCore;
	const ruin = growsCore ? ruins.core : ruinFor(board);
	// The child should end with one word more than it had, before or after crossover.
	const goal = Math.min(mother.strays, board.strays) - 1;
	if (random.chance(ruin.windowChance)) {
		liftWindow(board, ruin, random);
	} else {
		liftRandomWords(board, random);
	}

	const ringsFirst = seeksRings || wantsRings(board, mother, random);
	if (ringsFirst) {
		board.liftLeaves();
	}

	if (growsCore && random.chance(secondLeavesChance)) {
		board.liftLeaves();
	}

	board.liftLoosePieces(smallPiece);
	const mutation = random.chance(slideChance) ? slide(board, random) : noSlide;
	const bestRings = growsCore && best ? ringsOf(best.crossings, board.wordCount - best.strays) : undefined;
	joinStrays(board, {goal, mother: mother.genome, ringsFirst, bestRings}, random);
	return mutation;
}

function ruinFor({seeksMostWords, isCrowded}: Workbench): Ruin {
	if (seeksMostWords) {
		return ruins.mostWords;
	}

	return isCrowded ? ruins.crowded : ruins.usual;
}

/** Only new rings can improve on a crossword that has every word. */
function wantsRings(board: Workbench, mother: Individual, random: Random): boolean {
	const needsRoom = board.isCrowded && !board.seeksMostWords;
	return mother.lacking === 0 || (needsRoom && random.chance(ringTurns / board.wordCount));
}

/** The window always reaches into the crossword's outline. Long words lie far apart, and need a larger one. */
function liftWindow(board: Workbench, ruin: Ruin, random: Random): void {
	const outline = board.lanes.outline();
	const sideForLongWords = board.seeksMostWords ? 0 : Math.round(0.8 * board.meanLength);
	const longestSide = Math.max(ruin.longestSide, sideForLongWords);
	const height = random.between(Math.floor(longestSide / 2), longestSide);
	const width = random.between(Math.floor(longestSide / 2), longestSide);
	const top = outline.top + random.between(1 - height, outline.height - 1);
	const left = outline.left + random.between(1 - width, outline.width - 1);
	board.liftWindow(
		{
			top,
			left,
			height,
			width,
		},
		random,
	);
}

function liftRandomWords(board: Workbench, random: Random): void {
	for (let count = random.between(1, mostRandomWords); count > 0; count--) {
		board.lift(random.below(board.wordCount), random);
	}
}

/** Moves the crossword to a random place inside the grid, which frees room on some sides. */
function slide(board: Workbench, random: Random): Mutation {
	board.liftLoosePieces();
	if (board.strays === board.wordCount) {
		return noSlide;
	}

	const {top, left, height, width} = board.lanes.outline();
	const rows = random.between(0, board.size.rows - height) - top;
	const columns = random.between(0, board.size.columns - width) - left;
	board.slide(rows, columns);
	return {rows, columns};
}
