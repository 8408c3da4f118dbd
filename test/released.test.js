// Released/ holds lists, with the answers and the `check --json` lines that a release wrote for them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root, scratch} from './helpers/cli.js';

const flagsOf = {
	// Format 1, by commit 7697433.
	'accents.txt': [],
	'animals.txt': [],
	'evolution.txt': [],
	// Format 2, by commit 0838156. The saved lists are as its view writes them.
	'table.txt': ['--size', '10x8', '--partial', '--letters', 'keep'],
	'saved.txt': [],
	'saved-json.txt': [],
	// Format 3, by commit 39a3ff4.
	'anki.txt': [],
	'digits.txt': ['--digits', '--articles', 'drop'],
	'paragraphs.odt': [],
	'separator.txt': ['--separator', '@@', '--header', 'yes'],
	'workbook.xlsx': ['--sheet', 'Sea life'],
	// Format 4, by commit 715803e.
	'side-by-side.csv': ['--columns', '6,2'],
};

/** A release misread these. Each is here with the reading that `export` names. */
const misread = {
	// By commit 39a3ff4.
	'bold-header.docx': '--header no, which has "thingathome"',
	'deletion.odt': 'an earlier evocross, which has "sponge"',
	'two-tables.docx': 'an earlier evocross, which has "item"',
	// By commit 715803e.
	'last-terms-bold.docx': 'an earlier evocross',
	'some-terms-bold.docx': 'an earlier evocross',
	'stacked-cells.docx': 'an earlier evocross',
	'escapes.xlsx': 'an earlier evocross, which has "antnest"',
};
const flagsOfMisread = {'escapes.xlsx': ['--lines', 'words']};

function released(name) {
	const list = path.join(root, 'test/released', name);
	const beside = (ending) => list.replace(/\.\w+$/, ending);
	return {files: [list, beside('-answer.txt')], verdict: JSON.parse(fs.readFileSync(beside('.json'), 'utf8'))};
}

/** Whether the grid that was exported has each of the words, across or down. */
function assertHolds(t, grid, {words}) {
	const rows = grid
		.split('\n')
		.map((row) => row.replaceAll(/^ *\d+| /g, ''))
		.slice(1);
	const columns = [...rows[0]].map((_, column) => rows.map((row) => row[column]).join(''));
	t.deepEqual(
		words.filter(({word}) => ![...rows, ...columns].some((line) => line.includes(word))),
		[],
	);
}

const asGrid = ['--format', 'txt', '--output', '-'];

for (const [name, flags] of Object.entries(flagsOf)) {
	test(`the released ${name} files open whole`, async (t) => {
		const {files, verdict} = released(name);
		const place = scratch(t);
		const checked = await place.call('check', ...files, ...flags, '--json');
		t.is(checked.code, 0);
		t.deepEqual(JSON.parse(checked.stdout), {...verdict, layoutValid: true});
		// `export` finds every flag by itself, but for a separator that the user has made up.
		const exported = await place.call('export', ...files, ...asGrid, ...(flags[0] === '--separator' ? flags : []));
		t.is(exported.code, 0);
		assertHolds(t, exported.stdout, verdict);
	});
}

for (const [name, reading] of Object.entries(misread)) {
	test(`export finds the reading that the released ${name} was solved under, and check stays strict`, async (t) => {
		const {files, verdict} = released(name);
		const place = scratch(t);
		const flags = flagsOfMisread[name] ?? [];
		const exported = await place.call('export', ...files, ...asGrid, ...flags);
		t.is(exported.code, 0);
		t.is(/export uses the reading of (.*)/.exec(exported.stderr)?.[1], reading);
		assertHolds(t, exported.stdout, verdict);
		const checked = await place.call('check', ...files, ...flags);
		t.not(checked.code, 0);
		t.regex(checked.stderr, /the answer fits an older reading/);
	});
}
