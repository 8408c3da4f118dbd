// Bundler plugins that cut work which dependencies do at every start for features that the command never uses.
import fs from 'node:fs';
import {builtinModules} from 'node:module';

/** A bundle is a script, so it cannot import. Wrapping `process` as a module would also copy all its properties. */
const requireBuiltins = {
	name: 'require-builtins',
	setup(bundler) {
		const filter = new RegExp(`^(node:|(${builtinModules.join('|')})$)`);
		bundler.onResolve({filter}, ({path, kind}) => kind === 'require-call' ? {path, external: true} : {path, namespace: 'builtin', sideEffects: false});
		bundler.onLoad({filter: /./, namespace: 'builtin'}, ({path}) => ({
			contents: path === 'node:process' ? 'export default process; export const {cwd, env} = process;' : `module.exports = require('${path}');`,
		}));
	},
};

/** Fails the build if an upgrade has changed the text, so that no trim is lost unseen. */
const replacing = (filter, replacements) => ({
	name: `trim ${filter.source}`,
	setup(bundler) {
		bundler.onLoad({filter}, ({path}) => {
			let contents = fs.readFileSync(path, 'utf8');
			for (const [before, after] of replacements) {
				if (!contents.includes(before)) {
					throw new Error(`${path} no longer holds ${before}`);
				}

				contents = contents.replaceAll(before, () => after);
			}

			return {contents};
		});
	},
});

export const trims = [
	requireBuiltins,
	// Meow's package.json validator, its error highlighter and child processes.
	replacing(/meow.build.dependencies\.js$/, [['= requireNormalize();', '= () => {};'], ['= requireLib$1();', '= {};'], ['\npromisify(execFile);', '']]),
	// Ink's link to React's developer tools.
	replacing(/ink.build.reconciler\.js$/, [['isDev()', 'false']]),
	// Yoga would load Node's whole HTTP client to fetch its own inline data, which it can also decode.
	replacing(/yoga-wasm-base64-esm\.js$/, [['typeof fetch', '"undefined"']]),
	// The pattern for every emoji sequence takes as long to build as a frame to draw, and a lone character does not need it.
	replacing(/string-width.index\.js$/, [
		[String.raw`const rgiEmojiRegex = /^\p{RGI_Emoji}$/v;`, 'let rgiEmojiRegex;'],
		['rgiEmojiRegex.test(segment)', String.raw`(segment.length === 1 ? /\p{Emoji_Presentation}/u : rgiEmojiRegex ??= new RegExp('^\\p{RGI_Emoji}$', 'v')).test(segment)`],
	]),
];
