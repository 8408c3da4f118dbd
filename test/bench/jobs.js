import {execFileSync} from 'node:child_process';
import path from 'node:path';
import process from 'node:process';
import {buildSync} from 'esbuild';
import {root} from '../helpers/cli.js';

/**
Gives a function that runs a worker of this folder in a process of its own, with JSON in and out.
The worker is bundled like the product, since a loader's transforms would slow the search.
*/
export function jobsFor(name) {
	const outfile = path.join(root, `node_modules/.cache/evocross/${name}.mjs`);
	buildSync({
		entryPoints: [path.join(root, `test/bench/${name}.js`)],
		outfile,
		bundle: true,
		platform: 'node',
		format: 'esm',
		target: 'node20',
		minify: true,
	});
	return (job) => JSON.parse(execFileSync(process.execPath, [outfile, JSON.stringify(job)], {maxBuffer: Infinity}));
}
