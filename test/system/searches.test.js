import fs from 'node:fs';
import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';
import {evocrossIn} from '../helpers/terminal.js';
import {until} from '../helpers/until.js';

const quick = ['--seed', '3', '--polish', '40'];
const hopeless = 'ab\nba\n'.repeat(100);
const lists = Object.fromEntries(
	[99, 1, 70, 2, 40].map((number, place) => [
		`inputs/input${place + 1}.txt`,
		fs.readFileSync(sample(`report/input${number}.txt`)),
	]),
);
const timeless = (text) => text.replaceAll(/"milliseconds":[\d.]+/g, '');

test('threads give the same answers, lines and order as one', async (t) => {
	const place = scratch(t, {...lists, 'inputs/input6.txt': 'c4t\nhat\n', 'inputs/input7.txt': 'cat\ndog\n'});
	const [one, three] = await Promise.all(
		['1', '3'].map(async (jobs) => place.run('batch', 'inputs', `out${jobs}`, '--json', '--jobs', jobs, ...quick)),
	);
	t.deepEqual(
		[three.code, timeless(three.stdout), three.stderr.replace('out3', 'out1')],
		[2, timeless(one.stdout), one.stderr],
	);
	t.deepEqual(
		place.list('out3').map((name) => place.read(`out3/${name}`)),
		place.list('out1').map((name) => place.read(`out1/${name}`)),
	);
	t.is(place.list('out3').length, 5);
});

test('Ctrl+C keeps an answer that was finished behind a slow list', async (t) => {
	const place = scratch(t, {'inputs/input1.txt': hopeless, 'inputs/input2.txt': 'cat\nhat\n'});
	const {child, done} = place.start('batch', '--jobs', '2', '--time-limit', '1000');
	await until(() => fs.existsSync(place.path('outputs/output2.txt')));
	child.kill('SIGINT');
	t.like(await done, {signal: 'SIGINT'});
	t.deepEqual(place.list('outputs'), ['output2.txt']);
});

test('a thread that dies fails its list, and not the batch', async (t) => {
	const fault =
		'const {join} = Array.prototype;' +
		'Array.prototype.join = function (gap) {return this[0] === "doom" && !require("worker_threads").isMainThread ? process.exit(1) : join.call(this, gap)}';
	const place = scratch(t, {...lists, 'inputs/input2.txt': 'doom\nmood\n', 'fault.cjs': fault});
	const {code, stderr} = await place.shell(`"$0" --require ./fault.cjs "$CLI" batch --jobs 2 ${quick.join(' ')}`);
	t.is(code, 2);
	t.regex(stderr, /input2.txt: its search thread died.*4\/5 solved/s);
});

test('the winner of a race repeats on one thread', async (t) => {
	const place = scratch(t, lists);
	const raced = await place.run('solve', 'inputs/input1.txt', '--jobs', '3', ...quick);
	const [, seed] = /seed ([3-5]),/.exec(raced.stderr);
	t.like(await place.run('solve', 'inputs/input1.txt', '--seed', seed, '--polish', '40'), {stdout: raced.stdout});
});

for (const jobs of ['1', '2']) {
	test(`a long solve shows its progress on a terminal, with ${jobs} jobs`, async (t) => {
		const terminal = evocrossIn(['solve', 'w.txt', '--jobs', jobs, '--time-limit', '1000'], {
			cwd: scratch(t, {'w.txt': hopeless}).folder,
		});
		t.teardown(() => terminal.close());
		t.truthy(await terminal.sees(/█+░+ \d+\/200 words, \d+ crossings/));
	});
}
