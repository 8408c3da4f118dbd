import fs from 'node:fs';
import fc from 'fast-check';
import {RepairedChild} from '../../source/evolution/child/repaired.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {Random} from '../../source/evolution/random.js';

export const wordsIn = (file) => fs.readFileSync(file, 'utf8').trim().split('\n');

/** `lay('zoo 0 2 1', 'goal 2 1 0')` */
export const lay = (...lines) =>
	lines.map((line) => {
		const [word, ...place] = line.split(' ');
		const [row, column, direction] = place.map(Number);
		return {
			word,
			row,
			column,
			direction,
		};
	});

export const example = lay(
	'cage 6 6 0',
	'cemetery 4 7 0',
	'chemistry 2 12 1',
	'engine 4 8 1',
	'fairytale 3 4 1',
	'gate 1 10 1',
	'pillow 10 1 0',
	'train 8 4 0',
	'widow 9 2 1',
	'wine 10 6 1',
);
export const exampleWords = example.map(({word}) => word);

export const seeded = (numberOfRuns) => ({seed: 20, numRuns: numberOfRuns});

/** Few letters, so that words cross and collide often. */
export const wordFrom = (letters, maxLength) => fc.string({unit: fc.constantFrom(...letters), minLength: 2, maxLength});

/** A board with as many of the words as will join at random spots, and the layout of those. */
export function growCrossword(words, seed, size) {
	const random = new Random(seed);
	const board = new RepairedChild(words, size);
	board.scatter(random);
	board.settle();
	for (const word of words.keys()) {
		const spots = board.isJoined(word) ? 0 : board.lanes.findSpots(word);
		if (spots > 0) {
			board.join(word, board.lanes.spots[random.below(spots)]);
		}
	}

	return {board, random, layout: joinedLayout(board.genome(), words)};
}

export const joinedLayout = (genome, words) => layoutOf(genome, words).filter((_, word) => genome[word] >= 0);

export const anySize = fc.record({columns: fc.integer({min: 5, max: 30}), rows: fc.integer({min: 5, max: 30})});
