// A gene means something only beside its neighbours, so the father passes on a shape and not its place.
import type {Workbench} from '../board/workbench.js';
import {carried, noGene, type Gene, type Genome} from '../board/gene.js';
import type {Random} from '../random.js';

/** One word of a piece, and its new gene. */
type Berth = {readonly anchor: number; readonly gene: Gene};

/**
Joins strays as the rigid piece that they are in the father, shifted and transposed to where most of it fits.
Gives those that did.
*/
export function dock(board: Workbench, father: Genome, piece: readonly number[], random: Random): number[] {
	const berth = bestBerth(board, father, piece, random);
	return berth ? piece.filter((word) => board.tryJoin(word, geneAt(berth, word, father, board))) : [];
}

const geneAt = ({anchor, gene}: Berth, word: number, father: Genome, board: Workbench): Gene =>
	carried(father[word], board.lengthOf(word), [father[anchor], gene], board.size);

/** Tries each word of the piece at each spot, and scores a point for every word that fits and every crossing made. */
function bestBerth(board: Workbench, father: Genome, piece: readonly number[], random: Random): Berth | undefined {
	const {lanes} = board;
	let best: Berth | undefined;
	let bestScore = 0;
	for (const anchor of piece) {
		for (let spot = lanes.findSpots(anchor) - 1; spot >= 0; spot--) {
			const berth = {anchor, gene: lanes.spots[spot]};
			// The fraction breaks ties.
			let score = random.fraction();
			for (const word of piece) {
				const gene = geneAt(berth, word, father, board);
				score += gene === noGene ? 0 : 1 + lanes.crossingsIfLegal(word, gene);
			}

			if (score > bestScore) {
				best = berth;
				bestScore = score;
			}
		}
	}

	return best;
}
