import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {root, sample, scratch} from './helpers/cli.js';
import {evocrossIn} from './helpers/terminal.js';

const solving = ['solve', sample('example.txt'), '--seed', '1', '--polish', '5'];

test('the answer is the same without bytecode, and when Node refuses it', async t => {
	const place = scratch(t);
	fs.cpSync(path.join(root, 'dist'), place.path('dist'), {recursive: true, filter: file => !file.includes(`.js.${process.version}`)});
	const {stdout} = await place.run(...solving);
	t.regex(stdout, /^(\d+ \d+ [01]\n){10}$/);
	for (const command of ['"$0" dist/cli.js', '"$0" --no-opt "$CLI"']) {
		t.like(await place.shell(`${command} ${solving.map(text => `'${text}'`).join(' ')}`), {stdout, code: 0}); // eslint-disable-line no-await-in-loop
	}
});

test('a command may follow its flags', async t => {
	const place = scratch(t, {'lists/input1.txt': 'zoo\ngoal\n'});
	t.like(await place.run('--polish', '0', 'solve', 'lists/input1.txt'), {code: 0});
	t.like(await place.run('--polish', '0', 'report', 'lists'), {code: 0});
	t.true(place.list('report').includes('index.html'));
});

test('the bundled view measures emoji as two columns, also with DEV set', async t => {
	const name = '⚽🇳🇴.txt';
	const place = scratch(t, {[name]: 'zoo\ngoal\n', 'wxyz.txt': 'zoo\ngoal\n'});
	const gaps = await Promise.all([name, 'wxyz.txt'].map(async file => {
		const terminal = evocrossIn([file, '--seed', '1', '--paused'], {cwd: place.folder, env: {DEV: 'true'}});
		t.teardown(() => terminal.close());
		const [, gap] = await terminal.sees(/seed 1( +)\[Best]/);
		return gap.length;
	}));
	t.is(gaps[0], gaps[1]);
});
