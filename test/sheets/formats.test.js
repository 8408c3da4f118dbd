import {Buffer} from 'node:buffer';
import {parse} from '@xwordly/xword-parser';
import test from 'ava';
import {DOMParser, parseHTML} from 'linkedom';
import {cellKey, cellsOf} from '../../source/crossword/layout.js';
import {formatIpuz} from '../../source/sheets/ipuz.js';
import {puzzleOf} from '../../source/sheets/puzzle.js';
import {formatSvg} from '../../source/sheets/svg.js';
import {withHints} from '../../source/sheets/hints.js';
import {formatHtml} from '../../source/sheets/html.js';
import {pagesOf} from '../../source/sheets/worksheet.js';
import {parseWordList} from '../../source/lists/index.js';
import {example, lay} from '../helpers/layouts.js';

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
