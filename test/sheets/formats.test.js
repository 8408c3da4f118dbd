import {Buffer} from 'node:buffer';
import {parse} from '@xwordly/xword-parser';
import test from 'ava';
import {DOMParser, parseHTML} from 'linkedom';
import {cellKey, cellsOf} from '../../source/crossword/layout.js';
import {figureOf} from '../../source/sheets/figure.js';
import {enclosedGaps} from '../../source/sheets/gaps.js';
import {prepared} from '../../source/sheets/prepare.js';
import {formatIpuz} from '../../source/sheets/ipuz.js';
import {puzzleOf} from '../../source/sheets/puzzle.js';
import {formatSvg} from '../../source/sheets/svg.js';
import {withHints} from '../../source/sheets/hints.js';
import {formatHtml} from '../../source/sheets/html.js';
import {pagesOf} from '../../source/sheets/worksheet.js';
import {parseWordList} from '../../source/lists/index.js';
import {example, lay} from '../helpers/layouts.js';
import {animals, exportOf, small, twoWays} from '../helpers/puzzles.js';

const hostile = '<script>alert("x")</script> & $& co';
const layout = lay('seacow 5 5 0', 'sun 5 5 1', 'owl 4 10 1');
const puzzleFrom = (list, title) => puzzleOf({layout, places: [0, 1, 2]}, parseWordList(Buffer.from(list)), title);
const puzzle = puzzleFrom(`Sea cow: A manatee\nSun: ${hostile}\nOwl: Hoots\n`, hostile);
const texts = (root, selector) => [...root.querySelectorAll(selector)].map(({textContent}) => textContent);

test('a solving app reads back the same cells, numbers and clues', (t) => {
	const {grid, clues} = parse(formatIpuz(puzzle), {filename: 'a.ipuz'});
	t.deepEqual(
		grid.cells.map((row) => row.map((cell) => (cell.isBlack ? '#' : cell.solution)).join('')),
		['#####O', 'SEACOW', 'U####L', 'N#####'],
	);
	t.deepEqual(
		grid.cells.map((row) => row.map((cell) => cell.number || 0).join('')),
		['000001', '200000', '000000', '000000'],
	);
	t.deepEqual(
		clues.across.map(({number, text}) => [number, text]),
		[[2, 'A manatee']],
	);
	t.deepEqual(
		clues.down.map(({number, text}) => [number, text]),
		[
			[1, 'Hoots'],
			[2, '&lt;script&gt;alert("x")&lt;/script&gt; &amp; $&amp; co'],
		],
	);
	t.is(JSON.parse(formatIpuz(puzzle)).clues.Across[0].enumeration, '3 3');
});

test('the worksheet has an empty grid, clues with lengths, and a key', (t) => {
	const {document} = parseHTML(formatHtml(pagesOf([puzzle])));
	t.deepEqual(texts(document, 'main svg text'), ['1', '2']);
	t.deepEqual(texts(document, 'main li'), ['2 A manatee (3, 3)', '1 Hoots (3)', `2 ${hostile} (3)`]);
	t.is(texts(document, '.key svg text').join(''), '1O2SEACOWULN');
	t.deepEqual(texts(document, '.key li'), ['2 Sea cow', '1 Owl', '2 Sun']);
	t.deepEqual(texts(document, 'main h1'), [hostile]);
	t.is(document.querySelector('script'), null);
});

test('text that mixes directions is set apart from what stands beside it', (t) => {
	const [clue, title] = ['Hebrew word שמש', 'שבוע 3'];
	const mixed = puzzleFrom(`Sea cow: A manatee\nSun: ${clue}\nOwl: Hoots\n`, title);
	const {document} = parseHTML(formatHtml(pagesOf([mixed])));
	t.deepEqual(texts(document, 'bdi'), [title, clue, title]);
	t.deepEqual(new Set(texts(document, 'title')), new Set([`\u2068${title}\u2069`]));
});

test('without clues the worksheet has a word bank by length', (t) => {
	const {document} = parseHTML(formatHtml(pagesOf([puzzleFrom('sea-cow\nsun\nowl\n')])));
	t.deepEqual(texts(document, '.bank h3, .bank li'), ['3 letters', 'owl', 'sun', '6 letters', 'sea-cow']);
});

