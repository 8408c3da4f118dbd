import type {Board} from './board/board.js';
import {carried, cross, crossAlike, isStray, noGene, type Gene, type Genome} from './board/gene.js';
import type {Crossing} from './individual.js';
import type {Random} from './random.js';

const thirdWordChance = 0.5;

/** Where a cluster is to go: one of its words, and that word's new gene. */
type Dock = {readonly anchor: number; readonly gene: Gene};

/**
The father gives a small cluster of words around a crossing that the mother lacks. They are lifted from her, who is on the board,
and docked onto the rest of her as one rigid piece, shifted and transposed to where they cross most.
If he has no such crossing, or it fits nowhere, the child has no father and the mother is put back.
*/
export function crossOver(board: Board, mother: Genome, father: Genome, random: Random): Crossing | undefined {
	const cluster = pickCluster(board, mother, father, random);
	if (!cluster) {
		return undefined;
	}

	for (const word of cluster) {
		board.lift(word, random);
	}

	board.liftLoosePieces();
	const dock = bestDock(board, father, cluster, random);
	const given: number[] = [];
	for (const word of dock ? cluster : []) {
		const gene = carried(father[word], board.lengthOf(word), [father[dock!.anchor], dock!.gene], board.size);
		if (gene !== noGene && board.lanes.crossingsIfLegal(word, gene) >= 0) {
			board.join(word, gene);
			given.push(word);
		}
	}

	if (given[0] !== cluster[0] || given[1] !== cluster[1]) {
		board.load(mother);
		return undefined;
	}

	return {father, given, result: board.genome()};
}

/** Two words that cross in the father as they do not in the mother, and sometimes a third that hangs on them. */
function pickCluster(board: Board, mother: Genome, father: Genome, random: Random): number[] | undefined {
	const offset = random.below(father.length);
	for (let step = 0; step < father.length; step++) {
		const first = (offset + step) % father.length;
		// Of any new crossing, at least one word lies elsewhere than in the mother.
		const crossers = isStray(father[first]) || father[first] === mother[first] ? [] : crossersOf(board, father, first);
		const second = crossers.find((word) => !crossAlike(mother, father, first, word));
		if (second !== undefined) {
			const others = random.chance(thirdWordChance)
				? [...crossers, ...crossersOf(board, father, second)].filter((word) => word !== first && word !== second)
				: [];
			return others.length > 0 ? [first, second, random.pick(others)] : [first, second];
		}
	}

	return undefined;
}

function crossersOf(board: Board, genome: Genome, word: number): number[] {
	const crossers: number[] = [];
	for (let other = 0; other < genome.length; other++) {
		if (!isStray(genome[other]) && cross(genome[word], board.lengthOf(word), genome[other], board.lengthOf(other))) {
			crossers.push(other);
		}
	}

	return crossers;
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
