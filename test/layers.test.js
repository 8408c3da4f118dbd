import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root} from './helpers/cli.js';

const layers = ['api', 'commands', 'system', 'ui', 'formats', 'run', 'evolution', 'crossword'];
const source = path.join(root, 'source');
const modules = layers.flatMap((layer) =>
	fs
		.readdirSync(path.join(source, layer), {recursive: true})
		.filter((name) => /\.tsx?$/.test(name))
		.map((name) => {
			const file = path.join(source, layer, name);
			const text = fs.readFileSync(file, 'utf8');
			return {
				layer,
				file,
				text,
				imports: [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1]),
			};
		}),
);

test('imports point down the layers', (t) => {
	for (const {layer, file, imports} of modules) {
		const reached = imports
			.filter((name) => name.startsWith('.'))
			.map((name) => path.relative(source, path.join(file, '..', name)).split(path.sep)[0]);
		t.deepEqual(
			reached.filter((other) => layers.indexOf(other) < layers.indexOf(layer)),
			[],
			`${file}`,
		);
	}
});

test('only system/ uses Node, and the search uses neither the clock nor unseeded chance', (t) => {
	t.deepEqual(
		modules.filter(({layer, imports}) => layer !== 'system' && imports.some((name) => name.startsWith('node:'))),
		[],
	);
	t.deepEqual(
		modules.filter(
			({layer, text}) =>
				layers.indexOf(layer) >= layers.indexOf('evolution') &&
				/performance\.|Date\b|Math\.random|from 'react'/.test(text),
		),
		[],
	);
});
