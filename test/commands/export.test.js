import fs from 'node:fs';
import test from 'ava';
import {parseHTML} from 'linkedom';
import {refuseForFormat} from '../../source/options/relations.js';
import {benchList, root, sample, scratch} from '../helpers/cli.js';
import {pagesOf, textsOf} from '../helpers/sheets.js';
import {evocrossIn} from '../helpers/terminal.js';

const pair = [sample('example.txt'), sample('example-answer.txt')];
const animals = [sample('animals.txt'), `${root}/test/released/animals-answer.txt`];
const quick = ['--seed', '3', '--polish', '0'];

test('export writes each format, by flag or by the output’s ending', async (t) => {
	const place = scratch(t);
	const [html, txt] = await Promise.all([
		place.call('export', ...pair, '--title', 'Week 3'),
		place.call('export', ...pair, '--format', 'txt', '--title', 'Week 3'),
		place.call('export', ...pair, '--output', 'a.ipuz'),
		place.call('export', ...pair, '--output', 'a.svg', '--blank'),
	]);
	t.regex(html.stdout, /<h1>Week 3<\/h1>/);
	t.regex(txt.stdout, /^ 4 {2}· · · · a · · c e m e t e r y /m);
	t.like(txt, {code: 0, stderr: '--title has no effect: --format txt writes only the grid\n'});
	t.deepEqual(JSON.parse(place.read('a.ipuz')).dimensions, {width: 14, height: 13});
	t.regex(place.read('a.svg'), /^<svg /);
	t.notRegex(place.read('a.svg'), />[A-Z]<\/text>/);
});

test('export refuses an invalid answer, and will not overwrite the answer', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\n', 'bad.txt': '0 0 0\n5 5 0\n', 'a.txt': '1 0 0\n0 1 1\n'});
	const {code, stdout, stderr} = await place.call('export', 'w.txt', 'bad.txt');
	t.deepEqual([code, stdout], [1, '']);
	t.regex(stderr, /rule 5, not crossed: "cat"/);
	t.like(await place.call('export', 'w.txt', 'a.txt', '--output', 'a.txt'), {code: 2});
	t.is(place.read('a.txt'), '1 0 0\n0 1 1\n');
});

