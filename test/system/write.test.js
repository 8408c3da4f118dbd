import fs from 'node:fs';
import test from 'ava';
import {writeNewFile} from '../../source/system/write.js';
import {sample, scratch} from '../helpers/cli.js';

const words = 'cat\nhat\n';

test('no spelling of the input’s path gets it overwritten', async (t) => {
	const place = scratch(t, {'w.txt': words, 'sub/keep': ''});
	fs.symlinkSync('w.txt', place.path('soft.txt'));
	fs.linkSync(place.path('w.txt'), place.path('hard.txt'));
	const results = await Promise.all([
		...['./w.txt', 'sub/../w.txt', 'absent/../w.txt', 'soft.txt', 'hard.txt'].map(async (output) =>
			place.call('solve', 'w.txt', '--output', output),
		),
		place.shell('evocross solve - --output w.txt < w.txt'),
	]);
	for (const {code, stderr} of results) {
		t.is(code, 2);
		t.regex(stderr, /it is an input/);
	}

	t.is(place.read('w.txt'), words);
});

test('a write that runs out of room leaves the old file and no draft', async (t) => {
	const place = scratch(t, {'sheet.html': 'old'});
	const {code, stderr} = await place.shell(
		`ulimit -f 1; evocross export '${sample('example.txt')}' '${sample('example-answer.txt')}' --output sheet.html`,
	);
	t.is(code, 2);
	t.regex(stderr, /cannot write sheet.html/);
	t.deepEqual([place.list(), place.read('sheet.html')], [['sheet.html'], 'old']);
});

test('a replaced file keeps its mode, and a link stays a link', async (t) => {
	const place = scratch(t, {'w.txt': words, 'real.txt': 'old'});
	fs.chmodSync(place.path('real.txt'), 0o600);
	fs.symlinkSync('real.txt', place.path('link.txt'));
	await place.call('solve', 'w.txt', '--output', 'link.txt');
	t.regex(place.read('real.txt'), /^\d+ \d+ \d\n/);
	t.is(fs.statSync(place.path('real.txt')).mode.toString(8).slice(-3), '600');
	t.true(fs.lstatSync(place.path('link.txt')).isSymbolicLink());
});

test('a new file takes the next free name', (t) => {
	const place = scratch(t);
	for (const text of ['a', 'b', 'c']) {
		writeNewFile(place.path('out/output7.txt'), text);
	}

	t.deepEqual(
		place.list('out').map((name) => [name, place.read(`out/${name}`)]),
		[
			['output7-2.txt', 'b'],
			['output7-3.txt', 'c'],
			['output7.txt', 'a'],
		],
	);
});

test('a closed pipe does not turn a failed check into success', async (t) => {
	const {child, done} = scratch(t, {'w.txt': words, 'a.txt': '0 0 0\n5 5 0\n'}).start('check', 'w.txt', 'a.txt');
	child.stdout.destroy();
	t.like(await done, {code: 1, stderr: ''});
});

test('a closed pipe ends quietly', async (t) => {
	const {child, done} = scratch(t).start('export', sample('example.txt'), sample('example-answer.txt'));
	child.stdout.destroy();
	t.like(await done, {code: 0, stderr: ''});
});

test('a path that climbs out of a linked folder is followed as the system follows it', async (t) => {
	const place = scratch(t, {'real/deep/keep': '', 'real/words.txt': words, 'real/in/input1.txt': words});
	fs.symlinkSync('real/deep', place.path('lk'));
	t.like(await place.call('solve', 'lk/../words.txt', '--output', 'real/words.txt'), {code: 2});
	t.like(await place.call('solve', 'real/words.txt', '--output', 'lk/../words.txt'), {code: 2});
	t.is(place.read('real/words.txt'), words);
	t.like(await place.call('batch', 'lk/../in', 'lk/../out'), {code: 0});
	t.deepEqual([place.list(), place.list('real/out')], [['lk', 'real'], ['output1.txt']]);
});

for (const [output, redirection] of [
	['-', '>>'],
	['/dev/fd/1', '>>'],
	['/dev/stdout', '>>'],
	['/dev/stderr', '2>>'],
	['/dev/fd/3', '3>>'],
]) {
	test(`--output ${output} adds to a log`, async (t) => {
		const place = scratch(t, {'w.txt': words, log: 'old\n'});
		t.like(await place.shell(`evocross solve w.txt --output ${output} ${redirection}log`), {code: 0});
		t.regex(place.read('log'), /^old\n(?:w.txt: .*\n)?(?:\d+ \d+ \d\n){2}$/);
	});
}

test('a dangling link is followed, and a circle of links is named', async (t) => {
	const place = scratch(t, {'w.txt': words});
	fs.symlinkSync('new.txt', place.path('link'));
	fs.symlinkSync('loop', place.path('loop'));
	await place.call('solve', 'w.txt', '--output', 'link');
	t.true(fs.lstatSync(place.path('link')).isSymbolicLink());
	t.regex(place.read('new.txt'), /^\d+ \d+ \d\n/);
	const {stderr} = await place.call('solve', 'w.txt', '--output', 'loop');
	t.regex(stderr, /cannot write loop: its links go round/);
});

for (const [call, code, exitCode] of [
	['chmodSync', 'EPERM', 0],
	['fsyncSync', 'EINVAL', 0],
	['fsyncSync', 'EIO', 2],
]) {
	test(`${code} from ${call} gives exit ${exitCode}`, async (t) => {
		const place = scratch(t, {
			'w.txt': words,
			'a.txt': 'old',
			'mount.cjs': `require('fs').${call} = () => {throw Object.assign(new Error('no'), {code: '${code}'})}`,
		});
		t.like(await place.shell('"$0" --require ./mount.cjs "$CLI" solve w.txt --output a.txt'), {code: exitCode});
		t.is(place.read('a.txt') === 'old', exitCode !== 0);
	});
}
