import type {Workbench} from '../board/workbench.js';
import {cross, crossAlike, isStray, type Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Context} from '../operators.js';
import type {Random} from '../random.js';
import {dock} from './dock.js';

const thirdWordChance = 0.5;

/**
Finds two or three words that cross in the father but not in the mother. They are taken out of her crossword,
and joined to it again in the shape that they have in his.
*/
export function cluster(board: Workbench, mother: Genome, father: Genome, {random}: Context): Crossing | undefined {
	const piece = pickCluster(board, mother, father, random);
	if (!piece) {
		return undefined;
	}

	for (const word of piece) {
		board.lift(word, random);
	}

	board.liftLoosePieces();
	const given = dock(board, father, piece, random);
	const hasNewCrossing = given[0] === piece[0] && given[1] === piece[1];
	if (!hasNewCrossing) {
		board.restore(mother);
		return undefined;
	}

	return {father, given, result: board.genome()};
}

/** Two words that cross in the father as they do not in the mother, and sometimes a third that hangs on them. */
function pickCluster(board: Workbench, mother: Genome, father: Genome, random: Random): number[] | undefined {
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

function crossersOf(board: Workbench, genome: Genome, word: number): number[] {
	const crossers: number[] = [];
	for (let other = 0; other < genome.length; other++) {
		if (!isStray(genome[other]) && cross(genome[word], board.lengthOf(word), genome[other], board.lengthOf(other))) {
			crossers.push(other);
		}
	}

	return crossers;
}
