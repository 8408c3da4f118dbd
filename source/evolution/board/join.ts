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
	/** Given while a core is grown: the rings of the best answer so far. */
	readonly bestRings?: number;
};

type Aim = {readonly leastCrossings: number; readonly looksAhead: boolean; readonly growsCore: boolean};

/** Joining n words in one piece takes n − 1 crossings. Each further crossing closes a ring. */
export const ringsOf = (crossings: number, joinedWords: number): number => crossings - (joinedWords - 1);

/** Joins strays one by one, each where it makes most crossings, by itself or with a second stray. */
export function joinStrays(board: Workbench, {goal, mother, ringsFirst, bestRings}: Joining, random: Random): void {
	const strays = inTurn(board, mother, random);
	if (board.strays === board.wordCount) {
		const first = strays.at(0) ?? 0;
		board.join(first, randomGene(board.lengthOf(first), board.size, random));
	}

	const before = board.strays;
	// On a roomy grid, rings do not help a word to join.
	const looksAhead = ringsFirst || board.isCrowded;
	const growsCore = bestRings !== undefined;
	const tryEach = (leastCrossings: number, straysToLeave: number): void => {
		const fewest = Math.max(straysToLeave, board.spare);
		for (let turn = 0; turn < strays.length && board.strays > fewest; turn++) {
			if (!board.isJoined(strays[turn])) {
				joinAtBestSpot(board, strays[turn], {leastCrossings, looksAhead, growsCore}, random);
			}
		}
	};

	if (ringsFirst) {
		tryEach(2, goal);
	}

	const lastGoal = growsCore ? goalAroundCore(board, bestRings, goal) : goal;
	tryEach(1, lastGoal);
	if (board.strays < before && board.strays <= fewStrays) {
		tryEach(1, lastGoal);
	}
}

/**
Words that close no ring take time to join, and the next mutation lifts them again. So a core gets them only when it
could become the best answer, or when it has no ring yet and needs letters to cross.
*/
function goalAroundCore({lanes, wordCount, strays}: Workbench, bestRings: number, usualGoal: number): number {
	const rings = ringsOf(lanes.crossings, wordCount - strays);
	if (rings >= bestRings) {
		return 0;
	}

	return rings > 0 ? strays : usualGoal;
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

function joinAtBestSpot(board: Workbench, word: number, aim: Aim, random: Random): void {
	const {leastCrossings, looksAhead, growsCore} = aim;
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
		const ringsLater = growsCore ? (lookAhead?.ringsInAll ?? 0) : 0;
		const worth = crossings + ringAheadWorth * (rings + ringsLater);
		// The fraction breaks ties.
		const score = crossings + rings < leastCrossings ? 0 : worth + random.fraction() / 2;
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
