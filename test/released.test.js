// Released/ holds lists of format 1, with the answers and the `check --json` lines that commit 7697433 wrote for them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root, scratch} from './helpers/cli.js';

for (const name of ['accents', 'animals', 'evolution']) {
	test(`the released ${name} files open whole`, async (t) => {
		const [list, answer, json] = ['.txt', '-answer.txt', '.json'].map((ending) =>
			path.join(root, 'test/released', name + ending),
		);
		t.like(await scratch(t).run('check', list, answer, '--json'), {code: 0, stdout: fs.readFileSync(json, 'utf8')});
	});
}
