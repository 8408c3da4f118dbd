import type {Board} from '../board/board.js';
import {cross, isStray, type Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';
import {cluster} from './cluster.js';
import {dock} from './dock.js';

/** A lone word has no shape to pass on. */
const shortestLimb = 2;

/** More often, and the cluster would take more time than it repays. */
const clusterChance = 0.1;

/**
The child is the mother with a whole limb of the father's: she loses nothing, and he gives only words that she lacks.
Where only new rings can help, a limb cannot, and now and then he gives a cluster instead.
*/
export function branch(board: Board, mother: Genome, father: Genome, random: Random): Crossing | undefined {
	if (board.strays === board.spare || board.seeksRings) {
		return random.chance(clusterChance) ? cluster(board, mother, father, random) : undefined;
	}

	const limb = largestLimb(board, father);
	if (limb.length < shortestLimb) {
		return undefined;
	}

	const docked = dock(board, father, limb, random);
	// Words beyond one that did not fit hang on nothing.
	board.liftLoosePieces();
	const given = docked.filter((word) => board.isJoined(word));
	const isMotherWhole = mother.every((gene, word) => isStray(gene) || board.isJoined(word));
	if (given.length < shortestLimb || !isMotherWhole) {
		board.load(mother);
		return undefined;
	}

	return {father, given, result: board.genome()};
}

/** The father's largest connected piece among the words that the mother has not joined. */
function largestLimb(board: Board, father: Genome): number[] {
	const offered: number[] = [];
	for (let word = 0; word < father.length; word++) {
		if (!board.isJoined(word) && !isStray(father[word])) {
			offered.push(word);
		}
	}

	let largest: number[] = [];
	while (offered.length > largest.length) {
		const limb = [offered.pop()!];
		for (const word of limb) {
			for (let place = offered.length - 1; place >= 0; place--) {
				const other = offered[place];
				if (cross(father[word], board.lengthOf(word), father[other], board.lengthOf(other))) {
					limb.push(...offered.splice(place, 1));
				}
			}
		}

		largest = limb.length > largest.length ? limb : largest;
	}

	return largest;
}
