import fs from 'node:fs';
import test from 'ava';
import {parseHTML} from 'linkedom';
import {benchList, root, sample, scratch} from '../helpers/cli.js';
import {wordsIn} from '../helpers/layouts.js';
import {pagesOf, textsOf} from '../helpers/sheets.js';
import {evocrossIn} from '../helpers/terminal.js';

const quick = ['--seed', '3', '--polish', '20'];

test('a list becomes a PDF in one command, and the command printed repeats it', async (t) => {
	const place = scratch(t, {'my list.txt': fs.readFileSync(sample('animals.txt'))});
	const {code, stderr} = await place.run(
		'export',
		'my list.txt',
		'--output',
		'a.pdf',
		'--paper',
		'letter',
		'--polish',
		'20',
		'--word-bank',
	);
	const pages = await pagesOf(place.path('a.pdf'));
	t.is(code, 0);
	t.deepEqual(
		pages.map(({width, isInside}) => [width, isInside]),
		[
			[612, true],
			[612, true],
		],
	);
	t.regex(pages[0].text, /^Animals of the world Name:.*Floats on its back to eat \(5\).*Word bank.*Polar bear/);
	t.regex(pages[1].text, /answer key.*Across.*Down/);
	t.true(fs.statSync(place.path('a.pdf')).size < 60_000);

	fs.rmSync(place.path('a.pdf'));
	await place.shell(/repeat this with: (.*)/.exec(stderr)[1]);
	t.deepEqual(await pagesOf(place.path('a.pdf')), pages);
});

/** Exports a PDF on a Node whose streams give nine bytes a read, and lose the reads that `isLost` picks. */
async function exportInPieces(t, isLost) {
	const preload = `const {prototype} = require('node:stream').Readable;
		const {read} = prototype;
		let count = 0;
		prototype.read = function (size) {
			if (String(this) !== '[object PDFDocument]' || size === 0) return read.call(this, size);
			while (this.readableLength > 0 && (${isLost})(count++)) read.call(this, 9);
			return read.call(this, 9);
		};`;
	const place = scratch(t, {'pieces.cjs': preload, 'w.txt': 'cat\nhat\n', 'a.pdf': 'older'});
	return {place, ...(await place.shell('"$0" --require ./pieces.cjs "$CLI" export w.txt --output a.pdf'))};
}

test('a PDF is whole however its stream is cut up', async (t) => {
	const {place, code} = await exportInPieces(t, () => false);
	t.is(code, 0);
	t.like(await pagesOf(place.path('a.pdf')), [{width: 595}, {width: 595}]);
});

for (const [part, isLost] of Object.entries({end: (count) => count > 0, middle: (count) => count === 50})) {
	test(`a PDF without its ${part} is a failure, and the older file stays`, async (t) => {
		const {place, code, stderr} = await exportInPieces(t, isLost);
		t.deepEqual([code, place.read('a.pdf')], [2, 'older']);
		t.regex(stderr, /the PDF came out incomplete/);
	});
}

test('long clues flow on and are never cut', async (t) => {
	const words = wordsIn(benchList('crowded/input1.txt'));
	const clueOf = (place) => `Clue${place} ${'goes on and on '.repeat(place === 3 ? 400 : 8)}to its end${place}`;
	const place = scratch(t, {'w.txt': words.map((word, place) => `${word}: ${clueOf(place)}\n`).join('')});
	await place.run('export', 'w.txt', '--size', '30', '--output', 'a.pdf', ...quick);
	const pages = await pagesOf(place.path('a.pdf'));
	const text = pages
		.slice(0, -1)
		.map(({text}) => text.replace(/^(?:\w+, )?continued /, ''))
		.join(' ');
	t.true(pages.length > 3 && pages.every(({width, isInside}) => width === 595 && isInside));
	t.deepEqual(
		[...words.keys()].filter((place) => !text.includes(clueOf(place))),
		[],
	);
});

test('Cyrillic and Greek are real text, and a character that the font lacks is named', async (t) => {
	const place = scratch(t, {'w.txt': 'кот: Η γάτα 猫\nёжик: Колючий зверёк\n'});
	const {stderr} = await place.run('export', 'w.txt', '--output', 'a.pdf');
	const [puzzle, key] = await pagesOf(place.path('a.pdf'));
	t.regex(puzzle.text, /Η γάτα □/);
	t.regex(key.text, /Ё.*ёжик/);
	t.regex(stderr, /font lacks "猫" \(U\+732B\)/);
});

