import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';

const files = {'w.txt': 'zoo\ngoal\nfate\n', 'a.txt': '0 2 1\n2 1 0\n1 3 1\n'};

test('the bundled answer is valid', async (t) => {
	const {code, stdout} = await scratch(t).run('check', sample('example.txt'), sample('example-answer.txt'));
	t.is(code, 0);
	t.regex(stdout, /example.txt: valid, 9 crossings/);
});

test('check draws the faults, and names rule, words and cells', async (t) => {
	const {code, stdout} = await scratch(t, files).run('check', 'w.txt', 'a.txt');
	t.is(code, 1);
	t.regex(stdout, /^ 1 {2}· · o!f!· /m);
	t.regex(stdout, /rule 7, touching: "zoo", "fate" touch without crossing, at 1,2 1,3/);
});

test('check --json has the file, and no seed, generations or time', async (t) => {
	const {stdout} = await scratch(t, files).run('check', 'w.txt', 'a.txt', '--json');
	t.deepEqual(Object.keys(JSON.parse(stdout)), ['file', 'valid', 'crossings', 'area', 'violations', 'words']);
	t.like(JSON.parse(stdout), {file: 'w.txt', valid: false, violations: {touching: 1}});
});

test('a short answer is bad input, and one missing from a folder is a failed list', async (t) => {
	const place = scratch(t, {...files, 'in/input1.txt': 'cat\nhat\n', 'out/short.txt': '0 0 0\n'});
	t.like(await place.run('check', 'w.txt', 'out/short.txt'), {
		code: 2,
		stderr: 'out/short.txt: has 1 line for 3 words; an answer has one line a word\n',
	});
	const {code, stderr} = await place.run('check', 'in', 'out');
	t.is(code, 1);
	t.regex(stderr, /output1.txt is missing/);
});