test('a list becomes a PDF in one command, and the command printed repeats it', async (t) => {
	const place = scratch(t, {'my list.txt': fs.readFileSync(sample('animals.txt'))});
	const {code, stderr} = await place.call(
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
	const place = scratch(t, {'pieces.cjs': preload, 'w.txt': 'cat\nhat\n', 'a.txt': '1 0 0\n0 1 1\n', 'a.pdf': 'older'});
	return {place, ...(await place.shell('"$0" --require ./pieces.cjs "$CLI" export w.txt a.txt --output a.pdf'))};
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

test('a class set has different layouts, each labelled, with the keys at the end', async (t) => {
	const place = scratch(t, {'small.txt': 'cat\nhat\n', 'five.txt': 'stone\nnote\ntent\nnest\nrain\n'});
	const [five, small, picked] = await Promise.all([
		place.call('export', 'five.txt', '--copies', '12', ...quick),
		place.call('export', 'small.txt', '--copies', '9', '--output', 'a.pdf', ...quick),
		place.call('export', benchList('crowded/input20.txt'), '--copies', '3', '--pick', '6', ...quick),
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

test('an ending that cannot be written gets a notice, and idle flags are refused', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\n', 'no.txt': 'cat\ndog\n', 'a.txt': '1 0 0\n0 1 1\n'});
	const [png, searching, impossible] = await Promise.all([
		place.call('export', 'w.txt', 'a.txt', '--output', 'a.png'),
		place.call('export', 'w.txt', 'a.txt', '--copies', '2'),
		place.call('export', 'no.txt', '--output', 'no.pdf'),
	]);
	t.regex(png.stderr, /wrote HTML into a.png, since evocross cannot write .png/);
	t.deepEqual([searching.code, impossible.code, place.list().includes('no.pdf')], [2, 1, false]);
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

test('with --key none, a word without a clue is refused', async (t) => {
	const place = scratch(t, {'w.txt': 'stone: A small rock\nnote: A short letter\ntree\n'});
	const refused = await place.call('export', 'w.txt', '--key', 'none', '--output', 'a.pdf', ...quick);
	t.deepEqual([refused.code, place.list()], [2, ['w.txt']]);
	t.regex(refused.stderr, /no clue for "tree".*--word-bank/);
});

test('the command that is printed gives the keys of the same class set, with no notice', async (t) => {
	const place = scratch(t);
	const flags = [
		animals[0],
		'--copies',
		'2',
		'--hints',
		'4',
		'--solution-word',
		'polar',
		'--word-bank',
		'--large-print',
		...quick,
	];
	const {stderr} = await place.call('export', ...flags, '--key', 'none', '--output', 'a.pdf');
	const [again] = await Promise.all([
		place.shell(/its key with: (.*)/.exec(stderr)[1]),
		place.call('export', ...flags, '--output', 'b.pdf'),
	]);
	const [sheets, keys, both] = await Promise.all(
		['a', 'a-key', 'b'].map(async (name) => pagesOf(place.path(`${name}.pdf`))),
	);
	t.deepEqual([...sheets, ...keys], both);
	t.notRegex(again.stderr, /no effect/);
	t.is(sheets[0].pieces.filter(({text}) => /^[A-Z]$/.test(text)).length, 4);
	t.is(sheets[0].pieces.find(({text}) => text.includes('Name')).size, 16);
	t.is(keys.filter(({text}) => /answer key.*Solution word/.test(text)).length, 2);
});

test('a grid that cannot spell the solution word says what it lacks, and writes nothing', async (t) => {
	const place = scratch(t, {'a.pdf': 'older'});
	const {code, stderr} = await place.call('export', ...animals, '--solution-word', 'Jazz', '--output', 'a.pdf');
	t.deepEqual([code, place.read('a.pdf')], [2, 'older']);
	t.regex(stderr, /the grid has no "J" and only 1 of the 2 "Z" for the solution word "Jazz"/);
});

test('a list that no grid could spell the solution word from is refused before a search', async (t) => {
	const place = scratch(t, {'w.txt': 'молоко\nчайник\nподъезд\n'});
	const flags = ['--solution-word', 'мой дом', '--output', 'a.pdf'];
	const results = await Promise.all(
		[[], ['--copies', '2']].map(async (more) => place.call('export', 'w.txt', ...flags, ...more)),
	);
	for (const {code, stderr} of results) {
		t.deepEqual([code, place.list()], [2, ['w.txt']]);
		t.regex(stderr, /w.txt: the whole list has only 1 of the 2 "М" for the solution word "мой дом"/);
		t.notRegex(stderr, /version|layout|generation/);
	}
});

test('a class set passes over draws that cannot spell the solution word', async (t) => {
	const place = scratch(t, {'w.txt': 'stone\nnote\ntent\nnest\nzest\nsent\n'});
	const flags = ['--copies', '6', '--pick', '4', '--solution-word', 'z', '--key', 'only'];
	const {stdout} = await place.call('export', 'w.txt', ...flags, ...quick);
	t.is(textsOf(stdout, '.key').filter((text) => text.includes('zest')).length, 6);
});

test('a flag that the format would ignore is refused', async (t) => {
	const {code, stdout, stderr} = await scratch(t).call('export', ...animals, '--format', 'txt', '--language', 'de');
	t.deepEqual([code, stdout, stderr.includes('--language')], [2, '', true]);

	const idle = [
		['txt', {key: 'none'}, '--key'],
		['txt', {solutionWord: 'zoo'}, '--solution-word'],
		['svg', {largePrint: true}, '--large-print'],
		['svg', {blank: true, key: 'only'}, '--blank'],
		['svg', {hints: 3}, '--hints'],
		['ipuz', {key: 'only'}, '--key'],
		['ipuz', {copies: 2}, '--copies'],
		['play', {key: 'none'}, '--key'],
		['play', {paper: 'a4'}, '--paper'],
	];
	for (const [format, options, flag] of idle) {
		const {exitCode, message} = t.throws(() => refuseForFormat(format, options));
		t.deepEqual([exitCode, message.startsWith(flag)], [2, true]);
	}
});

test('an unknown language lists the known', async (t) => {
	const {code, stderr} = await scratch(t).call('export', ...animals, '--language', 'xx');
	t.is(code, 2);
	t.regex(stderr, /one of de, el, en, es, fr, it, nl, pl, pt, ru, sv, tr, uk, not "xx"/);
});

test('a play page is one small file that ends in .html', async (t) => {
	const place = scratch(t);
	const {code, stderr} = await place.call('export', ...animals, '--format', 'play', '--output', 'a.html');
	t.is(code, 0);
	t.notRegex(stderr, /wrote/);
	t.true(fs.statSync(place.path('a.html')).size < 40_000);
});

test('e in the view takes these flags, and goes on after a refusal', async (t) => {
	const place = scratch(t);
	const [play, refused] = ['zebra', 'jay'].map((word) => {
		const flags = ['--format', 'play', '--language', 'de', '--solution-word', word, '--speed', 'max', ...quick];
		const terminal = evocrossIn([animals[0], ...flags], {cwd: place.folder});
		t.teardown(() => terminal.close());
		return terminal;
	});
	await Promise.all([play, refused].map(async (terminal) => terminal.sees(/finished/)));
	play.type('e');
	refused.type('e');
	await Promise.all([
		play.sees(/Saved outputs\/animals.html/),
		refused.sees(/Failed: too few J Y for the solution word/),
	]);
	t.deepEqual(place.list('outputs'), ['animals.html']);
	t.regex(place.read('outputs/animals.html'), /<html lang="de">.*Aufdecken/s);
});

test('e with --key none writes each sheet’s own key beside it', async (t) => {
	const place = scratch(t);
	const terminal = evocrossIn([animals[0], '--format', 'svg', '--key', 'none', '--speed', 'max', ...quick], {
		cwd: place.folder,
	});
	t.teardown(() => terminal.close());
	await terminal.sees(/finished/);
	terminal.type('e');
	await terminal.sees(/Saved outputs\/animals.svg and outputs\/animals-key.svg/);
	const [sheet, key] = ['animals', 'animals-key'].map((name) => place.read(`outputs/${name}.svg`));
	t.not(key, sheet);
	t.is(key.replaceAll(/<text[^>]*>[A-Z]<\/text>/g, ''), sheet);
});

test('a sheet from a saved answer also comes with the command for its key', async (t) => {
	const place = scratch(t);
	for (const flags of [
		['--hints', '3'],
		['--solution-word', 'polar'],
	]) {
		/* eslint-disable no-await-in-loop */
		const common = ['export', ...animals, '--seed', '3', ...flags];
		const {stderr} = await place.call(...common, '--key', 'none', '--output', 'a.html');
		t.like(await place.shell(/its key with: (.*)/.exec(stderr)[1]), {code: 0});
		t.is(/its key with: .*--seed 3/.test(stderr), flags[0] === '--solution-word');
		await place.call(...common, '--key', 'only', '--output', 'b.html');
		t.is(place.read('a-key.html'), place.read('b.html'));
		/* eslint-enable no-await-in-loop */
	}
});

test('export and --from name a file that holds no answer, and export names swapped arguments', async (t) => {
	const place = scratch(t, {'fail.txt': 'Fail\n'});
	const refusal = {code: 2, stderr: 'fail.txt: no answer: the file says only "Fail"\n'};
	t.like(await place.call('export', pair[0], 'fail.txt'), refusal);
	t.like(await place.call('export', pair[0], '--from', 'fail.txt'), refusal);
	const swapped = await place.call('export', pair[1], pair[0]);
	t.is(swapped.code, 2);
	t.regex(swapped.stderr, /^the arguments seem to be swapped/);
});

test('with a saved answer, the seed places the hints, and .htm is a web page too', async (t) => {
	const place = scratch(t);
	const exportWith = async (seed, output) =>
		place.call('export', ...animals, '--hints', '5', '--seed', seed, '--output', output);
	const [{stderr}] = await Promise.all([
		exportWith('1', 'a.htm'),
		exportWith('1', 'b.html'),
		exportWith('2', 'c.html'),
	]);
	t.is(stderr.includes('a.htm'), false);
	t.is(place.read('a.htm'), place.read('b.html'));
	t.not(place.read('b.html'), place.read('c.html'));
});

test('the command that is printed repeats a class set whose later copies took longest', async (t) => {
	const place = scratch(t);
	const flags = ['--copies', '4', '--seed', '1', '--polish', '10', '--jobs', '1'];
	const first = await place.call('export', animals[0], ...flags);
	const generations = /--generations (\d+)/.exec(first.stderr)[1];
	const alone = await place.call('export', animals[0], ...flags.slice(2));
	t.true(Number(/--generations (\d+)/.exec(alone.stderr)[1]) < Number(generations));
	t.like(await place.call('export', animals[0], ...flags, '--generations', generations), {stdout: first.stdout});
});
