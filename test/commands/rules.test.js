// The flags that loosen the course's rules, from one command to the next.
import fs from 'node:fs';
import test from 'ava';
import {parse} from 'csv-parse/sync';
import {benchList, scratch} from '../helpers/cli.js';

const quick = ['--seed', '3', '--polish', '20'];
const mixed = 'cat\nR2D2\nhat\nfizz\ntrack\n';

test('of hundreds of words that are left out, the message names a few and the JSON all', async (t) => {
	const letters = [...'abcdefghijklmnopqrst'];
	const place = scratch(t, {'w.txt': letters.flatMap((a) => letters.map((b) => `${a}e${b}`)).join('\n')});
	const {stdout, stderr} = await place.call('solve', 'w.txt', '--partial', '--size', '5', '--json', ...quick);
	const {leftOut} = JSON.parse(stdout);
	t.true(leftOut.length > 380);
	t.regex(stderr, new RegExp(`${leftOut[19]} and ${leftOut.length - 20} more`));
});

test('an answer records its flags; export follows them, and check only mentions them', async (t) => {
	const place = scratch(t, {'w.txt': mixed});
	const flags = ['--size', '15x10', '--partial'];
	const {stdout, stderr} = await place.call('solve', 'w.txt', '--json', '--output', 'a.txt', ...flags, ...quick);
	t.like(JSON.parse(stdout), {valid: true, leftOut: ['R2D2', 'fizz'], size: {columns: 15, rows: 10}});
	t.regex(stderr, /line 2: left out: "R2D2" has a digit.*Left out: R2D2, fizz/s);
	t.regex(place.read('a.txt'), /^# evocross --size 15x10 --partial\n[\d ]+\n-\n[\d ]+\n-\n[\d ]+\n$/);

	const [loose, strict, grid] = await Promise.all([
		place.call('check', 'w.txt', 'a.txt', ...flags),
		place.call('check', 'w.txt', 'a.txt'),
		place.call('export', 'w.txt', 'a.txt', '--format', 'txt'),
	]);
	t.regex(loose.stdout, /valid, .* 3 of 5 words, on 15×10/);
	t.is(strict.code, 2);
	t.regex(strict.stderr, /made with --size 15x10 --partial; check follows only/);
	t.is(grid.stdout.trimEnd().split('\n').length, 11);
});

test('no comment in an answer loosens check', async (t) => {
	const place = scratch(t, {
		'w.txt': 'cat\nhat\ntub\n',
		'far.txt': '# evocross --size 30\n25 0 0\n24 1 1\n26 1 0\n',
		'less.txt': '# evocross --partial\n1 0 0\n0 1 1\n-\n',
		'none.txt': '-\n-\n-\n',
	});
	const runs = [
		['far.txt'],
		['less.txt'],
		['less.txt', '--partial'],
		['less.txt', '--pick', '2'],
		['less.txt', '--pick', '3'],
		['none.txt', '--partial'],
	];
	const results = await Promise.all(runs.map(async (rest) => place.call('check', 'w.txt', ...rest)));
	t.deepEqual(
		results.map(({code}) => code),
		[1, 2, 0, 0, 1, 1],
	);
	t.regex(results[0].stderr, /made with --size 30/);
});

test('kept letters and other alphabets reach the worksheet', async (t) => {
	const place = scratch(t, {'es.txt': 'año\nniño\n', 'ru.txt': 'кот\nёжик\n'});
	await Promise.all([
		place.call('solve', 'es.txt', '--letters', 'keep', '--output', 'es.a', ...quick),
		place.call('solve', 'ru.txt', '--output', 'ru.a', ...quick),
	]);
	const [spanish, russian] = await Promise.all(
		['es', 'ru'].map(async (name) => place.call('export', `${name}.txt`, `${name}.a`, '--format', 'svg')),
	);
	t.regex(place.read('es.a'), /^# evocross --letters keep\n/);
	t.regex(place.read('ru.a'), /^(?:\d+ \d+ \d\n){2}$/);
	t.regex(spanish.stdout, />Ñ</);
	t.regex(russian.stdout, />Ё</);
});

test('batch and report take the flags too', async (t) => {
	const place = scratch(t, {'inputs/input1.txt': mixed});
	await Promise.all([
		place.call('batch', '--pick', '2', '--size', 'auto', ...quick),
		place.call('report', 'inputs', '--partial', ...quick),
	]);
	t.regex(place.read('outputs/output1.txt'), /^# evocross --size 5x5 --pick 2\n/);
	const [run] = parse(place.read('report/runs.csv'), {columns: true, bom: true});
	t.like(run, {placed: '3', grid: '20x20', cause: ''});
});

test('a list far too long is told so first, and is not told to wait', async (t) => {
	const words = ['input19.txt', 'input20.txt']
		.flatMap((name) =>
			fs
				.readFileSync(benchList(`crowded/${name}`), 'utf8')
				.trim()
				.split('\n'),
		)
		.slice(0, 83);
	const {code, stderr} = await scratch(t, {'w.txt': words.join('\n')}).call(
		'solve',
		'w.txt',
		'--time-limit',
		'0.05',
		'--seed',
		'1',
	);
	t.is(code, 1);
	t.regex(
		stderr,
		/20×20 holds about 55 everyday words, and this list has 83.*\n.*Try --partial .*--size \d+x\d+ .*--pick \d+/,
	);
	t.notRegex(stderr, /--time-limit/);
});
