import fs from 'node:fs';
import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';

const files = {'w.txt': 'zoo\ngoal\nfate\n', 'a.txt': '0 2 1\n2 1 0\n1 3 1\n'};

test('the bundled answer is valid', async (t) => {
	const {code, stdout} = await scratch(t).call('check', sample('example.txt'), sample('example-answer.txt'));
	t.is(code, 0);
	t.regex(stdout, /example.txt: valid, 9 crossings/);
});

test('check draws the faults, and names rule, words and cells', async (t) => {
	const {code, stdout} = await scratch(t, files).call('check', 'w.txt', 'a.txt');
	t.is(code, 1);
	t.regex(stdout, /^ 1 {2}· · o!f!· /m);
	t.regex(stdout, /rule 7, touching: "zoo", "fate" touch without crossing, at 1,2 1,3/);
});

test('check --json has the file, and no seed, generations or time', async (t) => {
	const {stdout} = await scratch(t, files).call('check', 'w.txt', 'a.txt', '--json');
	t.deepEqual(Object.keys(JSON.parse(stdout)), [
		'file',
		'valid',
		'layoutValid',
		'crossings',
		'area',
		'violations',
		'words',
	]);
	t.like(JSON.parse(stdout), {file: 'w.txt', valid: false, violations: {touching: 1}});
});

test('a short answer is bad input, and one missing from a folder is a failed list', async (t) => {
	const place = scratch(t, {...files, 'in/input1.txt': 'cat\nhat\n', 'out/short.txt': '0 0 0\n'});
	t.like(await place.call('check', 'w.txt', 'out/short.txt'), {
		code: 2,
		stderr: 'out/short.txt: has 1 line for 3 words; an answer has one line a word\n',
	});
	const {code, stderr} = await place.call('check', 'in', 'out');
	t.is(code, 1);
	t.regex(stderr, /output1.txt is missing/);
});

const answers = [
	'0 2 1\n2 1 0\n',
	'0 2 1 zoo\n2 1 0 goal\n',
	'0 3 1 zoo\n2 2 0 goal\n',
	'time: 85.99\n0 0 0\n5 5 0\n',
	'Fail\n',
	'2 0 1\n1 2 0\n',
	'0,2,1\n2,1,0\n',
	'# evocross --size 30\n25 2 1 zoo\n27 1 0 goal\n',
];
const handedIn = Object.fromEntries([
	...answers.flatMap((answer, index) => [
		[`in/input${index + 1}.txt`, 'zoo\ngoal\n'],
		[`out/output${index + 1}.txt`, answer],
	]),
	['out/output20.txt', answers[0]],
]);

test('a folder gets a line for each crossword, each kind of fault once, and both counts', async (t) => {
	const {code, stdout, stderr} = await scratch(t, handedIn).call('check', 'in', 'out');
	t.is(code, 2);
	t.is(stdout.trimEnd().split('\n').length, 7);
	t.regex(stdout, /^input2.txt: wrong format, but the crossword is valid, 1 crossing/m);
	t.regex(stdout, /^input4.txt: wrong format, and the crossword is not valid, .*rule 8/m);
	t.regex(stderr, /output2.txt: not in the course’s format: .*\n {2}likewise for 1 more list: input 3\n/);
	t.regex(
		stderr,
		/output5.txt: no answer.*output6.txt: it would be valid with rows.*output7.txt: .*check accepts this/s,
	);
	t.regex(stderr, /no input for output20.txt/);
	t.true(stderr.endsWith('\n2/8 valid (valid crosswords: 4, files in the course’s format: 2, no answer: 1)\n'));
});

test('a valid crossword in a refused file is layoutValid, and never valid', async (t) => {
	const place = scratch(t, handedIn);
	const [folder, one] = await Promise.all([
		place.call('check', 'in', 'out', '--json'),
		place.call('check', 'in/input2.txt', 'out/output2.txt'),
	]);
	const lines = folder.stdout.trimEnd().split('\n');
	const numbersWith = (field) => lines.flatMap((line, index) => (JSON.parse(line)[field] ? [index + 1] : []));
	t.deepEqual(numbersWith('valid'), [1, 7]);
	t.deepEqual(numbersWith('layoutValid'), [1, 2, 3, 7]);
	t.is(one.code, 2);
	t.regex(one.stdout, /g o a l.*but the crossword is valid/s);
	t.regex(one.stderr, /^out.output2.txt: not in the course’s format: [^\n]+\n$/);
});

