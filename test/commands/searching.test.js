// What the searching commands say and write when a limit stops them, and with a student's algorithm.
import fs from 'node:fs';
import test from 'ava';
import {parse} from 'csv-parse/sync';
import {check} from '../../source/crossword/check.js';
import {violationKinds} from '../../source/crossword/violation.js';
import {crossovers} from '../../source/evolution/crossover/index.js';
import {fitnesses} from '../../source/evolution/fitness/index.js';
import {mutations} from '../../source/evolution/mutation/index.js';
import {selections} from '../../source/evolution/selection/index.js';
import {sample, scratch} from '../helpers/cli.js';
import {example, exampleWords} from '../helpers/layouts.js';

const answerFor = (layout) => layout.map(({row, column, direction}) => `${row} ${column} ${direction}\n`).join('');
const broken = example.map((placed, word) => (word === 0 ? {...placed, row: 19, column: 0} : placed));
const rowsOf = (csv) => parse(csv, {columns: true, bom: true, cast: true});
const linesOf = (stdout) => JSON.parse(`[${stdout.trim().replaceAll('\n', ',')}]`);
const idleIn = (stderr) => stderr.match(/^.*has no effect.*$/gm) ?? [];

function workplace(t) {
	const copies = ['example.txt', 'lattice.txt', 'evolution.txt', 'space.txt', 'operators/nudge.js'];
	const place = scratch(t, {
		...Object.fromEntries(copies.map((name) => [name, fs.readFileSync(sample(name))])),
		'lists/ten.txt': exampleWords.join('\n'),
		'lists/three.txt': 'stone\nnote\ntent\n',
		'two.txt': 'stone\nnotes\n',
		'valid.txt': answerFor(example),
		'broken.txt': answerFor(broken),
	});
	return {...place, evocross: async (line) => place.call(...line.split(' '))};
}

for (const [name, flags] of [
	['a puzzle', 'lattice.txt --size 15 --partial --format svg'],
	['a class set', 'lattice.txt --size 15 --partial --copies 3'],
	['a race’s puzzle', 'lattice.txt --size 15 --partial --format svg --jobs 2'],
]) {
	test.serial(`the printed command repeats ${name} that a time limit cut short`, async (t) => {
		const {evocross} = workplace(t);
		const first = await evocross(`export ${flags} --seed 8 --polish 1000000 --time-limit 0.2 --key none`);
		t.is(first.code, 0);
		const [, repeat, key] = /repeat this with: evocross (.*)\nget its key with: evocross (.*)/.exec(first.stderr);
		const searchOf = (command) => command.replace(/ --key \w+/, '');
		t.regex(repeat, /--generations \d+/);
		t.notRegex(repeat, /--time-limit/);
		t.is(searchOf(key), searchOf(repeat));
		t.like(await evocross(repeat), {code: 0, stdout: first.stdout});
	});
}

test.serial('--size auto has an answer early, and says when a limit cut it short', async (t) => {
	const {evocross} = workplace(t);
	for (const flags of ['evolution.txt --generations 500', 'space.txt --pick 5 --generations 20']) {
		const {code, stdout, stderr} = await evocross(`solve ${flags} --size auto --seed 1 --json`); // eslint-disable-line no-await-in-loop
		const {words, size} = JSON.parse(stdout);
		t.true(code === 0 && check(words, size).valid);
		t.regex(stderr, /stopped after \d+ generations, so a smaller grid may work too/);
	}

	const whole = await evocross('solve lists/three.txt --size auto --seed 1 --polish 0');
	t.regex(whole.stderr, /on 5×5/);
	t.notRegex(whole.stderr, /smaller grid/);
});

for (const preset of ['textbook', 'student']) {
	test.serial(`after a failed ${preset} run, the advice names the algorithm`, async (t) => {
		const {code, stderr} = await workplace(t).evocross(
			`solve example.txt --preset ${preset} --generations 10 --seed 1`,
		);
		t.is(code, 1);
		t.regex(stderr, /default algorithm solves this list: leave out --preset\./);
		t.notRegex(stderr, /--partial|--size|--pick/);
	});
}

test.serial('a varied crossover gets one notice if its rate is 0, and a varied rate gets none', async (t) => {
	const {evocross} = workplace(t);
	const compare = 'compare example.txt --runs 2 --seed 1 --jobs 1';
	const idle = await evocross(`${compare} --vary crossover=uniform,one-point,branch --crossover-rate 0`);
	t.is(idle.code, 0);
	t.deepEqual(idleIn(idle.stderr), ['--crossover has no effect: the crossover rate is 0']);
	const useful = await evocross(`${compare} --vary crossover-rate=0,0.9 --crossover uniform`);
	t.deepEqual(idleIn(useful.stderr), []);
});

test.serial('with a saved answer, export calls the seed idle just when it is', async (t) => {
	const {evocross} = workplace(t);
	for (const flags of ['', ' --hints 0', ' --hints 30', ' --hints 30 --key only', ' --solution-word tree']) {
		const exportWith = async (seed) => evocross(`export example.txt valid.txt --seed ${seed}${flags}`);
		const [one, two] = await Promise.all([exportWith(1), exportWith(2)]); // eslint-disable-line no-await-in-loop
		t.is(one.code, 0);
		t.is(one.stderr.includes('--seed has no effect'), one.stdout === two.stdout, flags); // eslint-disable-line ava/assertion-arguments
	}
});

