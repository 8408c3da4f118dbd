// An esbuild plugin. Each library that the reader requires on demand becomes a file of its own in dist/libraries,
// so that a plain list does not pay even for parsing it.
import fs from 'node:fs';
import {build} from 'esbuild';

// Its package ships no licence for the list of notices, so its own file carries one.
const saxesNotice = `/*\n${fs.readFileSync('scripts/saxes-licence.txt', 'utf8')}*/`;

export const lazyLibraries = {
	name: 'lazy-libraries',
	setup(main) {
		const inputs = {};
		main.onResolve({filter: /^[a-z]/}, async ({importer, path, resolveDir}) => {
			if (!importer.endsWith('libraries.cts')) {
				return undefined;
			}

			const file = `libraries/${path.split('/')[0]}.cjs`;
			const {metafile} = await build({
				stdin: {contents: `module.exports = require('${path}');`, resolveDir},
				outfile: `${main.initialOptions.outdir}/${file}`,
				platform: 'node',
				target: main.initialOptions.target,
				bundle: true,
				metafile: true,
				banner: {js: path === 'saxes' ? saxesNotice : ''},
			});
			const listed = Object.entries(metafile.inputs).filter(([input]) => !input.includes('/saxes/'));
			Object.assign(inputs, Object.fromEntries(listed));
			return {path: `./${file}`, external: true};
		});

		// The licence notices are made from the main build's inputs.
		main.onEnd(({metafile}) => {
			Object.assign(metafile?.inputs ?? {}, inputs);
		});
	},
};