test('a class set has different layouts, each labelled, with the keys at the end', async (t) => {
	const place = scratch(t, {'small.txt': 'cat\nhat\n', 'five.txt': 'stone\nnote\ntent\nnest\nrain\n'});
	const [five, small, picked] = await Promise.all([
		place.run('export', 'five.txt', '--copies', '12', ...quick),
		place.run('export', 'small.txt', '--copies', '9', '--output', 'a.pdf', ...quick),
		place.run('export', benchList('crowded/input20.txt'), '--copies', '3', '--pick', '6', ...quick),
	]);
	const keyGrids = [...parseHTML(five.stdout).document.querySelectorAll('.key svg')].map(({innerHTML}) => innerHTML);
	t.is(new Set(keyGrids).size, 12);
	t.regex(small.stderr, /found only 4 different layouts, not 9/);
	const pages = await pagesOf(place.path('a.pdf'));
	t.deepEqual(
		pages.map(({text}) => /answer key/.test(text) + /Version \d/.exec(text)[0]),
		[false, true].flatMap((isKey) => [1, 2, 3, 4].map((number) => `${isKey}Version ${number}`)),
	);
	t.is(new Set(textsOf(picked.stdout, '.bank')).size, 3);
});

test('hints are so many letters, in different words, and the same for a seed', async (t) => {
	const place = scratch(t);
	const hinted = async (seed) =>
		place.run(
			'export',
			sample('animals.txt'),
			`${root}/test/released/animals-answer.txt`,
			'--hints',
			'9',
			'--seed',
			seed,
		);
	const [first, again, other] = await Promise.all(['1', '1', '2'].map(async (seed) => hinted(seed)));
	t.is(textsOf(first.stdout, 'main svg text').join('').replaceAll(/\d/g, '').length, 9);
	t.is(first.stdout, again.stdout);
	t.not(first.stdout, other.stdout);
});

test('a fill-in with two solutions gets its starter letter', async (t) => {
	const {stdout, stderr} = await scratch(t, {'w.txt': 'cocoa\ncart\ncast\n', 'a.txt': '0 0 0\n0 0 1\n0 2 1\n'}).run(
		'export',
		'w.txt',
		'a.txt',
	);
	t.regex(textsOf(stdout, 'main svg text').join(''), /^12[RS]$/);
	t.regex(stderr, /1 starter letter/);
});

test('an ending that cannot be written gets a notice, and idle flags are refused', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\n', 'no.txt': 'cat\ndog\n', 'a.txt': '1 0 0\n0 1 1\n'});
	const [png, copies, searching, impossible] = await Promise.all([
		place.run('export', 'w.txt', '--output', 'a.png'),
		place.run('export', 'w.txt', '--copies', '2', '--format', 'ipuz'),
		place.run('export', 'w.txt', 'a.txt', '--copies', '2'),
		place.run('export', 'no.txt', '--output', 'no.pdf'),
	]);
	t.regex(png.stderr, /wrote HTML into a.png, since evocross cannot write .png/);
	t.deepEqual([copies.code, searching.code, impossible.code, place.list().includes('no.pdf')], [2, 2, 1, false]);
});

test('PDF bytes never go to a terminal, and e writes a PDF when asked', async (t) => {
	const place = scratch(t);
	const refused = [[], ['--output', '/dev/tty']].map((flags) =>
		evocrossIn(['export', sample('example.txt'), '--format', 'pdf', ...flags]),
	);
	t.deepEqual(await Promise.all(refused.map(({exited}) => exited)), [2, 2]);
	t.false(refused.some(({raw}) => raw.includes('%PDF')));

	const terminal = evocrossIn(['--format', 'pdf', '--speed', 'max', ...quick], {cwd: place.folder});
	t.teardown(() => terminal.close());
	await terminal.sees(/finished/);
	terminal.type('e');
	await terminal.sees(/Saved outputs\/example.pdf/);
	const pages = await pagesOf(place.path('outputs/example.pdf'));
	t.regex(pages[0].text, /Word bank.*fairytale/);
});
