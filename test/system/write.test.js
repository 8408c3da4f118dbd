import fs from 'node:fs';
import test from 'ava';
import {writeNewFile} from '../../source/system/write.js';
import {sample, scratch} from '../helpers/cli.js';

const words = 'cat\nhat\n';

test('no spelling of the input’s path gets it overwritten', async t => {
	const place = scratch(t, {'w.txt': words, 'sub/keep': ''});
	fs.symlinkSync('w.txt', place.path('soft.txt'));
	fs.linkSync(place.path('w.txt'), place.path('hard.txt'));
	const results = await Promise.all([
		...['./w.txt', 'sub/../w.txt', 'absent/../w.txt', 'soft.txt', 'hard.txt'].map(async output => place.run('solve', 'w.txt', '--output', output)),
		place.shell('evocross solve - --output w.txt < w.txt'),
	]);
	for (const {code, stderr} of results) {
		t.is(code, 2);
		t.regex(stderr, /it is an input/);
	}

	t.is(place.read('w.txt'), words);
});

test('a write that runs out of room leaves the old file and no draft', async t => {
	const place = scratch(t, {'sheet.html': 'old'});
	const {code, stderr} = await place.shell(`ulimit -f 1; evocross export '${sample('example.txt')}' '${sample('example-answer.txt')}' --output sheet.html`);
	t.is(code, 2);
	t.regex(stderr, /cannot write sheet.html/);
	t.deepEqual([place.list(), place.read('sheet.html')], [['sheet.html'], 'old']);
});

test('a replaced file keeps its mode, and a link stays a link', async t => {
	const place = scratch(t, {'w.txt': words, 'real.txt': 'old'});
	fs.chmodSync(place.path('real.txt'), 0o600);
	fs.symlinkSync('real.txt', place.path('link.txt'));
	await place.run('solve', 'w.txt', '--output', 'link.txt');
	t.regex(place.read('real.txt'), /^\d+ \d+ \d\n/);
	t.is(fs.statSync(place.path('real.txt')).mode.toString(8).slice(-3), '600');
	t.true(fs.lstatSync(place.path('link.txt')).isSymbolicLink());
});

test('a new file takes the next free name', t => {
	const place = scratch(t);
	for (const text of ['a', 'b', 'c']) {
		writeNewFile(place.path('out/output7.txt'), text);
	}

	t.deepEqual(place.list('out').map(name => [name, place.read(`out/${name}`)]), [['output7-2.txt', 'b'], ['output7-3.txt', 'c'], ['output7.txt', 'a']]);
});

test('a closed pipe does not turn a failed check into success', async t => {
	const {child, done} = scratch(t, {'w.txt': words, 'a.txt': '0 0 0\n5 5 0\n'}).start('check', 'w.txt', 'a.txt');
	child.stdout.destroy();
	t.like(await done, {code: 1, stderr: ''});
});

test('a closed pipe ends quietly', async t => {
	const {child, done} = scratch(t).start('export', sample('example.txt'), sample('example-answer.txt'));
	child.stdout.destroy();
	t.like(await done, {code: 0, stderr: ''});
});
