// Bundles source/ into dist/. A bundle starts several times faster than the loose modules,
// and fixing NODE_ENV here keeps React's slow, leaky development build out.
import fs from 'node:fs';
import {builtinModules} from 'node:module';
import {build} from 'esbuild';

// Importing one of Node's own modules evaluates all its lazy exports, which slows every start. Requiring it does not.
const requireBuiltins = {
	name: 'require-builtins',
	setup(bundler) {
		const filter = new RegExp(`^(node:|(${builtinModules.join('|')})$)`);
		bundler.onResolve({filter}, ({path, kind}) => kind === 'require-call' ? {path, external: true} : {path, namespace: 'builtin', sideEffects: false});
		bundler.onLoad({filter: /./, namespace: 'builtin'}, ({path}) => ({contents: `module.exports = require('${path}');`}));
	},
};

// As it loads, meow sets up a package.json validator and child processes, and the command uses neither.
const trimMeow = {
	name: 'trim-meow',
	setup(bundler) {
		bundler.onLoad({filter: /meow.build.dependencies\.js$/}, ({path}) => ({
			contents: fs.readFileSync(path, 'utf8')
				.replace('var normalizeExports = requireNormalize();', 'var normalizeExports = () => {};')
				.replace(/^promisify\(execFile\);$/m, ''),
		}));
	},
};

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
	plugins: [requireBuiltins, trimMeow],
	banner: {js: 'import{createRequire as makeRequire}from"node:module";const require=makeRequire(import.meta.url);'},
	logLevel: 'warning',
});
