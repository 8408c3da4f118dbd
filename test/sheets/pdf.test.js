import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {inflateSync} from 'node:zlib';
import test from 'ava';
import {flowed, textOf} from '../../source/sheets/pdf/flow.js';
import {formatPdf} from '../../source/sheets/pdf/index.js';
import {Planner} from '../../source/sheets/pdf/plan.js';
import {root} from '../helpers/cli.js';
import {animals, exportOf, exportWith, forty, fortyWords, small} from '../helpers/puzzles.js';
import {openPdf, pagesOf} from '../helpers/sheets.js';

const font = (name) => fs.readFileSync(`${root}/dist/fonts/${name}.ttf`);
const fonts = {regular: font('DejaVuSans'), bold: font('DejaVuSans-Bold')};
const exporter = {format: 'pdf', write: (pages, options) => formatPdf(pages, fonts, options)};

async function pdfOf(puzzle, options) {
	const {content, notices} = exportWith(exporter, puzzle, options);
	return {content, notices, pages: await pagesOf(content)};
}

test('a PDF has its labels and its language as asked', async (t) => {
	const {content, pages} = await pdfOf({list: 'кот\nтюлень\n', answer: '0 0 0\n0 2 1\n'}, {language: 'ru', copies: 1});
	const pdf = await openPdf(content);
	t.regex(pages[0].text, /^Кроссворд Фамилия, имя: _+ Вариант 1 .*3 буквы кот 6 букв тюлень/);
	t.regex(pages[1].text, /ответы.*По горизонтали.*По вертикали/);
	t.like(await pdf.getMetadata(), {info: {Language: 'ru', Title: 'Кроссворд'}});
});

test('Cyrillic and Greek are real text, and a character that the font lacks is named', async (t) => {
	const {pages, notices} = await pdfOf({list: 'кот: Η γάτα 猫\nёжик: Колючий зверёк\n', answer: '3 0 0\n0 0 1\n'});
	t.regex(pages[0].text, /Η γάτα □/);
	t.regex(pages[1].text, /Ё.*ёжик/);
	t.deepEqual(notices, ['the PDF’s font lacks 1 character, printed as □: "猫" (U+732B); --format html can show them']);
});

test('a class set blanks its clues, and gets one line for each thing that a PDF cannot show', async (t) => {
	const list = 'café: A café, 咖啡馆\ncow: It is פרה\nfox: It is 狐狸\n';
	const {pages, notices} = await pdfOf({...small, list}, {copies: 2, title: 'שבוע', key: 'none'});
	t.regex(pages[1].text, /A ____, □□□/);
	t.is(notices.length, 3);
	t.regex(notices[1], /lacks 5 characters, printed as □: (?:"." \(U\+\w+\),? ){3}and 2 more;/);
	t.regex(notices[2], /right-to-left text in the title and 1 clue: "cow" \(line 2\);/);
});

/** How many lines a PDF draws that are neither level nor upright. */
function slantedLinesIn(content) {
	const streams = [
		...Buffer.from(content)
			.toString('latin1')
			.matchAll(/\nstream\n(.*?)\nendstream/gs),
	];
	const commands = streams.map(([, bytes]) => inflateSync(Buffer.from(bytes, 'latin1')).toString('latin1')).join('\n');
	const lines = [...commands.matchAll(/^(\S+) (\S+) m\n(\S+) (\S+) l$/gm)];
	return lines.filter(([, x, y, toX, toY]) => x !== toX && y !== toY).length;
}

test('a PDF hatches an enclosed gap, and no open one', async (t) => {
	const ring = {list: 'cat: Purrs\ncow: Moos\ntub: A bath\nweb: A net\n', answer: '0 0 0\n0 0 1\n0 2 1\n2 0 0\n'};
	const [closed, open] = await Promise.all([ring, small].map(async (puzzle) => pdfOf(puzzle)));
	t.true(slantedLinesIn(closed.content) > 0);
	t.is(slantedLinesIn(open.content), 0);
});

test('with --key none, no format holds an answer or a letter of the grid', async (t) => {
	const options = {key: 'none', solutionWord: 'giraffe'};
	const {content, pages} = await pdfOf(animals, options);
	const others = ['html', 'svg', 'ipuz'].map((format) => exportOf(format, animals, options).content);
	t.is(pages.length, 1);
	t.false(pages[0].pieces.some(({text}) => /^[A-Z]$/.test(text)));
	for (const text of [pages[0].text, Buffer.from(content).toString(), ...others]) {
		t.notRegex(text, /otter|giraffe|zebra|kangaroo|camel|tortoise/i);
	}

	t.notRegex(others.join(''), /[>"][A-Z][<"]/);
});

