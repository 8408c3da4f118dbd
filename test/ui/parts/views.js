/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import stringWidth from 'string-width';
import {check} from '../../../source/crossword/check.js';
import {cellsOf} from '../../../source/crossword/layout.js';
import {diversity} from '../../../source/run/statistics.js';
import {closeUpOf} from '../../../source/ui/draw/grid/close-up.js';
import {drawTiles} from '../../../source/ui/draw/grid/tiles.js';
import {theme} from '../../../source/ui/draw/theme.js';
import {helpOnKeys} from '../../../source/ui/state/keys.js';
import {benchList} from '../../helpers/cli.js';
import {exampleWords, lay, wordsIn} from '../../helpers/layouts.js';
import {keys, lettersOn, listOf, openView} from '../../helpers/view.js';

const sixty = wordsIn(benchList('crowded/input20.txt'));
const spelledAt = (frame, placed) =>
	cellsOf(placed)
		.map(({row, column}) => lettersOn(frame)[row][column])
		.join('');

test('with an elite, the best fitness never falls, though that of the kept answer does', async (t) => {
	const view = await openView(t, {settings: {seed: 1, elite: 2, restarts: false}});
	await view.press('n'.repeat(13));
	const {trace, generation} = view.session.run;
	const points = trace.points();
	const falls = (figure) => points.slice(1).some((point, before) => point[figure] < points[before][figure]);
	t.deepEqual([falls('best'), falls('kept')], [false, true]);
	t.like(points.at(-1), {
		best: Math.max(...generation.population.map(({fitness}) => fitness)),
		kept: generation.best.fitness,
	});
});

test('the joined crossword is whole and in capitals, and no stray is', async (t) => {
	const view = await openView(t, {lists: [listOf(sixty)]});
	const frame = await view.press('n'.repeat(8));
	const {layout, strays} = view.session.scene.snapshot;
	const joined = layout.filter((_, word) => !strays.includes(word));
	t.deepEqual(
		joined.map((placed) => spelledAt(frame, placed)),
		joined.map(({word}) => word.toUpperCase()),
	);
	t.is(
		lettersOn(frame).join('').match(/[A-Z]/g).length,
		joined.map(({word}) => word).join('').length - check(joined).crossings,
	);
});

test('a grid too large for the terminal gets the size needed, and a small one is whole', async (t) => {
	const large = await openView(t, {settings: {size: {columns: 30, rows: 30}}});
	t.regex(large.frame(), /80×24; evocross needs 110×34/);
	const small = await openView(t, {lists: [listOf(['cat', 'hat', 'tub'])], settings: {size: {columns: 7, rows: 5}}});
	for (const input of ['n', '2', '3', '4', 'o']) {
		t.is((await small.press(input)).split('\n').length, 24); // eslint-disable-line no-await-in-loop, unicorn/no-await-expression-member
	}
});

test('Population shows everyone in order of fitness, with the parents marked', async (t) => {
	const view = await openView(t);
	const frame = await view.press('nn\t');
	const {population, chances} = view.session.run.generation;
	const labels = [...frame.matchAll(/[┌›]\d+: ?(-?[\d.]+) ?(P?)/g)].map(([, fitness, mark]) => [
		mark === 'P',
		Number(fitness),
	]);
	t.deepEqual(
		labels,
		population.map((individual, place) => [chances[place] > 0, Number(individual.fitness.toFixed(1))]),
	);
	t.regex(frame, new RegExp(`Diversity +${Math.round(100 * diversity(population, exampleWords))}%`));
	t.regex(frame, /[\u2801-\u28FF]/);
});

test('of a large population, Population shows winners and losers, and whoever is chosen', async (t) => {
	const view = await openView(t, {settings: {preset: 'student'}});
	const ranksOn = (frame) => [...frame.matchAll(/[┌›](\d+):/g)].map(([, rank]) => Number(rank));
	const ranks = ranksOn(await view.press('2'));
	t.deepEqual([ranks.length, ranks[0], ranks.at(-1)], [17, 1, 100]);
	t.is(ranks.filter((rank) => rank <= 25).length, view.frame().match(/\d E?P/g).length);
	t.regex(await view.press(keys.up, keys.up), /›99:.*No. 99: .*not a parent/s);
});

