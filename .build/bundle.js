// Bundles source/ into dist/. A bundle starts several times faster than the loose modules,
// and fixing NODE_ENV here keeps React's slow, leaky development build out.
import fs from 'node:fs';
import {build} from 'esbuild';

fs.rmSync('dist', {recursive: true, force: true});
await build({
	entryPoints: ['source/cli.ts'],
	outdir: 'dist',
	bundle: true,
	splitting: true,
	minify: true,
	platform: 'node',
	format: 'esm',
	target: 'node20',
	define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
	external: ['react-devtools-core'],
	// Some of Ink's dependencies are CommonJS and require Node's own modules.
	banner: {js: 'import{createRequire as makeRequire}from"node:module";const require=makeRequire(import.meta.url);'},
	logLevel: 'warning',
});
