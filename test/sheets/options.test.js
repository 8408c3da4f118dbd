import {Buffer} from 'node:buffer';
import {parse} from '@xwordly/xword-parser';
import test from 'ava';
import fc from 'fast-check';
import {cellKey, cellsOf} from '../../source/crossword/layout.js';
import {figureOf} from '../../source/sheets/figure.js';
import {exported} from '../../source/sheets/index.js';
import {alphabetical, countedLetters, languages} from '../../source/sheets/language.js';
import {forKey} from '../../source/sheets/options.js';
import {prepared} from '../../source/sheets/prepare.js';
import {solutionCells, solutionParts} from '../../source/sheets/solution-word.js';
import {translations} from '../../source/sheets/translations.js';
import {parseWordList} from '../../source/lists/index.js';
import {example, lay} from '../helpers/layouts.js';
import {animals, exportOf, small, twoWays} from '../helpers/puzzles.js';
import {textsOf} from '../helpers/sheets.js';

const listOf = (text) => parseWordList(Buffer.from(text));
const answerOf = (layout) => ({layout, places: [...layout.keys()]});
const fillIn = listOf(example.map(({word}) => word).join('\n'));
const puzzleWith = (options) => prepared('html', [answerOf(example)], fillIn, options).puzzles[0];

test('every language has a place for each value, and nothing that is markup', (t) => {
	const placesIn = ({play, letters, ...sheet}) =>
		Object.entries({...sheet, ...play, letters: letters.other}).map(([name, text]) => [
			name,
			text.match(/{\d}|["&<>]/g),
		]);
	for (const language of languages) {
		t.deepEqual(placesIn(translations[language]), placesIn(translations.en));
	}

	t.notRegex(JSON.stringify(placesIn(translations.en)), /[&<>\\]/);
});

test('no English label is left on a sheet in another language', (t) => {
	const layout = lay('кот 0 0 0', 'кит 0 0 1', 'тир 0 2 1');
	const options = {language: 'uk', copies: 1, wordBank: true, solutionWord: 'тик'};
	for (const list of ['кот: Ловит мышей\nкит: Живёт в море\nтир\n', 'кот\nкит\nтир\n']) {
		const {content} = exported({format: 'html'}, [answerOf(layout)], listOf(list), options);
		t.notRegex(textsOf(content, 'title, body').join(''), /[a-z]/i);
		t.regex(content, /<html lang="uk">/);
	}
});

test('numbers take their endings, and words their language’s order', (t) => {
	t.deepEqual(
		[2, 5, 21].flatMap((count) => [countedLetters(count, 'ru'), countedLetters(count, 'pl')]),
		['2 буквы', '2 litery', '5 букв', '5 liter', '21 буква', '21 liter'],
	);
	const {entries} = listOf('zebra\nälg\nñu\nnutria\napa\n');
	const orderIn = (language) => alphabetical(entries, language).map(({spelling}) => spelling);
	t.deepEqual(orderIn('sv'), ['apa', 'ñu', 'nutria', 'zebra', 'älg']);
	t.deepEqual(orderIn('es'), ['älg', 'apa', 'nutria', 'ñu', 'zebra']);
});

test('marked cells spell the solution word, are never printed, and no box lies on another', (t) => {
	const letters = puzzleWith({})
		.rows.flat()
		.flatMap((cell) => (cell && !cell.isGiven ? cell.letter : []));
	const phrases = fc.shuffledSubarray([...letters, ...'     ']).filter((items) => items.some((item) => item !== ' '));
	const property = fc.property(phrases, fc.nat(80), fc.nat(), (phrase, hints, seed) => {
		const puzzle = puzzleWith({solutionWord: phrase.join(''), hints, seed});
		const marked = puzzle.rows.flat().filter((cell) => cell?.mark);
		t.deepEqual(
			marked.sort((a, b) => a.mark - b.mark).map(({letter, isGiven}) => !isGiven && letter),
			phrase.filter((letter) => letter !== ' '),
		);

		const {boxes, width, height} = figureOf(puzzle);
		const isAlone = (box) => boxes.filter(({x, y}) => Math.abs(x - box.x) < 1 && Math.abs(y - box.y) < 1).length === 1;
		t.true(boxes.every((box) => box.x >= 0 && box.x + 1 <= width && box.y + 1 <= height && isAlone(box)));
	});
	fc.assert(property, {seed: 1, numRuns: 30});
});

test('a solution word is spread over the words, by the seed', (t) => {
	const choices = Array.from({length: 20}, (_, seed) => solutionCells(example, 'winter', [], seed));
	for (const cells of choices) {
		t.true(example.every((placed) => cellsOf(placed).filter((cell) => cells.includes(cellKey(cell))).length <= 1));
	}

	t.deepEqual(solutionCells(example, 'winter', [], 7), choices[7]);
	t.true(new Set(choices.map(String)).size > 10);
});

test('a solution word keeps an article that the list would drop', (t) => {
	t.deepEqual(solutionParts('The café, at last!', {...fillIn.alphabet, dropsArticles: true}), [
		'the',
		'cafe',
		'at',
		'last',
	]);
});

test('a starter letter is not taken for the solution word', (t) => {
	const answer = answerOf(lay('cocoa 0 0 0', 'cart 0 0 1', 'cast 0 2 1'));
	t.throws(() => prepared('html', [answer], listOf('cocoa\ncart\ncast\n'), {solutionWord: 'tsar'}), {
		message: /no "[RS]" besides its starter letters/,
	});
});

test('a refusal has a brief form, with every missing letter, that fits a footer', (t) => {
	const list = listOf('cat: It purrs\ncow\n');
	const briefFor = (options) =>
		t.throws(() => prepared('pdf', [answerOf(lay('cat 0 0 0', 'cow 0 0 1'))], list, options)).brief;
	t.is(briefFor({solutionWord: 'Xylophon'}), 'too few X Y L O P H N for the solution word');
	t.is(briefFor({key: 'none'}), 'no clue for 1 word; add clues, or add --word-bank');
});

test('a solving app reads the circles, with a key or without', (t) => {
	const list = listOf('cat: It purrs\ncow: It moos\n');
	for (const key of ['with', 'none']) {
		const options = {solutionWord: 'Wc', key};
		const {content} = exported({format: 'ipuz'}, [answerOf(lay('cat 0 0 0', 'cow 0 0 1'))], list, options);
		const {cells} = parse(content, {filename: 'a.ipuz'}).grid;
		t.deepEqual(
			cells.map(([{number, isCircled}]) => [number, Boolean(isCircled)]),
			[
				[1, true],
				[undefined, false],
				[undefined, true],
			],
		);
	}
});

test('a digit in a cell is no clue number, and a zero is no empty cell', (t) => {
	const entries = ['100', '12'].map((word) => ({line: 1, word, spelling: word, clue: 'A sum'}));
	const answers = [answerOf(lay('100 0 0 0', '12 0 0 1'))];
	const contentOf = (format) => exported({format}, answers, {...fillIn, entries}, {}).content;
	t.deepEqual(textsOf(contentOf('html'), '.key text[font-weight=bold]'), ['1', '0', '0', '2']);
	t.deepEqual(textsOf(contentOf('html'), '.key text:not([font-weight])'), ['1']);
	t.like(JSON.parse(contentOf('ipuz')), {empty: '', puzzle: [[1, '', '']], solution: [['1', '0', '0']]});
	const [row] = parse(contentOf('ipuz'), {filename: 'a.ipuz'}).grid.cells;
	t.deepEqual(
		row.map(({number, solution}) => `${number ?? ''}:${solution}`),
		['1:1', ':0', ':0'],
	);
});

const idleIn = (...request) => exportOf(...request).notices.filter((notice) => notice.includes('has no effect'));

test('a flag that has no effect gets one line, and the file is the same without it', (t) => {
	const cases = [
		['html', small, {key: 'only'}, {hints: 99}, /^--hints .*: --key only/],
		['html', small, {key: 'only', copies: 3}, {wordBank: true}, /^--word-bank .*: --key only/],
		['html', twoWays, {key: 'only'}, {wordBank: true}, /^--word-bank .*: --key only/],
		['play', twoWays, {}, {wordBank: true}, /^--word-bank .* always lists its words/],
		['html', twoWays, {}, {hints: 1}, /^--hints .* needs 1 starter letter anyway/],
		['txt', animals, {}, {title: 'Zoo'}, /^--title .*: --format txt/],
		['ipuz', animals, {}, {language: 'de'}, /^--language .* ipuz/],
	];
	for (const [format, puzzle, others, idle, pattern] of cases) {
		const notices = idleIn(format, puzzle, {...others, ...idle});
		t.is(notices.length, 1);
		t.regex(notices[0], pattern);
		t.is(exportOf(format, puzzle, {...others, ...idle}).content, exportOf(format, puzzle, others).content);
		t.deepEqual(idleIn(format, puzzle, others), []);
	}
});

test('a flag that has an effect gets no such line, and neither does the command for a key', (t) => {
	t.deepEqual(idleIn('html', small, {hints: 1, wordBank: true, title: 'Zoo', language: 'de'}), []);
	t.deepEqual(idleIn('html', twoWays, {hints: 2}), []);
	t.deepEqual(idleIn('ipuz', small, {language: 'de'}), []);
	for (const [format, options] of Object.entries({html: {hints: 2, wordBank: true}, svg: {hints: 2}, ipuz: {}})) {
		for (const puzzle of [animals, twoWays]) {
			t.deepEqual(exportOf(format, puzzle, forKey(format, {...options, language: 'de', key: 'none'})).notices, []);
		}
	}
});

test('a class set names the first few versions that a notice is about', (t) => {
	const list = listOf('cocoa\ncart\ncast\n');
	const twoFillings = answerOf(lay('cocoa 0 0 0', 'cart 0 0 1', 'cast 0 2 1'));
	const oneFilling = answerOf(lay('cocoa 0 0 0', 'cart 0 0 1'));
	t.deepEqual(prepared('html', [oneFilling, twoFillings], list, {}).notices, [
		'printed up to 1 starter letter in 1 of 2 versions (2), so that the words fit in only one way',
	]);
	t.deepEqual(exportOf('html', small, {copies: 5, hints: 9}).notices, [
		'the grid has fewer than 9 letters in 5 of 5 versions (1, 2, 3 and 2 more), so all of them are printed',
	]);
});

test('a hint is never a cell of the solution word, even when every other letter is printed', (t) => {
	const cells = puzzleWith({hints: 500, solutionWord: 'train'}).rows.flat().filter(Boolean);
	t.deepEqual(
		cells
			.filter(({isGiven}) => !isGiven)
			.map(({mark}) => mark)
			.sort(),
		[1, 2, 3, 4, 5],
	);
});

test('an empty picture prints no clues, so it needs none', (t) => {
	const list = listOf('cat: It purrs\ncow: It moos\ntubs\n');
	const answer = answerOf(lay('cat 0 0 0', 'cow 0 0 1', 'tubs 0 2 1'));
	const {content} = exported({format: 'svg'}, [answer], list, {key: 'none'});
	t.is(content.match(/<rect/g).length, 8);
	t.notRegex(content, />[A-Z]</);
});

test('a fill-in lists its words from the shortest to the longest', (t) => {
	const layout = lay('caterpillar 0 0 0', 'cow 0 0 1', 'tubs 0 2 1');
	const {content} = exported({format: 'html'}, [answerOf(layout)], listOf('caterpillar\ncow\ntubs\n'), {key: 'none'});
	t.regex(textsOf(content, '.bank')[0], /cow.*tubs.*caterpillar/s);
});