test.serial('a report’s generations.csv agrees with runs.csv and with the checker', async (t) => {
	const {evocross, read} = workplace(t);
	const flags = '--preset student --elite 10 --population 30 --generations 25 --seed 1';
	await evocross(`report lists ${flags} --jobs 1`);
	const [runs, generations] = ['runs', 'generations'].map((name) => rowsOf(read(`report/${name}.csv`)));
	t.is(runs.length, 2);
	for (const run of runs) {
		const rows = generations.filter(({file}) => file === run.file);
		t.is(rows.length, run.generations + 1);
		t.like(rows.at(-1), {best: run.finalBestFitness, mean: run.finalMeanFitness, kept: run.answerFitness});
		for (const [generation, row] of rows.entries()) {
			t.like(row, {generation, children: 30 + 20 * generation, words: run.words, seed: 1});
			t.is(row.best + violationKinds.reduce((sum, kind) => sum + row[kind], 0), 0);
			t.true(row.mean <= row.best);
		}
	}
});

test.serial('a comparison’s generations.csv counts each kind as the checker does', async (t) => {
	const {evocross, read} = workplace(t);
	const unchanging = '--from broken.txt --preset student --mutation-rate 0 --generations 2';
	await evocross(`compare example.txt ${unchanging} --vary uncrossed=1,0 --runs 2 --seed 5 --jobs 1 --output out`);
	const {violations, crossings} = check(broken);
	const countOf = (kind) => violations.filter((violation) => violation.kind === kind).length;
	t.true(countOf('uncrossed') > 0);
	const counts = Object.fromEntries(violationKinds.map((kind) => [kind, countOf(kind)]));
	const generations = rowsOf(read('out/generations.csv'));
	for (const row of generations) {
		const fitness = (1 - row.value) * counts.uncrossed - violations.length;
		t.like(row, {flag: 'uncrossed', ...counts, crossings, best: fitness, mean: fitness});
	}

	const runs = rowsOf(read('out/runs.csv'));
	t.is(runs.length, 4);
	for (const {value, seed, generations: generation, children} of runs) {
		const last = generations.findLast((row) => row.value === value && row.seed === seed);
		t.like(last, {generation, children});
	}
});

test.serial('--from starts at a saved answer, mends a broken one, and refuses what does not fit', async (t) => {
	const {evocross, read} = workplace(t);
	const resumed = await evocross('solve example.txt --from valid.txt --generations 0');
	t.like(resumed, {code: 0, stdout: read('valid.txt')});
	const stuck = await evocross('solve example.txt --from broken.txt --preset student --generations 0');
	t.like(stuck, {code: 1, stdout: ''});
	t.regex(stuck.stderr, /uncrossed 1/);
	await evocross('solve example.txt --from broken.txt --generations 3 --seed 1 --output mended.txt');
	t.like(await evocross('check example.txt mended.txt'), {code: 0});
	for (const [line, message] of [
		['solve example.txt --from none.txt', /cannot read none\.txt/],
		['solve lists/three.txt --from valid.txt', /^valid\.txt/m],
		['solve example.txt --from valid.txt --pick 3', /does not go with --pick/],
		['compare lists --from valid.txt --vary elite=0,1', /does not go with a folder/],
		['export example.txt --from valid.txt --output valid.txt', /valid\.txt/],
	]) {
		const {code, stderr} = await evocross(line); // eslint-disable-line no-await-in-loop
		t.is(code, 2);
		t.regex(stderr, message);
	}
});

for (const [flag, values, asFlags] of [
	['uncrossed', ['1', '0'], (value) => `--weights uncrossed=${value}`],
	['mutation', ['blind', './operators/nudge.js'], (value) => `--mutation ${value}`],
]) {
	test.serial(`--vary ${flag}=${values} makes the runs that solve makes with each value`, async (t) => {
		const {evocross, read} = workplace(t);
		const common = 'example.txt --preset student --population 30 --generations 30 --seed 4';
		const {stdout} = await evocross(`compare ${common} --vary ${flag}=${values} --runs 1 --jobs 1 --json --output out`);
		t.like(linesOf(stdout), [{value: values[0]}, {value: values[1]}]);
		const rows = rowsOf(read('out/generations.csv'));
		const traces = values.map((value) => rows.filter((row) => String(row.value) === value));
		const [first, other] = traces.map((trace) => trace.map(({mean}) => mean));
		t.notDeepEqual(first, other);
		for (const [place, value] of values.entries()) {
			const solved = await evocross(`solve ${common} ${asFlags(value)} --json`); // eslint-disable-line no-await-in-loop
			const {violations} = JSON.parse(solved.stdout);
			const cost = Object.values(violations).reduce((sum, count) => sum + count);
			t.is(traces[place].at(-1).kept, (value === '0' ? violations.uncrossed : 0) - cost);
		}
	});
}

for (const fitness of [...Object.keys(fitnesses), sample('operators/few-islands.js')]) {
	test.serial(`the fitness ${fitness.split('/').at(-1)} works with each operator, or says why not`, async (t) => {
		const {evocross, call} = workplace(t);
		const operators = Object.entries({crossover: crossovers, mutation: mutations, selection: selections});
		for (const [kind, table] of operators) {
			for (const [name, {needsBoard}] of Object.entries(table)) {
				const flags = `--preset student --mutation-rate 1 --${kind} ${name} --generations 5000 --polish 3 --seed 1`;
				const line = [
					'solve',
					'two.txt',
					'--size',
					'8',
					'--output',
					'a.txt',
					'--fitness',
					fitness,
					...flags.split(' '),
				];
				const {code, stderr} = await call(...line); // eslint-disable-line no-await-in-loop
				if (needsBoard && fitness !== 'crossword') {
					t.is(code, 2);
					t.regex(stderr, new RegExp(`^--${kind} ${name} needs a legal crossword, and .* keeps none; use .+ or \\w`));
				} else {
					t.is(code, 0, stderr); // eslint-disable-line ava/assertion-arguments
					t.like(await evocross('check two.txt a.txt --size 8'), {code: 0}); // eslint-disable-line no-await-in-loop
				}
			}
		}
	});
}
