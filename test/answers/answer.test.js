import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {formatAnswer, parseAnswer} from '../../source/answers/answer.js';
import {describeFormatFaults} from '../../source/answers/course-format.js';
import {describeNoAnswer, looksLikeAnswer, readLoosely} from '../../source/answers/loose-answer.js';
import {describeMixUp} from '../../source/answers/mix-ups.js';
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

const loosely = (content, mayLeaveOut = false) => readLoosely(Buffer.from(content), ['zoo', 'goal'], mayLeaveOut);

test('the crossword is found in a file that check refuses, and the format’s fault is named', (t) => {
	for (const [content, fault] of [
		['0 2 1 zoo\n2 1 0 goal\n', /^line 1 \("0 2 1 zoo"\) should be just three numbers/],
		['goal: (2, 1, 0)\nZOO: (0, 2, 1)\n', /^line 1 .* just three numbers/],
		['0 2 V\n2 1 horizontal\n', /^line 1 .* just three numbers/],
		['time: 85.99\n0 2 1\n2 1 0\n', /^line 1 \("time: 85.99"\) should not be there$/],
		['0 2 1\n2 1 0\n\n. . z .\n. . o .\n. g o a l\n', /^line 4 .* should not be there$/],
		['0 2 1\n2 1 0\ngeneration 40, fitness 9, restarts 0\n', /^line 3 /],
	]) {
		t.throws(() => parse(content), {instanceOf: InputError});
		t.deepEqual(loosely(content).layout, layout);
		t.regex(describeFormatFaults(Buffer.from(content), false), fault);
	}
});

test('no crossword is guessed from too few lines or too many', (t) => {
	for (const content of [
		'0 2 1 zoo\n',
		'0 2 1\n2 1 0\n5 5 0\n',
		'0 2 1\n2 1.5 0\n',
		'0 2 1\n2 1 2\n',
		'0 2 1 zoo\n-\n',
	]) {
		t.is(loosely(content), undefined);
	}

	t.deepEqual(loosely('-\n2 1 0 goal\n', true).places, [1]);
});

test('the course’s format allows extra spaces and Windows line ends, and nothing else', (t) => {
	const faultsIn = (content, isLoosened = false) => describeFormatFaults(Buffer.from(content), isLoosened);
	t.is(faultsIn('0  2 1 \r\n2 1 0\r\n\r\n'), undefined);
	t.is(faultsIn('0 2 1\n\n2 1 0'), 'line 2 is blank');
	t.is(faultsIn('\uFEFF0 2 1\n'), 'it starts with a byte-order mark');
	t.is(faultsIn(Buffer.from('\uFEFF0 2 1\n', 'utf16le')), 'it is saved as UTF-16');
	t.regex(faultsIn('0,2,1\n'), /just three numbers/);
	t.regex(faultsIn('# evocross --partial\n0 2 1\n-\n'), /^line 1 /);
	t.is(faultsIn('# evocross --partial\n0 2 1\n-\n', true), undefined);
});

test('a program that gave up wrote no answer, but one that wrote too little did', (t) => {
	const contents = ['', '\r\n', 'Fail\n', '-1\n', 'time: 85.99\nFail\n', '0 2 1 zoo\n', '0 2\n'];
	const saysOnly = ['"Fail"', '"-1"', '"time: 85.99 Fail"'].map((text) => `the file says only ${text}`);
	t.deepEqual(
		contents.map((content) => describeNoAnswer(Buffer.from(content))),
		['the file is empty', 'the file is empty', ...saysOnly, undefined, undefined],
	);
});

test('the line that --json prints is no answer, and the message says how to save one', (t) => {
	t.regex(describeNoAnswer(Buffer.from('{"valid":true,"seed":1}\n')), /holds JSON.*--output FILE/);
});

test('no crossword is guessed from two groups of numbers that could each be the answer', (t) => {
	t.is(loosely('start 3 3 0\nstart 9 9 1\n0 2 1\n2 1 0\n'), undefined);
});

test('an answer is told from a word list', (t) => {
	t.true(looksLikeAnswer(Buffer.from('0 2 1\n2 1 0\n. . z\n. . o\n. g o\n')));
	t.false(looksLikeAnswer(Buffer.from('zoo\ngoal\n')));
});

test('a mix-up is named only if undoing it gives a valid crossword', (t) => {
	const mixUpIn = (words, liberties = {}) => describeMixUp({layout: lay(...words), places: [0, 1]}, liberties);
	t.regex(
		mixUpIn(['zoo 2 0 1', 'goal 1 2 0']),
		/^it would be valid with rows and columns swapped, or else with directions/,
	);
	t.regex(mixUpIn(['zoo 18 3 1', 'goal 20 2 0']), /^it would be valid with 1 taken off [^,]+, not from 1\)$/);
	t.regex(mixUpIn(['zoo 3 18 1', 'goal 2 20 0']), /1 taken off .* and then with rows and columns swapped/);
	t.regex(mixUpIn(['zoo 0 12 0', 'goal 2 11 1'], {size: {columns: 15, rows: 5}}), /^it would be valid with directions/);
	t.is(mixUpIn(['zoo 0 0 0', 'goal 5 5 0']), undefined);
});

test('a swap is named when a real fault remains, and not for a layout that only has that fault', (t) => {
	const meant = lay('cat 5 5 0', 'cup 5 5 1', 'toe 5 7 1', 'pier 7 5 0', 'dog 15 2 0');
	const swapped = meant.map((placed) => ({...placed, row: placed.column, column: placed.row}));
	const mixUpIn = (layout) => describeMixUp({layout, places: [...layout.keys()]}, {});
	t.regex(mixUpIn(swapped), /^with rows and columns swapped.* only 2 violations .*rule 5/);
	t.is(mixUpIn(meant), undefined);
	// A swap would only move "elephant" out of the way.
	t.is(mixUpIn(lay('cat 5 5 0', 'cup 5 5 1', 'elephant 4 0 0')), undefined);

	const stickingOut = swapped.with(-1, {...swapped.at(-1), row: 18});
	t.regex(mixUpIn(stickingOut), /^with rows and columns swapped.*rule 4/);
});

test('every space, line end or mark that cannot be seen is a fault of format', (t) => {
	for (const [content, fault] of [
		['0 2 1\n2\u00A01 0\n', /^line 2 .*U\+00A0/],
		[Buffer.from('0\u00A02 1\n2 1 0\n', 'latin1'), /^line 1 .*U\+00A0/],
		['0 2 1\u200B\n2 1 0\n', /U\+200B/],
		['0 2 1\r2 1 0\r', /U\+000D/],
		['0 2 1\r\r\n2 1 0\r\r\n', /U\+000D/],
		['0 2 1\u20282 1 0\n', /U\+2028/],
		['0 2 1\n\uFEFF2 1 0\n', /^line 2 .*U\+FEFF/],
		['0 2 1\n2 1 0\n\u001A', /U\+001A/],
		['0 2 1\n2 1 0\n,,\n', /^line 3 /],
	]) {
		t.regex(describeFormatFaults(Buffer.from(content), false), fault);
	}
});

test('a number is never read as a part of itself', (t) => {
	for (const minus of '−–—‐－') {
		t.is(loosely(`${minus}1 2 1\n2 1 0\n`).layout[0].row, -1);
	}

	for (const number of ['.5', '1e1', '0x1', '１2', '2²']) {
		t.is(loosely(`${number} 2 1\n2 1 0\n`), undefined, `${number}`);
	}
});
