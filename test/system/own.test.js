import fs from 'node:fs';
import test from 'ava';
import {operatorKinds, ownOperatorsIn} from '../../source/evolution/own/names.js';
import {check, Failure, solve} from '../../source/index.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {loadOperators} from '../../source/system/own/load.js';
import {sample, scratch} from '../helpers/cli.js';
import {example, exampleWords} from '../helpers/layouts.js';

const samples = {
	mutation: sample('operators/growing.js'),
	crossover: sample('operators/top-and-bottom.js'),
	fitness: sample('operators/few-islands.js'),
	selection: sample('operators/best-of-four.js'),
};

const silent = {log() {}};

function searchWith(options, handling = silent) {
	const own = loadOperators(ownOperatorsIn(options), handling);
	return new Search({pool: exampleWords, options: {seed: 1, population: 12, generations: 5, ...options, own}}).finish();
}

const failureOf = (t, kind, code, handling) => {
	const file = scratch(t, {'mine.js': code}).path('mine.js');
	const {message} = t.throws(() => outcomeOf(searchWith({[kind]: file}, handling)), {instanceOf: Failure});
	return message.replace(file, 'mine.js');
};

test.serial('each sample operator changes the run under every preset, and a seed repeats it', (t) => {
	const genomesOf = (options) => searchWith(options).run.generation.population.map(({genome}) => genome);
	for (const preset of ['tuned', 'textbook', 'student']) {
		for (const kind of operatorKinds) {
			const options = {preset, [kind]: samples[kind]};
			t.notDeepEqual(genomesOf(options), genomesOf({preset}));
			t.deepEqual(genomesOf(options), genomesOf(options));
		}
	}
});

test.serial('a file loads in either module form, whatever package.json says, with the files that it imports', (t) => {
	for (const type of ['module', 'commonjs']) {
		const place = scratch(t, {
			'package.json': JSON.stringify({type}),
			'seven.js': 'export const seven = 7;',
			'new.js': "\uFEFFimport {seven} from './seven.js';\nimport os from 'node:os';\nexport default () => os && seven;",
			'old.js': "// An export.\nsloppy = require('./seven.js').seven;\nmodule.exports = () => sloppy;",
		});
		for (const name of ['new.js', 'old.js']) {
			t.is(searchWith({fitness: place.path(name)}).run.generation.best.fitness, 7);
		}

		fs.writeFileSync(place.path('seven.js'), 'export const seven = 8;');
		t.is(searchWith({fitness: place.path('new.js')}).run.generation.best.fitness, 8);
	}
});