test('Words gives each answer line and broken rules, lights the chosen word and scrolls', async (t) => {
	const view = await openView(t, {lists: [listOf(sixty)]});
	const frame = await view.press('4', keys.down);
	const {layout, verdict} = view.session.scene.snapshot;
	const placed = layout[1];
	t.regex(
		frame,
		new RegExp(
			`area ${verdict.area} .*›${placed.word} +${placed.row} +${placed.column} +${placed.direction} [*5-8]`,
			's',
		),
	);
	t.true(cellsOf(placed).every(({row, column}) => frame.split('\n')[row + 2][4 + 2 * column] === '<'));
	t.is(spelledAt(frame, placed), placed.word.toUpperCase());
	t.regex(await view.press(keys.up, keys.up), /–60\/60.*›wow/s);
});

test('notices are shown, with control characters spelled out', async (t) => {
	const view = await openView(t, {lists: [listOf(exampleWords, 'a\u001B[2Jb.txt', ['line 9: \u0007 two'])]});
	t.true(view.frame().includes(String.raw`a\u001b[2Jb.txt`));
	t.true(view.frame().includes(String.raw`Notice: line 9: \u0007 two`));
});

test('the help cuts no line short', async (t) => {
	const view = await openView(t);
	const frame = await view.press('?');
	t.deepEqual(
		helpOnKeys(false).filter(({text}) => !frame.includes(text)),
		[],
	);
});

test('a small terminal gets a notice, and keys still work', async (t) => {
	const view = await openView(t, {columns: 70, rows: 10});
	t.regex(view.frame(), /70×10; evocross needs 80×24/);
	t.regex(await view.press('n'), /Generation 1/);
});

test('a large terminal shows the same four panels, and no more', async (t) => {
	const view = await openView(t, {columns: 170, rows: 55});
	const panels = (await view.press('n')).match(/Generation|Violations|Population of|Fitness|Diversity|row col/g); // eslint-disable-line unicorn/no-await-expression-member
	t.deepEqual(panels.sort(), ['Fitness', 'Generation', 'Population of', 'Violations']);
});

test('at 200×50 the grid takes three quarters of the rows, and each letter stands by its row and column', async (t) => {
	const view = await openView(t, {columns: 200, rows: 50});
	const frame = await view.press('n'.repeat(30));
	const lines = frame.split('\n');
	const ruler = lines.find((line) => /^ +0 +1 +2 /.test(line));
	const lineOf = (row) => lines.findIndex((line) => line.startsWith(`${String(row).padStart(2)} `));
	const placeOf = (column) => ruler.indexOf(` ${column} `) + String(column).length;
	t.true(lineOf(19) - lineOf(0) >= 0.75 * 50);
	for (const placed of view.session.scene.snapshot.layout) {
		const letters = cellsOf(placed).map(({row, column}) => lines[lineOf(row)][placeOf(column)]);
		t.is(letters.join(''), placed.word.toUpperCase());
	}
});

test('where the whole grid cannot grow, a run that has ended shows its words in large cells', async (t) => {
	const start = lay('cat 12 17 0', 'cow 12 17 1', 'wed 14 17 0');
	for (const [side, columns, rows] of [
		[20, 120, 40],
		[30, 200, 50],
	]) {
		const settings = {size: {columns: side, rows: side}, start, generations: 1};
		const view = await openView(t, {columns, rows, settings, lists: [listOf(['cat', 'cow', 'wed'])]}); // eslint-disable-line no-await-in-loop
		t.regex(view.frame(), /C.A.T/);
		for (const input of ['n', '4']) {
			const frame = await view.press(input); // eslint-disable-line no-await-in-loop
			const lines = frame.split('\n');
			const ruler = lines.find((line) => / 15 {2}16 {2}17 /.test(line));
			const lineOf = (row) => lines.find((line) => line.startsWith(`${String(row).padStart(2)} `));
			const placeOf = (column) => `${ruler} `.indexOf(` ${column} `) + String(column).length;
			t.is(lines.length, rows);
			for (const placed of view.session.scene.snapshot.layout) {
				const letters = cellsOf(placed).map(({row, column}) => lineOf(row)[placeOf(column)]);
				t.is(letters.join(''), placed.word.toUpperCase());
			}
		}
	}
});

