import test from 'ava';
import stringWidth from 'string-width';
import {check} from '../../source/crossword/check.js';
import {cellsOf} from '../../source/crossword/layout.js';
import {countByKind} from '../../source/crossword/violation.js';
import {creditFor} from '../../source/run/lineage.js';
import {benchList} from '../helpers/cli.js';
import {exampleWords, wordsIn} from '../helpers/layouts.js';
import {
	keys, lettersOn, listOf, openView,
} from '../helpers/view.js';

const sixty = wordsIn(benchList('crowded/input20.txt'));
const spelledAt = (frame, placed) => cellsOf(placed).map(({row, column}) => lettersOn(frame)[row][column]).join('');

test('Best shows the checker’s counts for the grid on screen, and marks strays without colour', async t => {
	const view = await openView(t);
	const counts = countByKind(check(view.session.snapshot.layout).violations);
	const shown = [...view.frame().matchAll(/(?:grid \(4\)|clash|crossed \(5\)|\(6\)|\(7\)|\(8\))[ ■]+(\d+)$/gm)].map(match => Number(match[1]));
	t.deepEqual(shown, Object.values(counts));
	t.regex(view.frame(), /[a-z]~[a-z]~/);
});

test('Best shows changed words in capitals, and marks the first valid generation and restarts', async t => {
	const view = await openView(t);
	const before = view.session.snapshot;
	const frame = await view.press('n');
	const {layout, strays} = view.session.snapshot;
	const joined = layout.find((_, word) => before.strays.includes(word) && !strays.includes(word));
	t.is(spelledAt(frame, joined), joined.word.toUpperCase());
	t.notRegex(frame, /└.*[✓↺]/);
	t.regex(await view.press('n'.repeat(200)), /└─+✓.*↺/);
});

test('Population shows everyone in order of fitness, with the parents marked', async t => {
	const view = await openView(t);
	const frame = await view.press('nn\t');
	const {population, parents} = view.session.run.generation;
	const labels = [...frame.matchAll(/[┌›]\d+(\*?) +(-?\d+\.\d)/g)].map(([, mark, fitness]) => [mark === '*', fitness]);
	t.deepEqual(labels, population.map(individual => [parents.includes(individual), individual.fitness.toFixed(1)]));
	t.regex(frame, /Diversity [■·]+ +\d+%/);
	t.regex(frame, /[\u2801-\u28FF]/);
});

test('a large population scrolls', async t => {
	const view = await openView(t, {settings: {population: 50}});
	t.regex(await view.press('\t'), /1–21 of 50/);
	t.regex(await view.press(keys.up), /–50 of 50.*›50/s);
});

test('Breeding shows the parents, tells what happened and counts improvements', async t => {
	const view = await openView(t, {columns: 160, settings: {crossoverRate: 1, mutationRate: 0}});
	t.regex(await view.press('\t\t'), /Scatter.*no parents/s);
	const frame = await view.press('n');
	const {individual} = view.session.shown;
	t.is(creditFor(individual), 'crossover');
	t.regex(frame, /Mother +\+ Father +→ Child, gen. 1/);
	t.regex(frame.split('\n').map(line => line.slice(126)).join(' '), new RegExp(`the father gave.*${exampleWords[individual.birth.crossing.given[0]]}`));
	t.regex(frame, /mutation +0\n.*crossover +1\n/);
});

test('Words gives each answer line and broken rules, lights the chosen word and scrolls', async t => {
	const view = await openView(t, {lists: [listOf(sixty)]});
	const frame = await view.press(keys.shiftTab, keys.down);
	const placed = view.session.snapshot.layout[1];
	t.regex(frame, new RegExp(`›${placed.word} +${placed.row} +${placed.column} ${placed.direction} [*5-8]`));
	t.is(spelledAt(frame, placed), placed.word.toUpperCase());
	t.regex(await view.press(keys.up, keys.up), /–60\/60.*›wow/s);
});

test('notices are shown, with control characters spelled out', async t => {
	const view = await openView(t, {lists: [listOf(exampleWords, 'a\u001B[2Jb.txt', ['line 9: \u0007 two'])]});
	t.true(view.frame().includes(String.raw`a\u001b[2Jb.txt`));
	t.true(view.frame().includes(String.raw`Notice: line 9: \u0007 two`));
});

test('a small terminal gets a notice, and keys still work', async t => {
	const view = await openView(t, {columns: 70, rows: 10});
	t.regex(view.frame(), /70×10; evocross needs 80×24/);
	t.regex(await view.press('n'), /Generation 1/);
});

test('a large terminal shows more at once', async t => {
	const view = await openView(t, {columns: 160, rows: 55});
	t.regex(await view.press('n'), /Words +r +c d.*Violations.*Mother.*Diversity/s);
});

for (const [columns, rows] of [[80, 24], [100, 31], [121, 40], [200, 60]]) {
	test(`every view is whole at ${columns}×${rows}`, async t => {
		const words = [...sixty.slice(1), 'uncharacteristically'];
		const list = listOf(words, `${'长'.repeat(60)}.txt`, Array.from({length: 30}, () => 'A long notice. '.repeat(9)));
		const view = await openView(t, {
			columns, rows, lists: [list], settings: {seed: 4_294_967_295, crossoverRate: 1},
		});
		for (const input of ['', '\t', '\t', '\t', 'n', '\t', '\t', '\t', 'n'.repeat(50), '\t', '\t', '\t', '\t', '?']) {
			const lines = (await view.press(input)).split('\n'); // eslint-disable-line no-await-in-loop, unicorn/no-await-expression-member
			t.is(lines.length, rows - 1);
			t.deepEqual(lines.filter(line => stringWidth(line) > columns), []);
			t.regex(lines.at(-1), /^space pause .* q quit$/);
			t.regex(lines[0], /seed 4294967295 .*paused/);
		}
	});
}
