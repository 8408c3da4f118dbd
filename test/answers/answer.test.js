import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {formatAnswer, parseAnswer} from '../../source/answers/answer.js';
import {InputError} from '../../source/errors/input-error.js';
import {lay, seeded} from '../helpers/layouts.js';

const layout = lay('zoo 0 2 1', 'goal 2 1 0');
const parse = (content) => parseAnswer(Buffer.from(content), ['zoo', 'goal']).layout;

test('an answer is one line a word, each ending in a newline', (t) => {
	t.is(formatAnswer({layout, places: [0, 1]}), '0 2 1\n2 1 0\n');
});

test('answers are read as leniently as lists', (t) => {
	for (const content of [
		'0 2 1\n2 1 0',
		'\uFEFF 0  2\u00A01 \r\n\r\n2\t1\t0\r\n',
		'# mine\n0,2,1\r2;1;0',
		'Row,Column,Direction\n0,2,1\n2,1,0\n',
		Buffer.from('\uFEFF0 2 1\n2 1 0\n', 'utf16le'),
	]) {
		t.deepEqual(parse(content), layout);
	}
});

test('a wrong line count and each malformed line are named', (t) => {
	const {faults} = t.throws(() => parse('0 2 2\n2 1\n2 1.5 0\n'));
	t.regex(faults[0].message, /3 lines for 2 words/);
	t.deepEqual(
		faults.map(({line}) => line),
		[undefined, 1, 2, 3],
	);
});

test('a place off the grid is for the checker to judge', (t) => {
	t.is(check(parse('-1 2 1\n1 1 0\n')).violations[0].kind, 'outside');
});

test('any bytes give a layout that can be judged, or a clear error', (t) => {
	const text = fc
		.array(fc.constantFrom('0 0 0\n', '1', '0', ' ', '-', '\n', ',', 'x', '99999999999', '#', '"'))
		.map((parts) => parts.join(''));
	fc.assert(
		fc.property(fc.oneof(fc.uint8Array(), text), (content) => {
			try {
				t.is(typeof check(parse(content)).valid, 'boolean');
			} catch (error) {
				t.true(error instanceof InputError, `${error.stack}`);
			}
		}),
		seeded(3000),
	);
});
