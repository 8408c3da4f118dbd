import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root} from './helpers/cli.js';

const inDocs = fs.readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'));
const manual = ['readme.md', ...inDocs.map((name) => `docs/${name}`)];
const textOf = (page) => fs.readFileSync(path.join(root, page), 'utf8');

const anchorOf = (heading) =>
	heading
		.toLowerCase()
		.replaceAll(/[^\w -]/g, '')
		.replaceAll(' ', '-');
const anchorsIn = (page) => [...textOf(page).matchAll(/^#+ (.*)/gm)].map((match) => anchorOf(match[1]));

function leadsSomewhere(page, link) {
	const [file, anchor] = link.split('#');
	const target = file ? path.join(page, '..', file) : page;
	return fs.existsSync(path.join(root, target)) && (!anchor || anchorsIn(target).includes(anchor));
}

test('every link in the manual leads to a file, and to a heading that it has', (t) => {
	for (const page of [...manual, 'samples/readme.md']) {
		const links = [...textOf(page).matchAll(/]\((?!http)([^)]+)\)/g)].map((match) => match[1]);
		const broken = links.filter((link) => !leadsSomewhere(page, link));
		t.deepEqual(broken, [], `${page}`);
	}
});

test('the manual has at most 14,000 words', (t) => {
	const words = manual.flatMap((page) => textOf(page).match(/\S+/g));
	t.true(words.length <= 14_000, `${words.length} words`);
});
