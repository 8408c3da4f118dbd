import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {benchList} from '../helpers/cli.js';

export const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'evocross-bench-'));
process.on('exit', () => {
	fs.rmSync(workspace, {recursive: true});
});

export const probe = {
	flags: ['--expose-gc', '--import', new URL('probe.js', import.meta.url).href],
	env: {PROBE_FILE: path.join(workspace, 'probe.json')},
	isReady: () => fs.existsSync(probe.env.PROBE_FILE),
	take() {
		const figures = JSON.parse(fs.readFileSync(probe.env.PROBE_FILE));
		fs.rmSync(probe.env.PROBE_FILE);
		return figures;
	},
};

export const sixtyWords = benchList('crowded/input20.txt');

/** Keeps a search going after it is valid. */
export const endless = ['--seed', '1', '--polish', '1000000000'];

export const wordsIn = (file) => fs.readFileSync(file, 'utf8').trim().split(/\s+/);
export const listsIn = (folder) =>
	fs
		.readdirSync(folder)
		.filter((name) => /^input\d+\.txt$/.test(name))
		.map((name) => path.join(folder, name));
