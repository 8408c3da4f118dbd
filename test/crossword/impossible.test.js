import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {isExhausted} from '../../source/crossword/exhaustion.js';
import {proveImpossible, proveNoPair} from '../../source/crossword/impossible.js';
import {outlineOf} from '../../source/crossword/layout.js';
import {courseSize, longestWordIn, square} from '../../source/crossword/size.js';
import {anySize, growCrossword, lay, seeded, wordFrom} from '../helpers/layouts.js';

const copies = (word, length) => Array.from({length}, () => word);

test('each proof gives its reason', (t) => {
	t.is(proveImpossible(['cat', 'hat', 'fizz']), '"fizz" shares no letter with any other word');
	t.is(
		proveImpossible(['cat', 'hat', 'dog', 'log']),
		'these groups share no letter with each other: ("cat", "hat") and ("dog", "log")',
	);
	t.regex(proveImpossible(copies('letters', 67)), /469 letters.*at most 466/);
	t.regex(proveImpossible(copies('information', 21)), /21 words of 11 letters or more/);
	t.is(
		proveImpossible(['ab', 'ab', 'bc', 'cd', 'cd', 'de', 'ez']),
		'joining 7 words takes 6 crossings, and their letters allow at most 5',
	);
});

test('a word cannot carry more dependants than it has letters for', (t) => {
	t.is(
		proveImpossible(['at', 'axe', 'any', 'tub']),
		'"axe", "any" can each be crossed only at their "a", and "at" can carry only 1 of them',
	);
	t.regex(proveImpossible(['at', 'axe', 'any']), /no word can carry them/);
	t.is(proveImpossible(['at', 'axe', 'tub']), undefined);
	t.is(proveImpossible(['at', 'axe']), undefined);
});

test('a full lattice is not called impossible', (t) => {
	const lines = [0, 2, 4, 6, 8, 10, 12, 14, 16, 18];
	const lattice = lay(...lines.flatMap((line) => [`${'a'.repeat(20)} ${line} 0 0`, `${'a'.repeat(20)} 0 ${line} 1`]));
	t.true(check(lattice).valid);
	t.is(proveImpossible(lattice.map(({word}) => word)), undefined);
});

test('the proofs follow the grid’s size', (t) => {
	const size = {columns: 15, rows: 5};
	t.regex(proveImpossible(copies('letters', 13), size), /91 letters, and the 15×5 grid can hold at most 87/);
	t.regex(proveImpossible(copies('orchestra', 4), size), /4 words of 9 letters or more.*at most 3/);
	t.is(proveNoPair(['orchestra', 'concert'], size), 'no two of the words can cross');
	t.is(proveNoPair(['orchestra', 'oboe'], size), undefined);
});

test('small lists are decided by trying every layout', (t) => {
	t.true(isExhausted(['grow', 'list', 'twice', 'deed'], courseSize));
	t.true(isExhausted('hip seek not late crash gas'.split(' '), courseSize));
	t.deepEqual(
		[8, 9].map((side) => isExhausted(['abcde', 'fghij', 'kamno', 'ef'], square(side))),
		[true, false],
	);
});

test('no list read off a valid crossword is called impossible, at any size', (t) => {
	const lists = fc
		.tuple(
			anySize,
			fc.constantFrom('ab', 'abcdef', 'abcdefghijklmnopqrstuvwxyz'),
			fc.constantFrom(2, 3, 6, 30),
			fc.constantFrom(4, 8, 12, 200),
		)
		.chain(([size, letters, longest, maxLength]) =>
			fc.tuple(
				fc.constant(size),
				fc.array(wordFrom(letters, Math.min(longest, longestWordIn(size))), {minLength: 3, maxLength, size: 'max'}),
			),
		);
	fc.assert(
		fc.property(lists, fc.nat(), ([size, words], seed) => {
			const {layout} = growCrossword(words, seed, size);
			fc.pre(layout.length > 1);
			const listed = layout.map(({word}) => word);
			t.true(check(layout, size).valid);
			t.is(proveImpossible(listed, size) ?? proveNoPair(listed, size), undefined);
			// The crossword's own outline is the tightest grid that it fits.
			const {width: columns, height: rows} = outlineOf(layout);
			t.false(isExhausted(listed, {columns, rows}));
		}),
		seeded(400),
	);
});
