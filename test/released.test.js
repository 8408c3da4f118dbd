// Released/ holds lists, with the answers and the `check --json` lines that a release wrote for them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root, scratch} from './helpers/cli.js';

const flagsOf = {
	// Format 1, by commit 7697433.
	accents: [],
	animals: [],
	evolution: [],
	// Format 2, by commit 0838156. The saved lists are as its view writes them.
	table: ['--size', '10x8', '--partial', '--letters', 'keep'],
	saved: [],
	'saved-json': [],
};

for (const [name, flags] of Object.entries(flagsOf)) {
	test(`the released ${name} files open whole`, async (t) => {
		const [list, answer, json] = ['.txt', '-answer.txt', '.json'].map((ending) =>
			path.join(root, 'test/released', name + ending),
		);
		const place = scratch(t);
		const {code, stdout} = await place.run('check', list, answer, ...flags, '--json');
		t.is(code, 0);
		t.deepEqual(JSON.parse(stdout), {...JSON.parse(fs.readFileSync(json, 'utf8')), layoutValid: true});
		t.like(await place.run('export', list, answer, '--format', 'txt', '--output', '-'), {code: 0});
	});
}
