// Bundles source/ into dist/. A bundle starts several times faster than loose modules.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {build} from 'esbuild';
import {lazyLibraries} from './lazy-libraries.js';
import {noticesFor} from './notices.js';

const common = {
	outdir: 'dist',
	platform: 'node',
	format: 'esm',
	logLevel: 'warning',
};

fs.rmSync('dist', {recursive: true, force: true});

// Not minified, so that a stack trace can be read.
const bundled = {
	...common,
	target: 'node20',
	bundle: true,
	plugins: [lazyLibraries],
	metafile: true,
	define: {'process.env.NODE_ENV': '"production"'},
	// Ink asks for these only to reach React's developer tools.
	external: ['react-devtools-core', 'ws'],
	// CommonJS dependencies need a `require` for Node's own modules.
	banner: {
		js: 'import {createRequire as makeRequire} from "node:module"; const require = makeRequire(import.meta.url);',
	},
};

// Each dynamic import becomes a chunk that loads only when it is used. Node opens all shared chunks at once,
// which is slow and fails under a low `ulimit -n`, so the API and the threads get whole files of their own.
const {metafile} = await build({...bundled, entryPoints: {main: 'source/cli.ts'}, splitting: true});
await build({...bundled, entryPoints: {index: 'source/index.ts', worker: 'source/system/worker.ts'}});

// The entry has to run on a Node that is too old for the rest, to say so.
await build({...common, entryPoints: {cli: 'source/bin.js'}, target: 'node12.20'});

// The play page holds these two inline. Its browsers are whatever a class has in its pockets.
await build({
	entryPoints: ['main.ts', 'style.css'].map((name) => `source/sheets/play/browser/${name}`),
	outdir: 'dist/play',
	target: ['chrome92', 'firefox90', 'safari15.4'],
	bundle: true,
	minify: true,
	logLevel: 'warning',
});

const declarations =
	'--declaration --emitDeclarationOnly --noCheck --strict --module nodenext --target es2023 --outDir dist/types';
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', 'source/index.ts', ...declarations.split(' ')], {
	stdio: 'inherit',
});

const fonts = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'].map((name) => `node_modules/dejavu-fonts-ttf/ttf/${name}`);
for (const font of fonts) {
	fs.cpSync(font, `dist/fonts/${path.basename(font)}`);
}

// The font library reads this table from beside its code.
fs.cpSync('node_modules/unicode-properties/data.trie', 'dist/data.trie');

fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor([...Object.keys(metafile.inputs), ...fonts]));
