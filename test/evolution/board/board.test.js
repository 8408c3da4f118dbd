import test from 'ava';
import fc from 'fast-check';
import {check} from '../../../source/crossword/check.js';
import {Board} from '../../../source/evolution/board/board.js';
import {geneAt, laneAt, placementOf} from '../../../source/evolution/board/gene.js';
import {
	growCrossword, joinedLayout, seeded, wordFrom,
} from '../../helpers/layouts.js';

const lists = fc.constantFrom(4, 9, 20).chain(longest => fc.array(wordFrom('abc', longest), {minLength: 3, maxLength: 10, size: 'max'}));
const allGenes = length => [0, 1].flatMap(direction => Array.from({length: 20 * (21 - length)}, (_, index) => geneAt(laneAt(direction, index % 20), Math.floor(index / 20))));

test('the board calls a move legal exactly when the checker does', t => {
	fc.assert(fc.property(lists, fc.nat(), (words, seed) => {
		const {board, random} = growCrossword(words, seed);
		board.lift(0, random);
		board.liftLoosePieces();
		const layout = joinedLayout(board.genome(), words);
		fc.pre(layout.length > 0);

		const found = [...board.lanes.spots.subarray(0, board.lanes.findSpots(0))].sort();
		const genes = allGenes(words[0].length);
		const verdicts = new Map(genes.map(gene => [gene, check([...layout, {word: words[0], ...placementOf(gene)}])]));
		t.deepEqual(found, genes.filter(gene => verdicts.get(gene).valid).sort());
		t.deepEqual(found, genes.filter(gene => board.lanes.crossingsIfLegal(0, gene) > 0).sort());
		t.true(found.every(gene => board.lanes.crossings + board.lanes.crossingsAt(0, gene) === verdicts.get(gene).crossings));
	}), seeded(30));
});

test('lifting the word between two neighbours lifts one of them too', t => {
	const board = new Board(['zoo', 'goal', 'ape']);
	board.load([geneAt(laneAt(1, 2), 0), geneAt(laneAt(0, 2), 1), geneAt(laneAt(1, 3), 2)]);
	board.lift(1, {below: () => 0});
	t.deepEqual([0, 1, 2].map(word => board.isJoined(word)), [false, false, true]);
});

test('loading a genome over another leaves no trace of the first', t => {
	fc.assert(fc.property(lists, fc.nat(), (words, seed) => {
		const {board} = growCrossword(words, seed);
		const {board: other} = growCrossword(words, seed + 1);
		board.load(other.genome());
		const state = ({lanes, strays}) => [strays, lanes.crossings, lanes.footprint(), lanes.outline(), words.map((_, word) => lanes.findSpots(word))];
		t.deepEqual(state(board), state(other));
	}), seeded(200));
});
