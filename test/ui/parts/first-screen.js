/* eslint-disable ava/no-ignored-test-files, no-await-in-loop -- view.test.js runs these. */
import test from 'ava';
import {check} from '../../../source/crossword/check.js';
import {countByKind} from '../../../source/crossword/violation.js';
import {layoutOf} from '../../../source/evolution/individual.js';
import {Search} from '../../../source/run/search.js';
import {axisFor, figure} from '../../../source/ui/draw/figures.js';
import {explanationOf} from '../../../source/ui/draw/no-crossword.js';
import {drawPlot} from '../../../source/ui/draw/plot.js';
import {drawPopulationBars} from '../../../source/ui/draw/population-bars.js';
import {theme} from '../../../source/ui/draw/theme.js';
import {exampleWords} from '../../helpers/layouts.js';
import {keys, lettersOn, openView, panelOn} from '../../helpers/view.js';

const student = {settings: {preset: 'student', seed: 1, generations: 40}};
const ownOperator = (kind, operator) => ({
	[kind]: './mine.js',
	own: {named: [{kind, name: './mine.js'}], functionsForRun: () => new Map([['./mine.js', operator]])},
});

/** The rows of the fitness chart, between its heading and its axis. */
const chartOn = (frame) => /Fitness.*\n((?:.*│.*\n)+).*└/.exec(frame)[1].trimEnd().split('\n');

test('the violations are the checker’s counts for the grid on screen', async (t) => {
	const view = await openView(t);
	const {outside, ...counts} = countByKind(check(view.session.scene.snapshot.layout).violations);
	const rows = view.frame().matchAll(/(?:letters clash|not crossed|overlapping|touching|extra islands)[ ■]+(\d+)$/gm);
	t.deepEqual(
		[...rows].map(([, count]) => Number(count)),
		Object.values(counts),
	);
});

test('until a crossword is valid the grid is each generation’s fittest, and at the end it is the best of the run', async (t) => {
	const view = await openView(t, student);
	const grids = new Set();
	for (let generation = 1; generation < 40; generation++) {
		grids.add(lettersOn(await view.press('n')).join(''));
		t.is(view.session.scene.individual, view.session.run.generation.population[0]);
	}

	const {run} = view.session;
	t.true(grids.size > run.bests.length);
	t.not(run.generation.population[0], run.generation.best);
	await view.press('s');
	t.deepEqual(view.calls[0].answer.layout, layoutOf(run.generation.population[0].genome, exampleWords));
	await view.press('n');
	t.is(view.session.scene.individual, run.generation.best);
});

test('once a crossword is valid the grid is the best of the run, and the chart marks when that was', async (t) => {
	const view = await openView(t);
	t.notRegex(chartOn(await view.press('n')).join(''), /✓/);
	const frame = await view.press('n'.repeat(100));
	const {population, best} = view.session.run.generation;
	const highest = Math.max(...population.map(({fitness}) => fitness));
	t.is(view.session.scene.individual, best);
	t.not(highest, best.fitness);
	t.is(Number(/fittest (-?[\d.e-]+)/.exec(frame)[1]), Number(highest.toFixed(1)));
	t.regex(chartOn(frame).join(''), /✓/);
});

test('← goes from the fittest on screen to the latest best, and → comes back', async (t) => {
	const view = await openView(t, student);
	const present = await view.press('n'.repeat(39));
	t.notRegex(await view.press(keys.left), /Population \d/);
	t.is(view.session.scene.individual, view.session.run.generation.best);
	t.is(await view.press(keys.right), present);
});

test('the bars mark just the elite and the parents, under every selection and size of population', (t) => {
	const selections = ['truncation', 'truncation:0.25', 'tournament', 'roulette', 'random'];
	const own = ownOperator('selection', () => 0);
	for (const choice of [...selections.map((selection) => ({selection})), own]) {
		for (const [population, elite] of [
			[2, 1],
			[16, 0],
			[100, 10],
			[1000, 1],
		]) {
			const search = new Search({
				pool: exampleWords,
				options: {seed: 1, preset: 'student', population, elite, ...choice},
			});
			const {chances} = search.run.generation;
			const markAt = (place) => (place < elite ? 'E' : chances[place] >= 0.9999 / population ? 'P' : ' ');
			const marks = Array.from({length: population}, (_, place) => markAt(place)).join('');
			const rows = drawPopulationBars(search.run, {width: population + 5, height: 4});
			t.is(rows.at(-1).slice(5), marks);

			const [narrowHeading, , bars, narrowMarks] = drawPopulationBars(search.run, {width: 35, height: 4});
			const shown = bars.slice(5).trim().split(/ +/);
			t.is(shown.length === 1 ? shown[0].length : shown.length, Math.min(population, 30));
			t.is(narrowMarks.includes('E'), elite > 0);
			const hasOutsiders = chances.some((chance, place) => chance > 0 && markAt(place) === ' ');
			t.is(narrowHeading.includes('likely'), hasOutsiders);
		}
	}
});

