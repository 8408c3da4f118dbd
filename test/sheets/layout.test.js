import {Buffer} from 'node:buffer';
import test from 'ava';
import {figureOf} from '../../source/sheets/figure.js';
import {enclosedGaps} from '../../source/sheets/gaps.js';
import {Planner} from '../../source/sheets/pdf/plan.js';
import {prepared} from '../../source/sheets/prepare.js';
import {formatSvg} from '../../source/sheets/svg.js';
import {parseWordList} from '../../source/lists/index.js';
import {lay} from '../helpers/layouts.js';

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