test('the picture is solved or blank, and its title is text', (t) => {
	const [solved, blank] = [false, true].map((blank) =>
		new DOMParser().parseFromString(formatSvg(puzzle, blank), 'image/svg+xml'),
	);
	t.is(blank.querySelectorAll('rect').length, 10);
	t.is(texts(blank, 'text').join(''), '12');
	t.is(texts(solved, 'text').join(''), '1O2SEACOWULN');
	t.deepEqual(texts(solved, 'title'), [hostile]);
});

test('an enumeration keeps its hyphens', (t) => {
	const {entries, alphabet} = parseWordList(Buffer.from('mother-in-law\nhat\n'));
	const hyphenated = puzzleOf({layout: lay('motherinlaw 0 0 0', 'hat 0 3 1'), places: [0, 1]}, {entries, alphabet});
	t.is(JSON.parse(formatIpuz(hyphenated)).clues.Across[0].enumeration, '6-2-3');
});

test('hints are spread over the words', (t) => {
	for (let seed = 0; seed < 20; seed++) {
		const cells = withHints(example, [], {count: 10, seed});
		t.deepEqual(
			example.map((placed) => cellsOf(placed).filter((cell) => cells.includes(cellKey(cell))).length),
			example.map(() => 1),
		);
	}
});

function gapsIn(...lines) {
	const rows = lines.map((line) => [...line].map((square) => (square === '#' ? {} : undefined)));
	return enclosedGaps({rows, width: lines[0].length, height: lines.length}).map(({row, column}) => `${row},${column}`);
}

test('a gap is enclosed unless a way along rows and columns leads out', (t) => {
	t.deepEqual(gapsIn('###', '#.#', '###'), ['1,1']);
	t.deepEqual(gapsIn('###.', '#..#', '####'), ['1,1', '1,2']);
	t.deepEqual(gapsIn('#####', '#...#', '#.#.#', '###.#'), []);
});

test('the hatching covers the gap and no cell, wherever the grid lies in the figure', (t) => {
	const layout = lay('cat 0 0 0', 'cow 0 0 1', 'tub 0 2 1', 'web 2 0 0');
	const list = parseWordList(Buffer.from('cat: Purrs\ncow: Moos\ntub: A bath\nweb: A net\n'));
	for (const solutionWord of [undefined, 'bat']) {
		const [puzzle] = prepared('html', [{layout, places: [0, 1, 2, 3]}], list, {solutionWord}).puzzles;
		const {boxes, hatching} = figureOf(puzzle);
		const spanOf = (values) => [Math.min(...values), Math.max(...values)];
		t.deepEqual(spanOf(hatching.flatMap(({x, reach}) => [x, x + reach])), [boxes[1].x, boxes[2].x]);
		t.deepEqual(spanOf(hatching.flatMap(({y, reach}) => [y, y - reach])), [1, 2]);
		for (const isBlank of [true, false]) {
			t.is(/<path d="([^"]*)"/.exec(formatSvg(puzzle, isBlank))[1].match(/M/g).length, hatching.length);
		}
	}
});

const textsIn = ({content}, selector) => texts(parseHTML(content).document, selector);

test('hints are so many letters, and the same for a seed', (t) => {
	const [first, again, other] = [1, 1, 2].map((seed) => exportOf('html', animals, {hints: 9, seed}));
	t.is(textsIn(first, 'main svg text').join('').replaceAll(/\d/g, '').length, 9);
	t.is(first.content, again.content);
	t.not(first.content, other.content);
});

test('a fill-in has its starter letter, and numbers only where a list refers to them', (t) => {
	const sheet = exportOf('html', twoWays);
	t.regex(textsIn(sheet, 'main svg text').join(''), /^[RS]$/);
	t.deepEqual(sheet.notices, ['printed 1 starter letter, so that the words fit in only one way']);
	t.deepEqual(textsIn(sheet, '.key svg text').join('').match(/\d/g), ['1', '2']);
	t.deepEqual(textsIn(sheet, '.key li'), ['1 cocoa', '1 cart', '2 cast']);
	t.deepEqual(JSON.parse(exportOf('ipuz', twoWays).content).puzzle[0], [1, 0, 2, 0, 0]);
});

test('with --key none, a word without a clue is left to the word bank', (t) => {
	const sheet = exportOf(
		'html',
		{...small, list: small.list.replace(': Red and sly', '')},
		{key: 'none', wordBank: true},
	);
	t.regex(textsIn(sheet, '.sides').join(''), /→ Word bank \(3\)/);
	t.is(sheet.content.match(/fox/g).length, 1);
});