test('a close-up leaves out no word, and no more than a third of the rows', (t) => {
	const size = {columns: 20, rows: 20};
	const room = {width: 85, height: 37};
	t.deepEqual(closeUpOf(lay('cat 3 1 0', 'cow 17 17 1'), size, room), {top: 3, left: 0, width: 19, height: 17});
	t.is(closeUpOf(lay('cat 2 1 0', 'cow 17 17 1'), size, room), undefined);
	t.is(closeUpOf(lay('cat 3 0 0', 'cow 3 19 1'), size, room), undefined);
	t.is(closeUpOf(lay('cat 3 1 0'), size, {...room, height: 21}), undefined);
});

test('a large tile is square at every scale, with its letter in the middle', (t) => {
	const paint = {text: (text) => text.replaceAll(' ', '█'), block: theme.plain};
	const quarters = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
	for (let scale = 4; scale <= 24; scale++) {
		for (const place of [0, 1]) {
			const lookAt = (row, column) => (row === place && column === place ? {letter: 'A', paint} : {letter: ' '});
			const lines = drawTiles(
				[0, 1].map((row) => [0, 1].map((column) => lookAt(row, column))),
				scale,
			);
			// The painted quarters of characters, by the place of each one's centre.
			const painted = lines.flatMap((line, y) =>
				[...line].flatMap((character, x) =>
					[0, 1, 2, 3]
						.filter((bit) => character === 'A' || Math.floor(quarters.indexOf(character) / 2 ** bit) % 2 === 1)
						.map((bit) => ({x: x + (bit % 2) / 2 - 0.25, y: y + Math.floor(bit / 2) / 2 - 0.25})),
				),
			);
			const middle = (axis) => painted.reduce((sum, quarter) => sum + quarter[axis], 0) / painted.length;
			const extent = (axis) => new Set(painted.map((quarter) => quarter[axis])).size / 2;
			const row = lines.findIndex((line) => line.includes('A'));
			t.deepEqual([extent('x'), extent('y'), painted.length], [scale, scale / 2, 2 * scale * scale]);
			t.is(middle('x'), lines[row].indexOf('A'));
			t.is(Math.abs(middle('y') - row), scale % 2 === 0 ? 0 : 0.25);
		}
	}
});

test('every view fits, with small and large grids, on small and large screens', async (t) => {
	for (const [side, columns, rows] of [
		[5, 80, 24],
		[5, 200, 50],
		[9, 90, 40],
		[15, 130, 50],
		[30, 110, 34],
	]) {
		const settings = {size: {columns: side, rows: side}, crossoverRate: 1};
		const view = await openView(t, {columns, rows, settings, lists: [listOf(['cat', 'hat', 'tub'])]}); // eslint-disable-line no-await-in-loop
		for (const input of ['n', '2', '3', '4', 'o']) {
			const frame = await view.press(input); // eslint-disable-line no-await-in-loop
			const lines = frame.split('\n');
			t.is(lines.length, rows);
			t.true(lines.every((line) => line.length <= columns));
			t.regex(lines.at(-2), view.session.panel ? /^$/ : /^1.Best.*5.Compare/);
		}
	}
});

for (const [columns, rows] of [
	[80, 24],
	[100, 31],
	[121, 40],
	[200, 60],
]) {
	test(`every view is whole at ${columns}×${rows}`, async (t) => {
		const words = [...sixty.slice(1), 'uncharacteristically'];
		const list = listOf(
			words,
			`${'长'.repeat(60)}.txt`,
			Array.from({length: 30}, () => 'A long notice. '.repeat(9)),
		);
		const view = await openView(t, {
			columns,
			rows,
			lists: [list],
			settings: {seed: 4_294_967_295, crossoverRate: 1},
		});
		const tour = ['2', '3', keys.up, '4', '5', 'o', keys.up, '\r', '1'];
		for (const input of ['', ...tour, 'n', ...tour, 'n'.repeat(50), ...tour, '?', '?']) {
			const lines = (await view.press(input)).split('\n'); // eslint-disable-line no-await-in-loop, unicorn/no-await-expression-member
			t.is(lines.length, rows);
			t.deepEqual(
				lines.filter((line) => stringWidth(line) > columns),
				[],
			);
			t.regex(lines.at(-1), / q quit$/);
			t.regex(lines.at(-2), view.session.panel ? /^$/ : /^1.Best.*2.Population.*3.Breeding.*4.Words.*5.Compare/);
			t.regex(lines[0], /seed 4294967295 .*(?:paused|comparing)/);
		}
	});
}
