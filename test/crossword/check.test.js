import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {countByKind} from '../../source/crossword/violation.js';
import {example, growCrossword, lay, seeded, wordFrom} from '../helpers/layouts.js';

const kinds = (layout) => [...new Set(check(layout).violations.map(({kind}) => kind))];
const only = (layout, kind) =>
	check(layout)
		.violations.filter((violation) => violation.kind === kind)
		.map(({words, cells}) => [words, cells.map(({row, column}) => `${row},${column}`).join(' ')]);

test('the course example is valid, with 9 crossings', (t) => {
	t.deepEqual(check(example), {
		valid: true,
		violations: [],
		crossings: 9,
		area: 13 * 14,
	});
});

test('an end may lie beside a start inside a third word', (t) => {
	t.true(check(lay('zoo 0 2 1', 'goal 2 1 0', 'ape 2 3 1')).valid);
	t.true(check(lay('zoo 0 2 1', 'goal 2 1 0', 'owl 0 4 1')).valid);
});

test('parallel words side by side break rule 7', (t) => {
	const layout = lay('zoo 0 2 1', 'goal 2 1 0', 'fate 1 3 1');
	t.deepEqual(kinds(layout), ['touching']);
	t.deepEqual(only(layout, 'touching'), [[[0, 2], '1,2 1,3']]);
});

test('the five-word case breaks rules 7 and 8', (t) => {
	t.deepEqual(kinds(lay('fog 0 0 1', 'zoo 0 1 1', 'goal 2 0 0', 'bay 3 3 0', 'day 1 5 1')), [
		'touching',
		'disconnected',
	]);
});

test('a 2×2 block is invalid though every run is a word', (t) => {
	const layout = lay('it 0 0 0', 'no 1 0 0', 'in 0 0 1', 'to 0 1 1');
	t.deepEqual(kinds(layout), ['touching']);
	t.deepEqual(only(layout, 'touching'), [[[0, 1, 2, 3], '0,0 0,1 1,0 1,1']]);
});

test('word ends may not touch', (t) => {
	t.deepEqual(only(lay('cat 0 0 0', 'dog 0 3 0'), 'touching'), [[[0, 1], '0,2 0,3']]);
	t.deepEqual(only(lay('cat 1 0 0', 'dog 0 3 1'), 'touching'), [[[0, 1], '1,2 1,3']]);
});

test('a word inside another overlaps it', (t) => {
	const layout = lay('year 0 0 0', 'ear 0 1 0', 'rat 0 3 1');
	t.deepEqual(kinds(layout), ['overlap']);
	t.deepEqual(only(layout, 'overlap'), [[[0, 1], '0,1 0,2 0,3']]);
});

test('of two islands the smaller is the disconnected one', (t) => {
	const layout = lay('on 9 9 0', 'of 9 9 1', 'cat 0 0 0', 'cow 0 0 1', 'toe 0 2 1');
	t.deepEqual(only(layout, 'disconnected'), [[[0, 1], '9,9 9,10 10,9']]);
});

test('a clash is no crossing', (t) => {
	const layout = lay('cat 0 0 0', 'dog 0 0 1');
	t.deepEqual(only(layout, 'clash'), [[[0, 1], '0,0']]);
	t.is(check(layout).crossings, 0);
});

test('a lone word is uncrossed and disconnected', (t) => {
	t.deepEqual(kinds(lay('cat 0 0 0', 'cow 0 0 1', 'hen 9 9 0')), ['uncrossed', 'disconnected']);
});

test('words may reach each edge but not pass it', (t) => {
	t.true(check(lay('cat 19 17 0', 'hat 17 19 1')).valid);
	t.true(check(lay(`${'a'.repeat(20)} 0 0 0`, `${'a'.repeat(20)} 0 0 1`)).valid);
	t.deepEqual(only(lay('cat 19 18 0', 'hat 17 20 1'), 'outside'), [
		[[0], '19,20'],
		[[1], '17,20 18,20 19,20'],
	]);
	t.deepEqual(only(lay('cat 0 -1 0', 'hat -1 0 1'), 'outside'), [
		[[0], '0,-1'],
		[[1], '-1,0'],
	]);
});

test('a verdict survives transposing and shifting', (t) => {
	const line = fc.nat(5);
	const jumble = fc.array(
		fc.record({
			word: wordFrom('ab', 4),
			row: line,
			column: line,
			direction: fc.nat(1),
		}),
		{minLength: 2, maxLength: 6},
	);
	const crossword = fc
		.tuple(fc.array(wordFrom('abc', 5), {minLength: 4, maxLength: 9}), fc.nat())
		.map(([words, seed]) => growCrossword(words, seed).layout);
	const summary = (layout) => ({...check(layout), violations: countByKind(check(layout).violations)});
	fc.assert(
		fc.property(fc.oneof(jumble, crossword), (layout) => {
			const top = Math.min(...layout.map(({row}) => row));
			const left = Math.min(...layout.map(({column}) => column));
			t.deepEqual(
				summary(layout.map((placed) => ({...placed, row: placed.row - top, column: placed.column - left}))),
				summary(layout),
			);
			t.deepEqual(
				summary(
					layout.map(({word, row, column, direction}) => ({
						word,
						row: column,
						column: row,
						direction: 1 - direction,
					})),
				),
				summary(layout),
			);
		}),
		seeded(300),
	);
});
