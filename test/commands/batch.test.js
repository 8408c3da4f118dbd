import fs from 'node:fs';
import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';
import {until} from '../helpers/until.js';

const example = fs.readFileSync(sample('example.txt'));
const quick = ['--seed', '3', '--polish', '20'];
const jsonLines = (text) =>
	text
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line));

test('batch goes in numeric order, keeps the numbers, and matches solve', async (t) => {
	const place = scratch(t, {
		'inputs/input10.txt': example,
		'inputs/input2.txt': 'cat\nhat\n',
		'inputs/input05.txt': 'zoo\ngoal\n',
	});
	const [batch, solve] = await Promise.all([
		place.call('batch', '--json', ...quick),
		place.call('solve', 'inputs/input10.txt', ...quick),
	]);
	t.is(batch.code, 0);
	t.deepEqual(
		jsonLines(batch.stdout).map(({file}) => file),
		['input2.txt', 'input05.txt', 'input10.txt'],
	);
	t.deepEqual(place.list('outputs'), ['output05.txt', 'output10.txt', 'output2.txt']);
	t.is(place.read('outputs/output10.txt'), solve.stdout);
	t.like(await place.call('check', 'inputs', 'outputs'), {code: 0, stderr: '3/3 valid\n'});
});

test('batch carries on past bad and unsolved lists, and keeps older answers', async (t) => {
	const place = scratch(t, {
		'in/input1.txt': 'c4t\nhat\n',
		'in/input2.txt': 'cat\ndog\n',
		'in/input3.txt': 'cat\nhat\n',
		'out/output2.txt': 'old',
	});
	const {code, stdout, stderr} = await place.call('batch', 'in', 'out', '--json');
	t.is(code, 2);
	t.deepEqual(
		jsonLines(stdout).map(({valid}) => valid),
		[false, false, true],
	);
	t.deepEqual([place.list('out'), place.read('out/output2.txt')], [['output2.txt', 'output3.txt'], 'old']);
	t.regex(stderr, /input1.txt, line 1: "c4t" has a digit/);
	t.regex(stderr, /input2.txt: impossible.*\n.*the older out\/output2.txt stays/);

	fs.rmSync(place.path('in/input1.txt'));
	t.like(await place.call('batch', 'in', 'out'), {code: 1, stdout: ''});
});

test('Ctrl+C stops a batch in mid-search and keeps the finished answers', async (t) => {
	const place = scratch(t, {'inputs/input1.txt': 'cat\nhat\n', 'inputs/input2.txt': 'ab\nba\n'.repeat(100)});
	const {child, done} = place.start('batch', '--time-limit', '1000');
	await until(() => fs.existsSync(place.path('outputs/output1.txt')));
	child.kill('SIGINT');
	t.like(await done, {signal: 'SIGINT'});
	t.regex(place.read('outputs/output1.txt'), /^(?:\d+ \d+ \d\n){2}$/);
});

test('a list whose name has capitals is a list of the course too', async (t) => {
	const place = scratch(t, {'inputs/Input1.TXT': 'cat\nhat\n'});
	t.like(await place.call('batch', '--polish', '0'), {code: 0});
	t.deepEqual(place.list('outputs'), ['output1.txt']);
});
