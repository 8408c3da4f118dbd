import type {Workbench} from '../board/workbench.js';
import {cross, isStray, type Genome} from '../board/gene.js';
import type {Crossing} from '../individual.js';
import type {Context} from '../operators.js';
import {cluster} from './cluster.js';
import {dock} from './dock.js';

/** A lone word has no shape to pass on. */
const shortestLimb = 2;

/** More often, and the cluster would take more time than it repays. */
const clusterChance = 0.1;

/**
Adds a limb to the mother: a connected group of the father's words that she has not joined. She loses nothing.
A limb makes no ring, so when only rings can help, the father now and then gives a cluster instead.
*/
export function branch(board: Workbench, mother: Genome, father: Genome, context: Context): Crossing | undefined {
	const {random, seeksRings} = context;
	if (board.strays === board.spare || seeksRings) {
		return random.chance(clusterChance) ? cluster(board, mother, father, context) : undefined;
	}

	const limb = largestLimb(board, father);
	if (limb.length < shortestLimb) {
		return undefined;
	}

	const docked = dock(board, father, limb, random);
	// If one word of the limb did not fit, those attached through it are cut off.
	board.liftLoosePieces();
	const given = docked.filter((word) => board.isJoined(word));
	const isMotherWhole = mother.every((gene, word) => isStray(gene) || board.isJoined(word));
	if (given.length < shortestLimb || !isMotherWhole) {
		board.restore(mother);
		return undefined;
	}

	return {father, given, result: board.genome()};
}

/** The father's largest connected piece among the words that the mother has not joined. */
function largestLimb(board: Workbench, father: Genome): number[] {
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
