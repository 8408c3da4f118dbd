import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root} from './helpers/cli.js';

// From the top. A room may import from the floors below it, but not from another room on its own floor.
const floors = [
	['commands', 'api'],
	['system'],
	['ui'],
	['options'],
	['sheets', 'reports', 'probes'],
	['answers'],
	['lists'],
	['run'],
	['evolution'],
	['crossword'],
	['errors'],
	['text'],
];
const rooms = floors.flat();
const floorOf = (room) => floors.findIndex((floor) => floor.includes(room));

const source = path.join(root, 'source');
const foldersIn = (folder) =>
	fs
		.readdirSync(folder, {withFileTypes: true})
		.filter((entry) => entry.isDirectory())
		.map(({name}) => name);

const files = rooms.flatMap((room) =>
	fs
		.readdirSync(path.join(source, room), {recursive: true})
		.filter((name) => /\.(?:c?ts|tsx|css)$/.test(name))
		.map((name) => {
			const file = path.join(source, room, name);
			const text = fs.readFileSync(file, 'utf8');
			const imports = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1]);
			return {room, name: path.relative(source, file), text, imports};
		}),
);

const localImportsOf = ({name, imports}) =>
	imports.filter((target) => target.startsWith('.')).map((target) => path.join(name, '..', target));
const namesOf = (some) => some.map(({name}) => name);

test('every folder of the source is a known room, and has a folder of tests', (t) => {
	t.deepEqual(foldersIn(source), rooms.toSorted());
	const tested = foldersIn(path.join(root, 'test'));
	t.deepEqual(
		rooms.filter((room) => !tested.includes(room)),
		[],
	);
});

test('imports point down the floors', (t) => {
	for (const file of files) {
		const reached = localImportsOf(file).map((target) => target.split(path.sep)[0]);
		const forbidden = reached.filter((room) => room !== file.room && floorOf(room) <= floorOf(file.room));
		t.deepEqual(forbidden, [], `${file.name}`);
	}
});

test('no files import each other in a circle, not even for a type', (t) => {
	const stemOf = (name) => name.replace(/\.\w+$/, '');
	const importsOf = new Map(files.map((file) => [stemOf(file.name), localImportsOf(file).map((name) => stemOf(name))]));
	const circles = [];
	const seen = new Set();
	const follow = (name, trail) => {
		if (trail.includes(name)) {
			circles.push([...trail.slice(trail.indexOf(name)), name].join(' → '));
		} else if (!seen.has(name)) {
			seen.add(name);
			for (const target of importsOf.get(name) ?? []) {
				follow(target, [...trail, name]);
			}
		}
	};

	for (const name of importsOf.keys()) {
		follow(name, []);
	}

	t.deepEqual(circles, []);
});

test('no room holds more than a quarter of the source', (t) => {
	const linesOf = (some) => some.reduce((sum, {text}) => sum + text.split('\n').length, 0);
	const isTooLarge = (room) => linesOf(files.filter((file) => file.room === room)) > linesOf(files) / 4;
	t.deepEqual(
		rooms.filter((room) => isTooLarge(room)),
		[],
	);
});

test('only system/ uses Node, and the search uses neither the clock nor unseeded chance', (t) => {
	const usesNode = ({imports}) => imports.some((name) => name.startsWith('node:'));
	t.deepEqual(namesOf(files.filter((file) => file.room !== 'system' && usesNode(file))), []);

	const search = files.filter(({room}) => floorOf(room) >= floorOf('evolution'));
	t.deepEqual(namesOf(search.filter(({text}) => /performance\.|Date\b|Math\.random|from 'react'/.test(text))), []);
});
