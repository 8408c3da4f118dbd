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

test('a thread that dies fails its list and not the batch, and is replaced', async (t) => {
	const fault =
		'const {join} = Array.prototype;' +
		'Array.prototype.join = function (gap) {return this[0] === "doom" && !require("worker_threads").isMainThread ? process.exit(1) : join.call(this, gap)}';
	// One more than there are threads. The main thread would survive it.
	const doomed = Object.fromEntries([2, 3, 4].map((number) => [`inputs/input${number}.txt`, 'doom\nmood\n']));
	const place = scratch(t, {...lists, ...doomed, 'fault.cjs': fault});
	const {code, stderr} = await place.shell(`"$0" --require ./fault.cjs "$CLI" batch --jobs 2 ${quick.join(' ')}`);
	t.is(code, 2);
	t.regex(stderr, /(?:input[234].txt: its search thread died.*){3}2\/5 solved/s);
});

/** A file for `--require` that lets only so many threads start. The rest fail as they load, or as they are made. */
const onlyThreads = (count, failure) => `
const threads = require('node:worker_threads');
let made = 0;
threads.Worker = class extends threads.Worker {
	constructor(file, options) {
		super(made++ < ${count} ? file : ${failure}, options);
	}
};
require('node:module').syncBuiltinESMExports();`;

const hardships = {
	'little address space': {before: 'ulimit -v 2000000;', seeds: 32},
	'few open files': {before: 'ulimit -n 30;', seeds: 32},
	'one thread that loads': {fault: onlyThreads(1, '"./missing.js"')},
	'no thread that loads': {fault: onlyThreads(0, '"./missing.js"')},
	'no thread to be had': {fault: onlyThreads(0, 'undefined')},
};

for (const [name, {before = '', fault = '', seeds = 3}] of Object.entries(hardships)) {
	test(`a batch and a race get their answers with ${name}`, async (t) => {
		const place = scratch(t, {...lists, 'fault.cjs': fault});
		const hard = async (line) => place.shell(`${before} "$0" --require ./fault.cjs "$CLI" ${line} ${quick.join(' ')}`);
		const plain = await place.call('batch', '--json', '--jobs', '1', ...quick);
		const batch = await hard('batch --json --jobs 6');
		t.deepEqual([batch.code, batch.stderr, timeless(batch.stdout)], [0, plain.stderr, timeless(plain.stdout)]);
		t.like(await hard(`solve inputs/input2.txt --jobs ${seeds} --output raced.txt`), {code: 0});
		t.like(await place.call('check', 'inputs/input2.txt', 'raced.txt'), {code: 0});
	});
}

test('a seed that gets no thread stays out of the race', async (t) => {
	const tellJobs = `
		const {postMessage} = threads.Worker.prototype;
		threads.Worker.prototype.postMessage = function (job) {
			console.error('job', job.task.options.seed);
			postMessage.call(this, job);
		};`;
	const place = scratch(t, {...lists, 'fault.cjs': onlyThreads(2, '"./missing.js"') + tellJobs});
	const line = `"$0" --require ./fault.cjs "$CLI" solve inputs/input2.txt --jobs 6 ${quick.join(' ')}`;
	const {stderr} = await place.shell(line);
	t.deepEqual(stderr.match(/^job \d+/gm), ['job 3', 'job 4']);
});

test('the winner of a race repeats on one thread', async (t) => {
	const place = scratch(t, lists);
	const raced = await place.run('solve', 'inputs/input1.txt', '--jobs', '3', ...quick);
	const [, seed] = /seed ([3-5]),/.exec(raced.stderr);
	t.like(await place.call('solve', 'inputs/input1.txt', '--seed', seed, '--polish', '40'), {stdout: raced.stdout});
});

test('a race gives the answer of its best seed, and not of its first', async (t) => {
	// With no generation to wait for, no seed can drop out. Its fitness is its first random number.
	const place = scratch(t, {
		'w.txt': 'cat\nhat\n',
		'a.txt': '1 0 0\n0 1 1\n',
		'mine.js': 'let first; module.exports = (words, {random}) => (first ??= random());',
	});
	const flags = ['--from', 'a.txt', '--fitness', 'mine.js', '--generations', '0', '--json', '--jobs', '2'];
	const winners = await Promise.all(
		['2', '3'].map(async (seed) => {
			const {stdout} = await place.run('solve', 'w.txt', ...flags, '--seed', seed);
			return JSON.parse(stdout).seed;
		}),
	);
	// Of the seeds 2, 3 and 4, the middle one draws the highest number.
	t.deepEqual(winners, [3, 3]);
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
