import type {Random} from '../random.js';
import type {Board} from './board.js';
import {noGene, randomGene, type Gene} from './gene.js';

/** Up to this many letters are added to a stray's length when strays are put in order. */
const orderNoise = 6;

/** With this few left, strays get a second try: the words joined after them have brought new letters to cross. */
const fewStrays = 3;

/** Joins strays, the longer ones first and each where it crosses most, until only `goal` are left or each has had its turn. */
export function joinStrays(board: Board, goal: number, random: Random): void {
	const strays = longestFirst(board, random);
	if (strays.length === board.wordCount) {
		board.join(strays[0], randomGene(board.lengthOf(strays[0]), board.size, random));
	}

	tryEach(board, strays, goal, random);
	if (board.strays < strays.length && board.strays <= fewStrays) {
		tryEach(board, strays, goal, random);
	}
}

function tryEach(board: Board, words: readonly number[], goal: number, random: Random): void {
	for (const word of words) {
		const gene = board.strays > goal && !board.isJoined(word) ? bestSpot(board, word, random) : noGene;
		if (gene !== noGene) {
			board.join(word, gene);
		}
	}
}

function longestFirst(board: Board, random: Random): number[] {
	const strays: number[] = [];
	const priorities: number[] = [];
	for (let word = 0; word < board.wordCount; word++) {
		if (board.isJoined(word)) {
			continue;
		}

		const priority = board.lengthOf(word) + (random.fraction() * orderNoise);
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

function bestSpot({lanes}: Board, word: number, random: Random): Gene {
	let best = noGene;
	let bestScore = 0;
	for (let spot = lanes.findSpots(word) - 1; spot >= 0; spot--) {
		// The fraction breaks ties.
		const score = lanes.crossingsAt(word, lanes.spots[spot]) + random.fraction();
		if (score > bestScore) {
			best = lanes.spots[spot];
			bestScore = score;
		}
	}

	return best;
}
