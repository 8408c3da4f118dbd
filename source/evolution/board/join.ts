import type {Random} from '../random.js';
import type {Workbench} from './workbench.js';
import {isStray, noGene, randomGene, type Genome} from './gene.js';
import {noWord} from './lanes.js';

// Strays are put in order by length, give or take so many letters. Those that the mother left over get a head start.
const orderNoise = 6;
const headStart = 3;
const requiredStart = 100;

/** Of a list that cannot fit, about so many of the mother's strays get a try in each child. */
const mostTries = 50;

/** With this few left, strays get a second try: the words joined after them have brought new letters to cross. */
const fewStrays = 3;

/** Less than a word's own crossing, since it uses up a second word. */
const ringAheadWorth = 0.9;

export type Joining = {
	/** Joining stops once only so many strays are left. */
	readonly goal: number;
	readonly mother: Genome;
	/** Whether every stray first gets a turn in which it joins only if that closes a ring. */
	readonly ringsFirst: boolean;
};

type Aim = {readonly leastCrossings: number; readonly looksAhead: boolean};

/** Joins strays one by one, each where it makes most crossings, by itself or with a second stray. */
export function joinStrays(board: Workbench, {goal, mother, ringsFirst}: Joining, random: Random): void {
	const strays = inTurn(board, mother, random);
	if (board.strays === board.wordCount) {
		const first = strays.at(0) ?? 0;
		board.join(first, randomGene(board.lengthOf(first), board.size, random));
	}

	const before = board.strays;
	const fewest = Math.max(goal, board.spare);
	// On a roomy grid, rings do not help a word to join.
	const looksAhead = ringsFirst || board.isCrowded;
	const tryEach = (leastCrossings: number): void => {
		for (let turn = 0; turn < strays.length && board.strays > fewest; turn++) {
			if (!board.isJoined(strays[turn])) {
				joinAtBestSpot(board, strays[turn], {leastCrossings, looksAhead}, random);
			}
		}
	};

	if (ringsFirst) {
		tryEach(2);
	}

	tryEach(1);
	if (board.strays < before && board.strays <= fewStrays) {
		tryEach(1);
	}
}

/**
Long words go first, as they are the hardest to place. Where not all can fit, short ones do, as most of those will.
*/
function inTurn(board: Workbench, mother: Genome, random: Random): number[] {
	const strays: number[] = [];
	const priorities: number[] = [];
	for (let word = 0; word < board.wordCount; word++) {
		const length = board.lengthOf(word);
		const isLeftOver = isStray(mother[word]);
		const isRequired = board.required.includes(word);
		const mayWait = board.seeksMostWords && isLeftOver && !isRequired;
		if (board.isJoined(word) || (mayWait && !getsTry(board, length, random))) {
			continue;
		}

		const byLength = board.seeksMostWords && !isRequired ? -2 * length : length;
		const lead = (isLeftOver ? headStart : 0) + (isRequired ? requiredStart : 0);
		const priority = byLength + lead + random.fraction() * orderNoise;
		let place = strays.length;
		for (; place > 0 && priorities[place - 1] < priority; place--) {
			strays[place] = strays[place - 1];
			priorities[place] = priorities[place - 1];
		}

		strays[place] = word;
		priorities[place] = priority;
	}

	return strays;
}

function getsTry({meanLength, strays}: Workbench, length: number, random: Random): boolean {
	const shortness = meanLength / length;
	return random.chance((shortness * shortness * shortness * mostTries) / strays);
}

function joinAtBestSpot(board: Workbench, word: number, {leastCrossings, looksAhead}: Aim, random: Random): void {
	const {lanes} = board;
	const lookAhead = looksAhead && board.strays > board.spare + 1 ? board.lookAhead : undefined;
	let best = noGene;
	let bestScore = 0;
	let partner = noWord;
	let partnerGene = noGene;
	for (let spot = lanes.findSpots(word) - 1; spot >= 0; spot--) {
		const gene = lanes.spots[spot];
		const crossings = lanes.crossingsAt(word, gene);
		const rings = lookAhead?.ringsAfter(word, gene) ?? 0;
		// The fraction breaks ties.
		const score = crossings + rings < leastCrossings ? 0 : crossings + ringAheadWorth * rings + random.fraction() / 2;
		if (score > bestScore) {
			best = gene;
			bestScore = score;
			partner = lookAhead?.partner ?? noWord;
			partnerGene = lookAhead?.partnerGene ?? noGene;
		}
	}

	if (best !== noGene) {
		board.join(word, best);
	}

	if (partner !== noWord) {
		board.join(partner, partnerGene);
	}
}
