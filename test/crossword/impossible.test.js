import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {proveImpossible} from '../../source/crossword/impossible.js';
import {
	growCrossword, lay, seeded, wordFrom,
} from '../helpers/layouts.js';

const copies = (word, length) => Array.from({length}, () => word);

test('each proof gives its reason', t => {
	t.is(proveImpossible(['cat', 'hat', 'fizz']), '"fizz" shares no letter with any other word');
	t.is(proveImpossible(['cat', 'hat', 'dog', 'log']), 'these groups share no letter with each other: ("cat", "hat") and ("dog", "log")');
	t.regex(proveImpossible(copies('letters', 67)), /469 letters.*at most 466/);
	t.regex(proveImpossible(copies('information', 21)), /21 words of 11 letters or more/);
	t.is(proveImpossible(['ab', 'ab', 'bc', 'cd', 'cd', 'de', 'ez']), 'joining 7 words takes 6 crossings, and their letters allow at most 5');
});

test('a word cannot carry more dependants than it has letters for', t => {
	t.is(proveImpossible(['at', 'axe', 'any', 'tub']), '"axe", "any" can each be crossed only at their "a", and "at" can carry only 1 of them');
	t.regex(proveImpossible(['at', 'axe', 'any']), /no word can carry them/);
	t.is(proveImpossible(['at', 'axe', 'tub']), undefined);
	t.is(proveImpossible(['at', 'axe']), undefined);
});

test('a full lattice is not called impossible', t => {
	const lines = [0, 2, 4, 6, 8, 10, 12, 14, 16, 18];
	const lattice = lay(...lines.flatMap(line => [`${'a'.repeat(20)} ${line} 0 0`, `${'a'.repeat(20)} 0 ${line} 1`]));
	t.true(check(lattice).valid);
	t.is(proveImpossible(lattice.map(({word}) => word)), undefined);
});

test('no list read off a valid crossword is called impossible', t => {
	const lists = fc.tuple(fc.constantFrom('ab', 'abcdef', 'abcdefghijklmnopqrstuvwxyz'), fc.constantFrom(2, 3, 6, 20), fc.constantFrom(4, 12, 200))
		.chain(([letters, longest, maxLength]) => fc.array(wordFrom(letters, longest), {minLength: 3, maxLength, size: 'max'}));
	fc.assert(fc.property(lists, fc.nat(), (words, seed) => {
		const {layout} = growCrossword(words, seed);
		fc.pre(layout.length > 1);
		t.true(check(layout).valid);
		t.is(proveImpossible(layout.map(({word}) => word)), undefined);
	}), seeded(400));
});