test('swapped arguments are named as the cause', async (t) => {
	const place = scratch(t, handedIn);
	const results = await Promise.all([
		place.call('check', 'out', 'in'),
		place.call('check', 'out/output1.txt', 'in/input1.txt'),
	]);
	for (const {code, stderr} of results) {
		t.is(code, 2);
		t.regex(stderr, /the arguments seem to be swapped/);
	}
});

test('a stack trace, numbers with a decimal point and a name with a capital are each told apart', async (t) => {
	const place = scratch(t, {
		...Object.fromEntries([1, 2, 3].map((number) => [`in/input${number}.txt`, 'zoo\ngoal\n'])),
		'out/output1.txt': 'Traceback (most recent call last):\n  File "ea.py", line 12\nIndexError: out of range\n',
		'out/output2.txt': '0.0 2.0 1.0\n2.0 1.0 0.0\n',
		'out/Output3.txt': '0 2 1\n2 1 0\n',
	});
	const ignoresCapitals = fs.existsSync(place.path('out/output3.txt'));
	const {code, stdout, stderr} = await place.call('check', 'in', 'out');
	t.is(code, 2);
	t.regex(stderr, /output1.txt: no answer: the program stopped with "IndexError: out of range"/);
	t.regex(stdout, /^input2.txt: wrong format, but the crossword is valid/m);
	t.is(stderr.includes('output3.txt is missing; the folder has Output3.txt'), !ignoresCapitals);
});

test('swapped arguments are named also when the program gave no answer', async (t) => {
	const place = scratch(t, {...files, 'empty.txt': '', 'fail.txt': 'Fail\n', 'two.txt': 'zoo\ngoal\n'});
	const saysSwapped = async (...operands) => {
		const {stderr} = await place.call('check', ...operands);
		return stderr.includes('swapped');
	};

	t.true(await saysSwapped('empty.txt', 'w.txt'));
	t.true(await saysSwapped('fail.txt', 'w.txt'));
	t.false(await saysSwapped('two.txt', 'fail.txt'));
	t.false(await saysSwapped('two.txt', 'w.txt'));
});

test('a swap of rows and columns is named before the violations that it causes', async (t) => {
	const place = scratch(t, {'w.txt': 'zoo\ngoal\n', 'a.txt': '2 0 1\n1 2 0\n'});
	const {stdout} = await place.shell('evocross check w.txt a.txt 2>&1');
	t.regex(stdout, /not valid.*\n.*rows and columns swapped.*\n {2}\S/);
});

test('a full 2×2 block is called by that name', async (t) => {
	const place = scratch(t, {'w.txt': 'as\nto\nat\nso\n', 'a.txt': '5 5 0\n6 5 0\n5 5 1\n5 6 1\n'});
	const {stdout} = await place.call('check', 'w.txt', 'a.txt');
	t.regex(stdout, /rule 7, full 2×2 block/);
});

test('an answer with the number of another list is named', async (t) => {
	const {stderr} = await scratch(t, {
		'in/input1.txt': 'zoo\ngoal\n',
		'in/input2.txt': 'cat\ncup\n',
		'out/output0.txt': '0 2 1\n2 1 0\n',
		'out/output1.txt': '5 5 0\n5 5 1\n',
	}).call('check', 'in', 'out');
	t.regex(stderr, /output0.txt is the answer to input1.txt.*output1.txt is the answer to input2.txt/);
});

test('--pick asks for just so many words, or with --partial for no more', async (t) => {
	const place = scratch(t, {'w.txt': 'zoo\ngoal\nlamp\nzip\n', 'a.txt': '0 2 1\n2 1 0\n2 4 1\n-\n'});
	const codeWith = async (flags) => {
		const {code} = await place.call('check', 'w.txt', 'a.txt', ...flags);
		return code;
	};

	const codesWith = async (...flags) =>
		Promise.all(['2', '3', '4'].map(async (n) => codeWith(['--pick', n, ...flags])));
	t.deepEqual(await codesWith(), [1, 0, 1]);
	t.deepEqual(await codesWith('--partial'), [1, 0, 0]);
});

test('a word that leaves the grid is marked at its last cell inside', async (t) => {
	const place = scratch(t, {'w.txt': 'zoo\ngoal\n', 'a.txt': '0 18 1\n2 17 0\n'});
	const {stdout} = await place.call('check', 'w.txt', 'a.txt');
	t.regex(stdout, /^ 2 .* g o a!$/m);
});