test('at 120×30 each of 100 individuals has its own bar', async (t) => {
	const view = await openView(t, {...student, columns: 120, rows: 30});
	t.regex(view.frame(), /│[▁-█]{100}\n +E{10}P{15}\n/);
});

test('a run that ends unfinished keeps its violations, five rows of chart and its whole advice at 80×24', async (t) => {
	const view = await openView(t, {settings: {preset: 'textbook', generations: 5}});
	for (const input of ['nnnnn', `o${keys.down.repeat(4)}2\rnnnnn`]) {
		const frame = await view.press(input);
		t.true(chartOn(frame).length >= 5);
		t.regex(frame, /extra islands.*None found in 5 generations/s);
		t.true(panelOn(frame).includes(explanationOf(view.session.search).advice));
	}
});

test('the run before never breaks the present line', (t) => {
	const curve = (stroke, share) => ({stroke, style: theme.plain, shares: Array.from({length: 20}, () => share)});
	const draw = (...curves) => drawPlot(curves, undefined, {width: 10, height: 2});
	t.deepEqual(draw(curve('thick', 1), curve('dotted', 1)), draw(curve('thick', 1)));
	t.deepEqual(draw(curve('thick', 1), curve('dotted', 0))[1], draw(curve('dotted', 0))[1]);
});

test('the chart takes its axis and digits from a user’s fitness, whatever its scale', async (t) => {
	for (const scale of [1, 1e-9, 1e12]) {
		const fitness = (_, {violations}) => scale / (1 + Object.values(violations).reduce((sum, count) => sum + count));
		const view = await openView(t, {settings: {preset: 'student', population: 30, ...ownOperator('fitness', fitness)}});
		const frame = await view.press('n'.repeat(30));
		const best = view.session.run.generation.population[0].fitness;
		t.true(Math.abs(Number(/fittest (-?[\d.e-]+)/.exec(frame)[1]) / best - 1) < 0.01);
		t.true(chartOn(frame).every((row) => /[\u2801-\u28FF]/.test(row)));
		t.true(frame.split('\n').every((line) => line.length <= 80));
	}
});

test('figures tell near values apart, and an axis is never empty', (t) => {
	const near = {low: 1000.1, high: 1000.4};
	t.deepEqual([figure(1000.1, near), figure(0, near), figure(-1e-9, near)], ['1000.1', '0', '0']);
	t.is(figure(-20.666, {low: -21, high: -4}), '-20.7');
	t.deepEqual(axisFor({low: 3.5 - 4e-16, high: 3.5}), axisFor({low: 3.5, high: 3.5}));
	for (const value of [0, -3, 1e-20, 0.3]) {
		const {low, high} = axisFor({low: value, high: value});
		t.true(low < value && value <= high * (1 + Math.sign(high) * 1e-9));
	}
});

test('a restart after the first crossword is told, and Words says that its grid is from before', async (t) => {
	const view = await openView(t);
	const {session} = view;
	while (!(session.run.generation.restarted && session.run.firstValid !== undefined)) {
		session.step();
	}

	t.regex(await view.press('1'), /valid.*start anew/s);
	t.regex(await view.press('4'), /best of the run/);
	t.regex(await view.press('3'), /Only joined/);
	t.notRegex(await view.press('R4'), /best of the run/);
});

test('s in a view with other grids saves that of the Best view, and says so', async (t) => {
	const view = await openView(t);
	t.notRegex(await view.press('ns'), /Best view/);
	t.regex(await view.press('3', keys.down, 's'), /Best view/);
	t.deepEqual(view.calls[1].answer, view.calls[0].answer);
});
