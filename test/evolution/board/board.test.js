import test from 'ava';
import fc from 'fast-check';
import {check} from '../../../source/crossword/check.js';
import {runStarts} from '../../../source/evolution/board/bits.js';
import {Board} from '../../../source/evolution/board/board.js';
import {cross, geneAt, geneFor, laneAt, laneOf, placementOf} from '../../../source/evolution/board/gene.js';
import {anySize, growCrossword, joinedLayout, seeded, wordFrom} from '../../helpers/layouts.js';

const lists = fc
	.constantFrom(4, 9, 20)
	.chain((longest) => fc.array(wordFrom('abc', longest), {minLength: 3, maxLength: 10, size: 'max'}));
const sizedLists = anySize.chain((size) =>
	fc.tuple(
		fc.constant(size),
		fc.constantFrom(4, 9, 30).chain((longest) =>
			fc.array(wordFrom('abя', Math.min(longest, Math.max(size.rows, size.columns))), {
				minLength: 3,
				maxLength: 8,
				size: 'max',
			}),
		),
	),
);
const below = (length) => [...Array.from({length: Math.max(length, 0)}).keys()];
const allGenes = (length, {rows, columns}) =>
	[
		[rows, columns],
		[columns, rows],
	].flatMap(([lines, cells], direction) =>
		below(lines).flatMap((line) => below(cells + 1 - length).map((start) => geneAt(laneAt(direction, line), start))),
	);

test('the board calls a move legal exactly when the checker does, at any size', (t) => {
	fc.assert(
		fc.property(sizedLists, fc.nat(), ([size, words], seed) => {
			const {board, random} = growCrossword(words, seed, size);
			board.lift(0, random);
			board.liftLoosePieces();
			const layout = joinedLayout(board.genome(), words);
			fc.pre(layout.length > 0);

			const found = [...board.lanes.spots.subarray(0, board.lanes.findSpots(0))].sort();
			const genes = allGenes(words[0].length, size);
			const verdicts = new Map(
				genes.map((gene) => [gene, check([...layout, {word: words[0], ...placementOf(gene)}], size)]),
			);
			t.deepEqual(found, genes.filter((gene) => verdicts.get(gene).valid).sort());
			t.deepEqual(found, genes.filter((gene) => board.lanes.crossingsIfLegal(0, gene) > 0).sort());
			t.true(
				found.every(
					(gene) => board.lanes.crossings + board.lanes.crossingsAt(0, gene) === verdicts.get(gene).crossings,
				),
			);
		}),
		seeded(40),
	);
});

test('runStarts finds a run of every length, and no run with a gap in it', (t) => {
	for (let length = 2; length <= 30; length++) {
		const run = 2 ** length - 1;
		t.is(runStarts(run, length), 1);
		t.deepEqual(
			below(length).filter((gap) => runStarts(run - 2 ** gap, length) !== 0),
			[],
		);
	}
});

test('lifting the word between two neighbours lifts one of them too', (t) => {
	const board = new Board(['zoo', 'goal', 'ape']);
	board.load([geneAt(laneAt(1, 2), 0), geneAt(laneAt(0, 2), 1), geneAt(laneAt(1, 3), 2)]);
	board.lift(1, {below: () => 0});
	t.deepEqual(
		[0, 1, 2].map((word) => board.isJoined(word)),
		[false, false, true],
	);
});

test('restoring a genome over another leaves no trace of the first', (t) => {
	fc.assert(
		fc.property(lists, fc.nat(), (words, seed) => {
			const {board} = growCrossword(words, seed);
			const {board: other} = growCrossword(words, seed + 1);
			board.restore(other.genome());
			const state = ({lanes, strays}) => [
				strays,
				lanes.crossings,
				lanes.footprint(),
				lanes.outline(),
				words.map((_, word) => lanes.findSpots(word)),
			];
			t.deepEqual(state(board), state(other));
		}),
		seeded(200),
	);
});

test('a genome from outside is checked: words off the grid are refused, and clashing ones stay strays', (t) => {
	const board = new Board(['zoo', 'goal']);
	const zoo = geneAt(laneAt(1, 2), 0);
	for (const genome of [[zoo], [zoo, geneAt(laneAt(0, 2), 17)], [zoo, geneAt(laneAt(0, 20), 1)], [zoo, 4096 + zoo]]) {
		t.throws(() => board.load(genome), {instanceOf: RangeError});
	}

	board.load([zoo, geneAt(laneAt(0, 2), 2)]);
	t.is(board.strays, 1);
});

test('a place beyond the grid is pushed back inside, and never wraps round', (t) => {
	const usualSize = {columns: 20, rows: 20};
	const pushed = (row, column, direction, size = usualSize) =>
		Object.values(placementOf(geneFor({row, column, direction}, 6, size)));
	t.deepEqual(pushed(3, 33, 0), [3, 14, 0]);
	t.deepEqual(pushed(33, 33, 1), [14, 19, 1]);
	t.deepEqual(pushed(-1, -40, 1), [0, 0, 1]);
	t.deepEqual(pushed(1, 2, 1, {columns: 9, rows: 5}), [1, 2, 0]);
});

test('look-ahead finds the most rings that any second stray could close, and its partner is legal', (t) => {
	let rings = 0;
	fc.assert(
		fc.property(fc.array(wordFrom('abc', 7), {minLength: 8, maxLength: 10}), fc.nat(), (words, seed) => {
			const {board, random} = growCrossword(words, seed);
			for (const word of [0, 1, 2]) {
				board.lift(word, random);
			}

			board.liftLoosePieces();
			const {lanes, lookAhead} = board;
			const spotsOf = (word) => (board.isJoined(word) ? [] : [...lanes.spots.subarray(0, lanes.findSpots(word))]);
			const layout = joinedLayout(board.genome(), words);
			for (const gene of spotsOf(0).slice(0, 6)) {
				const placed = {word: words[0], ...placementOf(gene)};
				const crossers = [...words.keys()].slice(1).flatMap((word) =>
					spotsOf(word)
						.filter((other) => cross(gene, words[0].length, other, words[word].length))
						.map((other) => ({word, other})),
				);
				const legal = crossers.filter(
					({word, other}) => check([...layout, placed, {word: words[word], ...placementOf(other)}]).valid,
				);
				const found = lookAhead.ringsAfter(0, gene);
				t.is(found, Math.max(0, ...legal.map(({word, other}) => lanes.crossingsAt(word, other))));
				t.true(
					found === 0 || legal.some(({word, other}) => word === lookAhead.partner && other === lookAhead.partnerGene),
				);
				const mostByLane = new Map();
				for (const {word, other} of legal) {
					const lane = laneOf(other);
					mostByLane.set(lane, Math.max(mostByLane.get(lane) ?? 0, lanes.crossingsAt(word, other)));
				}

				t.is(
					lookAhead.ringsInAll,
					[...mostByLane.values()].reduce((total, most) => total + most, 0),
				);
				rings += found;
			}
		}),
		seeded(60),
	);
	t.true(rings > 20);
});
