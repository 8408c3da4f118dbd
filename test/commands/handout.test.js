import fs from 'node:fs';
import test from 'ava';
import {benchList, root, sample, scratch} from '../helpers/cli.js';
import {wordsIn} from '../helpers/layouts.js';
import {openPdf, pagesOf, textsOf} from '../helpers/sheets.js';
import {evocrossIn} from '../helpers/terminal.js';

const animals = [sample('animals.txt'), `${root}/test/released/animals-answer.txt`];
const quick = ['--seed', '3', '--polish', '0'];
const anAnimal = /otter|giraffe|zebra|kangaroo|camel|tortoise/i;

test('a PDF has its labels and its language as asked, and an unknown code lists the known', async (t) => {
	const place = scratch(t, {'w.txt': 'кот\nтюлень\n'});
	const [unknown] = await Promise.all([
		place.run('export', 'w.txt', '--language', 'xx'),
		place.run('export', 'w.txt', '--language', 'ru', '--copies', '1', '--output', 'a.pdf'),
	]);
	const [sheet, key] = await pagesOf(place.path('a.pdf'));
	const pdf = await openPdf(place.path('a.pdf'));
	t.regex(sheet.text, /^Кроссворд Фамилия, имя: _+ Вариант 1 .*3 буквы кот 6 букв тюлень/);
	t.regex(key.text, /ответы.*По горизонтали.*По вертикали/);
	t.like(await pdf.getMetadata(), {info: {Language: 'ru', Title: 'Кроссворд'}});
	t.is(unknown.code, 2);
	t.regex(unknown.stderr, /one of de, el, en, es, fr, it, nl, pl, pt, ru, sv, tr, uk, not "xx"/);
});

test('with --key none, no format holds an answer or a letter of the grid', async (t) => {
	const place = scratch(t);
	const flags = ['--key', 'none', '--solution-word', 'giraffe'];
	await Promise.all(
		['html', 'svg', 'ipuz', 'pdf'].map(async (ending) =>
			place.run('export', ...animals, ...flags, '--output', `a.${ending}`),
		),
	);
	const pages = await pagesOf(place.path('a.pdf'));
	t.is(pages.length, 1);
	t.false(pages[0].pieces.some(({text}) => /^[A-Z]$/.test(text)));
	for (const text of [pages[0].text, ...['a.html', 'a.svg', 'a.ipuz', 'a.pdf'].map((name) => place.read(name))]) {
		t.notRegex(text, anAnimal);
	}

	t.notRegex(['a.html', 'a.svg', 'a.ipuz'].map((name) => place.read(name)).join(''), /[>"][A-Z][<"]/);
});

test('with --key none, a word without a clue is refused, or left to the word bank', async (t) => {
	const place = scratch(t, {'w.txt': 'stone: A small rock\nnote: A short letter\ntree\n'});
	const [refused, banked] = await Promise.all([
		place.run('export', 'w.txt', '--key', 'none', '--output', 'a.pdf', ...quick),
		place.run('export', 'w.txt', '--key', 'none', '--word-bank', ...quick),
	]);
	t.deepEqual([refused.code, place.list()], [2, ['w.txt']]);
	t.regex(refused.stderr, /no clue for "tree".*--word-bank/);
	t.regex(textsOf(banked.stdout, '.sides').join(''), /→ Word bank \(4\)/);
	t.is(banked.stdout.match(/tree/g).length, 1);
});

test('the command that is printed gives the keys of the same class set', async (t) => {
	const place = scratch(t);
	const flags = [animals[0], '--copies', '2', '--hints', '4', '--solution-word', 'polar', ...quick];
	const {stderr} = await place.run('export', ...flags, '--key', 'none', '--output', 'a.pdf');
	await Promise.all([
		place.shell(/its key with: (.*)/.exec(stderr)[1]),
		place.run('export', ...flags, '--output', 'b.pdf'),
	]);
	const [sheets, keys, both] = await Promise.all(
		['a', 'a-key', 'b'].map(async (name) => pagesOf(place.path(`${name}.pdf`))),
	);
	t.deepEqual([...sheets, ...keys], both);
	t.is(keys.filter(({text}) => /answer key.*Solution word/.test(text)).length, 2);
});

for (const size of ['26', '16x30']) {
	test(`large print on ${size} keeps forty clues at 16 pt, and fills the page with the grid`, async (t) => {
		const words = wordsIn(benchList('crowded/input1.txt'));
		const place = scratch(t, {
			'w.txt': words.map((word, place) => `${word}: Clue${place} is about this long\n`).join(''),
		});
		await place.run('export', 'w.txt', '--size', size, '--large-print', '--output', 'a.pdf', ...quick);
		const pages = await pagesOf(place.path('a.pdf'));
		const prose = pages.flatMap(({pieces}) => pieces).filter(({text}) => /[a-z]/.test(text));
		t.true(pages.every(({isInside}) => isInside));
		t.true(prose.every(({size}) => size >= 16));
		t.is(prose.filter(({text}) => text.includes('Clue')).length, words.length);

		const numbers = pages[0].pieces.filter(({text}) => /^\d+$/.test(text));
		t.true(numbers.length > 30 && numbers.every(({size}) => size > 9));

		const letters = pages.find(({text}) => text.includes('answer key')).pieces.filter(({text}) => /^[A-Z]$/.test(text));
		const spanOf = (axis) => Math.max(...letters.map((at) => at[axis])) - Math.min(...letters.map((at) => at[axis]));
		t.true(spanOf('x') > 470 || spanOf('y') > 670);
	});
}

test('a grid that cannot spell the solution word says what it lacks, and writes nothing', async (t) => {
	const place = scratch(t, {'a.pdf': 'older'});
	const {code, stderr} = await place.run('export', ...animals, '--solution-word', 'Jazz', '--output', 'a.pdf');
	t.deepEqual([code, place.read('a.pdf')], [2, 'older']);
	t.regex(stderr, /the grid has no "J" and only 1 of the 2 "Z" for the solution word "Jazz"/);
});

test('a list that no grid could spell the solution word from is refused before a search', async (t) => {
	const place = scratch(t, {'w.txt': 'молоко\nчайник\nподъезд\n'});
	const flags = ['--solution-word', 'мой дом', '--output', 'a.pdf'];
	const results = await Promise.all(
		[[], ['--copies', '2']].map(async (more) => place.run('export', 'w.txt', ...flags, ...more)),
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
	const {stdout} = await place.run('export', 'w.txt', ...flags, ...quick);
	t.is(textsOf(stdout, '.key').filter((text) => text.includes('zest')).length, 6);
});

test('a flag that the format would ignore is refused', async (t) => {
	const place = scratch(t);
	const idle = [
		'txt --language de',
		'txt --key none',
		'txt --solution-word zoo',
		'svg --large-print',
		'svg --blank --key only',
		'svg --hints 3',
		'ipuz --key only',
		'play --key none',
		'play --paper a4',
	];
	const results = await Promise.all(
		idle.map(async (flags) => place.run('export', ...animals, '--format', ...flags.split(' '))),
	);
	for (const [place, {code, stdout, stderr}] of results.entries()) {
		t.deepEqual([code, stdout, stderr.includes(idle[place].split(' ')[1])], [2, '', true]);
	}
});

test('a play page is one small file that ends in .html', async (t) => {
	const place = scratch(t);
	const {code, stderr} = await place.run('export', ...animals, '--format', 'play', '--output', 'a.html');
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
