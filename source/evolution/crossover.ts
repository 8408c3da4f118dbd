import type {Board} from './board/board.js';
import {
	carried, cross, isStray, noGene, type Gene, type Genome,
} from './board/gene.js';
import type {Crossing} from './individual.js';
import type {Random} from './random.js';

const clusterSize = {least: 2, most: 3};

/** Where a cluster is to go: one of its words, and that word's new gene. */
type Dock = {readonly anchor: number; readonly gene: Gene};

/**
The father gives a small cluster of crossing words. They are lifted from the mother, who is on the board,
and docked onto the rest of her as one rigid piece, shifted and transposed to where they cross most.
If the cluster fits nowhere, there is no crossing and the mother is put back.
*/
export function crossOver(board: Board, mother: Genome, father: Genome, random: Random): Crossing | undefined {
	const cluster = pickCluster(board, father, random);
	for (const word of cluster) {
		board.lift(word, random);
	}

	board.liftLoosePieces();
	const dock = bestDock(board, father, cluster, random);
	if (!dock) {
		board.load(mother);
		return undefined;
	}

	const given: number[] = [];
	for (const word of cluster) {
		const gene = carried(father[word], board.lengthOf(word), [father[dock.anchor], dock.gene], board.size);
		if (gene !== noGene && board.lanes.crossingsIfLegal(word, gene) >= 0) {
			board.join(word, gene);
			given.push(word);
		}
	}

	return {father, given, result: board.genome()};
}

/** A random joined word of the father's, and the nearest words that hang on it. */
function pickCluster(board: Board, father: Genome, random: Random): number[] {
	const size = random.between(clusterSize.least, clusterSize.most);
	let first = random.below(father.length);
	while (isStray(father[first])) {
		first = random.below(father.length);
	}

	const cluster = [first];
	for (const member of cluster) {
		const offset = random.below(father.length);
		for (let step = 0; step < father.length && cluster.length < size; step++) {
			const word = (offset + step) % father.length;
			if (!isStray(father[word]) && cross(father[member], board.lengthOf(member), father[word], board.lengthOf(word)) && !cluster.includes(word)) {
				cluster.push(word);
			}
		}
	}

	return cluster;
}

/** Tries each word of the cluster at each spot, and scores a point for every word that fits and every crossing made. */
function bestDock(board: Board, father: Genome, cluster: readonly number[], random: Random): Dock | undefined {
	const {lanes} = board;
	let best: Dock | undefined;
	let bestScore = 0;
	for (const anchor of cluster) {
		for (let spot = lanes.findSpots(anchor) - 1; spot >= 0; spot--) {
			// The fraction breaks ties.
			let score = random.fraction();
			for (const word of cluster) {
				const gene = carried(father[word], board.lengthOf(word), [father[anchor], lanes.spots[spot]], board.size);
				score += gene === noGene ? 0 : 1 + lanes.crossingsIfLegal(word, gene);
			}

			if (score > bestScore) {
				best = {anchor, gene: lanes.spots[spot]};
				bestScore = score;
			}
		}
	}

	return best;
}
