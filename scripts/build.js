// Bundles source/ into dist/. A bundle starts several times faster than the loose modules,
// and fixing NODE_ENV here keeps React's slow, leaky development build out.
import fs from 'node:fs';
import process from 'node:process';
import v8 from 'node:v8';
import {Script} from 'node:vm';
import {build} from 'esbuild';
import {trims} from '../.build/trims.js';

// Each bundle is the whole command, less the parts named here. The launcher picks one.
const leftOut = {
	plain: ['./live/watch.js', './commands/report.js'],
	live: ['./commands/report.js'],
	whole: [],
};

async function bundle(external) {
	const {outputFiles: [{text}]} = await build({
		entryPoints: ['source/cli.ts'],
		write: false,
		bundle: true,
		minify: true,
		platform: 'node',
		format: 'esm',
		target: 'node20',
		define: {'process.env.NODE_ENV': '"production"', 'import.meta': 'importMeta'},
		external,
		// One copy for all who measure text.
		alias: {'string-width': 'string-width'},
		plugins: trims,
		logLevel: 'warning',
	});
	// Async, because Ink's layout engine awaits at the top level.
	return `(async function (require, importMeta) {'use strict';${text}})`;
}

/** V8 compiles a function only when it is first called, unless told otherwise. It accepts bytecode only under the flags that saved it. */
function bytecodeOf(source) {
	v8.setFlagsFromString('--no-lazy');
	const script = new Script(source);
	v8.setFlagsFromString('--lazy');
	return script.createCachedData();
}

fs.rmSync('dist', {recursive: true, force: true});
fs.mkdirSync('dist');
fs.writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
fs.writeFileSync('dist/cli.js', fs.readFileSync('.build/launcher.cjs'), {mode: 0o755});
await Promise.all(Object.entries(leftOut).map(async ([name, external]) => {
	const source = await bundle(external);
	fs.writeFileSync(`dist/${name}.js`, source);
	if (name !== 'whole') {
		fs.writeFileSync(`dist/${name}.js.${process.version}-${process.platform}-${process.arch}`, bytecodeOf(source));
	}
}));
