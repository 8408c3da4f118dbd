// An esbuild plugin. Each library that the reader requires on demand becomes a file of its own in dist/libraries,
// so that a plain list does not pay even for parsing it.
import {build} from 'esbuild';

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
			});
			Object.assign(inputs, metafile.inputs);
			return {path: `./${file}`, external: true};
		});

		// The licence notices are made from the main build's inputs.
		main.onEnd(({metafile}) => {
			Object.assign(metafile?.inputs ?? {}, inputs);
		});
	},
};