const faults = [
	[
		'mutation',
		'export default function (words) {\n\treturn words +;\n}',
		/^mine.js, line 2: does not load: SyntaxError/,
	],
	['mutation', '\n\nmodule.exports = (words => {', /^mine.js, line 3: does not load: SyntaxError/],
	['mutation', "\nimport './gone.js';", /^mine.js, line 2: does not load: .*Cannot find module '.\/gone.js'/],
	['mutation', 'export function named() {}', /^mine.js: needs "export default function/],
	[
		'mutation',
		'export default (words) => {\n\twords[99].row++;\n};',
		/^mine.js, line 2: threw TypeError.* A mutation takes/,
	],
	['mutation', 'export default () => {};', /returned nothing in place of 10 words/],
	['mutation', 'export default async () => { throw 1; };', /may not be async\. A mutation/],
	['selection', 'export default async () => 0;', /may not be async\. A selection/],
	['mutation', 'export default (words) => words.map(() => words[0]);', /no .* for "cemetery"/],
	['mutation', 'export default (words) => words.map((w) => ({...w, row: 1.5}));', /"cage" with 1.5 as its row/],
	['crossover', "export default (words) => words.map((w) => ({...w, direction: 'down'}));", /must be 0 or 1/],
	['fitness', 'export default () => 0 / 0;', /returned NaN. A fitness takes/],
	['selection', 'export default (all) => all.length;', /returned 12, not a whole number from 0 to 11/],
];

test.serial('a bad operator gets one message, with its name, its line and what was expected', (t) => {
	for (const [kind, code, message] of faults) {
		t.regex(failureOf(t, kind, code), message);
	}

	t.throws(() => searchWith({mutation: './gone.js'}), {message: /^.\/gone.js: cannot read it: no such file/});
});

test.serial('an error deep inside another file is traced to the operator’s own line', (t) => {
	const place = scratch(t, {
		'dig.js': 'export const dig = (depth) => (depth > 0 ? dig(depth - 1) : null.row);',
		'mine.js': "import {dig} from './dig.js';\nexport default () => dig(20);",
	});
	t.throws(() => outcomeOf(searchWith({fitness: place.path('mine.js')})), {message: /mine.js, line 2: threw/});
});

test.serial('what an operator prints is caught, and one that never returns is stopped under a time limit', (t) => {
	const logged = [];
	const handling = {log: (text) => logged.push(text), timeLimit: 0.3};
	const code = "export default () => { process.stdout.write('hello'); for (;;); };";
	t.regex(failureOf(t, 'mutation', code, handling), /^mine.js: was stopped after 0.3 s/);
	t.deepEqual(logged, ['hello']);
});

test('the API takes functions, whose context is true and whose words are pushed back inside', (t) => {
	const generations = new Set();
	const fitness = (words, {violations, crossings, generation, size}) => {
		t.like(check(words), {violations, crossings});
		t.deepEqual(size, {columns: 20, rows: 20});
		generations.add(generation);
		return -generation;
	};

	const mutation = (words) => words.map((word) => ({...word, column: 33})).reverse();
	for (const preset of ['tuned', 'student']) {
		t.false(solve(exampleWords, {seed: 1, preset, population: 12, generations: 2, fitness, mutation}).valid);
	}

	t.deepEqual([...generations], [0, 1, 2]);
	t.throws(() => solve(exampleWords, {mutation: './mine.js'}), {message: /the API loads no files/});
});

test('under a fitness of one’s own, the answer is the fittest valid crossword', (t) => {
	const options = {seed: 1, polish: 30};
	const sprawling = solve(exampleWords, {
		...options,
		fitness: (words, {crossings}) => (check(words).valid ? 100 - crossings : crossings),
	});
	t.like(sprawling, {valid: true, crossings: 9});
	t.true(solve(exampleWords, options).crossings > 9);
});

test('from starts with a saved layout, and the search mends a broken one', (t) => {
	for (const preset of ['tuned', 'student']) {
		t.deepEqual(solve(exampleWords, {preset, from: example, generations: 0}).words, example);
		const from = example.with(0, {...example[0], row: 17});
		t.like(solve(exampleWords, {preset, from, generations: 0}), {valid: false, violations: {uncrossed: 1}});
		t.true(solve(exampleWords, {preset, from, seed: 1, polish: 0, generations: 100}).valid);
	}
});

test('the commands run a file on threads, keep its logs out of the answer, and stop at its first fault', async (t) => {
	const place = scratch(t, {
		'talks.js': "export default (all) => { console.log('picked'); return 0; };",
		'fails.js': 'export default (words, {generation}) => {\n\treturn generation < 2 ? words : words.oops();\n};',
		'inputs/input1.txt': exampleWords.join('\n'),
		'inputs/input2.txt': exampleWords.join('\n'),
	});
	const [talks, fails] = await Promise.all([
		place.shell('evocross solve inputs/input1.txt --selection talks.js --jobs 2 --polish 0'),
		place.shell('evocross batch --mutation ./fails.js --jobs 2 --seed 1'),
	]);
	t.regex(talks.stdout, /^(?:\d+ \d+ [01]\n){10}$/);
	t.regex(talks.stderr, /^(?:picked\n){2}/);
	t.is(fails.code, 2);
	t.regex(fails.stderr, /^2 lists, seed 1\n.\/fails.js, line 2: threw TypeError: words.oops is not a function.*\n$/);
});