test('long clues flow on and are never cut', async (t) => {
	const clueOf = (place) => `Clue${place} ${'goes on and on '.repeat(place === 3 ? 400 : 8)}to its end${place}`;
	const {pages} = await pdfOf(forty('26', (_, place) => clueOf(place)));
	const text = pages
		.slice(0, -1)
		.map(({text}) => text.replace(/^(?:\w+, )?continued /, ''))
		.join(' ');
	t.true(pages.length > 3 && pages.every(({width, isInside}) => width === 595 && isInside));
	t.deepEqual(
		[...fortyWords.keys()].filter((place) => !text.includes(clueOf(place))),
		[],
	);
});

for (const size of ['26', '16x30']) {
	test(`large print on ${size} keeps forty clues at 16 pt, and fills the page with the grid`, async (t) => {
		const puzzle = forty(size, (_, place) => `Clue${place} is about this long`);
		const {pages} = await pdfOf(puzzle, {largePrint: true});
		const prose = pages.flatMap(({pieces}) => pieces).filter(({text}) => /[a-z]/.test(text));
		t.true(pages.every(({isInside}) => isInside));
		t.true(prose.every(({size}) => size >= 16));
		t.is(prose.filter(({text}) => text.includes('Clue')).length, fortyWords.length);

		const numbers = pages[0].pieces.filter(({text}) => /^\d+$/.test(text));
		t.true(numbers.length > 30 && numbers.every(({size}) => size > 9));

		const letters = pages.find(({text}) => text.includes('answer key')).pieces.filter(({text}) => /^[A-Z]$/.test(text));
		const spanOf = (axis) => Math.max(...letters.map((at) => at[axis])) - Math.min(...letters.map((at) => at[axis]));
		t.true(spanOf('x') > 470 || spanOf('y') > 670);
	});
}

test('a fill-in’s instruction goes to the page that has its words, and its grid has no numbers', async (t) => {
	const {pages} = await pdfOf(forty('16x30'), {largePrint: true, key: 'none'});
	t.notRegex(pages[0].text, /Word bank|\d/);
	t.regex(pages[1].text, /Word bank: fit each word into the grid \d letters [a-z]+/);
	t.true(pages.every(({isInside}) => isInside));
});

test('a heading never ends a column, even above a clue that is taller than a column', (t) => {
	const sides = [3, 200].map((length, place) => ({heading: `Side ${place}`, items: [{text: 'word '.repeat(length)}]}));
	const setting = {size: 10, width: 100, measure: (text) => 0.5 * text.length};
	const blocks = textOf({puzzle: {}, sides}, setting, false);
	for (let height = 40; height < 120; height++) {
		const lastLines = flowed(blocks, () => height).map((lines) => lines.at(-1).text);
		t.notRegex(lastLines.join('|'), /Side/);
	}
});

/** The lines on each page, for so many clues each way under a grid of so many rows. */
function pagesFor(style, count, rows) {
	const items = Array.from({length: count}, (_, place) => ({
		number: place + 1,
		text: 'Something to eat or drink, at noon',
		lengths: '(5)',
	}));
	const page = {isKey: false, puzzle: {clues: []}, sides: ['Across', 'Down'].map((heading) => ({heading, items}))};
	const space = {width: 510, room: 680, laterRoom: 727, measure: (text) => 0.52 * text.length};
	const {columns, perPage} = new Planner(page, {width: 20, height: rows}, space)[style]();
	return Array.from({length: Math.ceil(columns.length / perPage)}, (_, place) =>
		columns.slice(place * perPage, (place + 1) * perPage).flat(),
	);
}

for (const style of ['large', 'usual']) {
	test(`in ${style} print, each page of clues opens with a heading and has more than a few`, (t) => {
		let continued = 0;
		for (const rows of [12, 18, 22, 26]) {
			for (let count = 4; count <= 60; count++) {
				const pages = pagesFor(style, count, rows).filter((lines) => lines.length > 0);
				const counts = pages.map((lines) => lines.filter(({number}) => number).length);
				t.is(
					counts.reduce((sum, clues) => sum + clues),
					2 * count,
				);
				t.true(Math.min(...counts) > 3, `${count} clues, ${rows} rows: ${counts}`);
				for (const [heading, ...lines] of pages) {
					const isResumed = lines[0].number !== '1';
					t.regex(heading.text, isResumed ? /^(?:Across|Down), continued$/ : /^(?:Across|Down)$/);
					continued += Number(isResumed);
				}
			}
		}

		t.true(continued > 20);
	});
}
