import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import test from 'ava';
import {OperatorFiles} from '../../source/commands/live/operator-files.js';
import {operatorKinds, ownOperatorsIn} from '../../source/evolution/own/names.js';
import {check, evolve, Failure, solve} from '../../source/index.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {loadOperators} from '../../source/system/own/load.js';
import {sample, scratch} from '../helpers/cli.js';
import {example, exampleWords} from '../helpers/layouts.js';
import {until} from '../helpers/until.js';

const samples = {
	mutation: sample('operators/growing.js'),
	crossover: sample('operators/top-and-bottom.js'),
	fitness: sample('operators/few-islands.js'),
	selection: sample('operators/best-of-four.js'),
};

const silent = {log() {}, warn() {}};

function searchWith(options, handling) {
	const own = loadOperators(ownOperatorsIn(options), {...silent, ...handling});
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
	['fitness', 'export default () => 0 / 0;', /returned NaN.* A fitness takes .* finite/],
	['fitness', 'export default () => 1 / 0;', /returned Infinity.* division by 0/],
	['fitness', 'export default () => {\n\tprocess.exit(0);\n};', /^mine.js, line 2: called process.exit/],
	['fitness', "\nrequire('node:process').exit();", /^mine.js, line 2: called process.exit/],
	['fitness', "\nprocess.chdir('..');", /^mine.js, line 2: called process.chdir/],
	['fitness', "\nrequire('node:fs').readFileSync('gone.txt');", /^mine.js, line 2: does not load: .*gone.txt/],
	['selection', 'export default (all) => all.length;', /returned 12, not a whole number from 0 to 11/],
];

test.serial('a bad operator gets one message, with its name, its line and what was expected', (t) => {
	for (const [kind, code, message] of faults) {
		t.regex(failureOf(t, kind, code), message);
	}

	t.throws(() => searchWith({mutation: './gone.js'}), {message: /^.\/gone.js: cannot read it: no such file/});
});

test.serial('an error in an imported file is traced to that file', (t) => {
	const place = scratch(t, {
		'dig.js': '\n\nexport const dig = (depth) => (depth > 0 ? dig(depth - 1) : null.row);',
		'digs.js': "import {dig} from './dig.js';\nexport default () => dig(20);",
		'typo.js': '\nexport const one = ;',
		'typos.js': "import './typo.js';",
		'data.json': '{\n"one": }',
		'reads.js': "import data from './data.json';",
	});
	for (const [name, blamed] of [
		['digs.js', 'dig.js, line 3: threw'],
		['typos.js', 'typo.js, line 2: does not load'],
		['reads.js', 'data.json: does not load'],
	]) {
		const {message} = t.throws(() => outcomeOf(searchWith({fitness: place.path(name)})));
		t.true(message.startsWith(place.path(blamed)), `${message}`);
	}

	t.throws(() => searchWith({fitness: place.path('reads.js')}), {message: /"one": }/});
});

test.serial('imported JSON is read again with each load, and a file starts afresh for each run', (t) => {
	const place = scratch(t, {
		'data.json': '{"calls": 0}',
		'mine.js': "import data from './data.json' with {type: 'json'};\nexport default () => ++data.calls;",
	});
	const first = searchWith({fitness: place.path('mine.js'), generations: 0});
	fs.writeFileSync(place.path('data.json'), '{"calls": 100}');
	const searches = [first, new Search(first.task), searchWith({fitness: place.path('mine.js'), generations: 0})];
	t.deepEqual(
		searches.map(({run}) => run.generation.best.fitness),
		[12, 12, 112],
	);
});

test.serial('a file in another language is named as such, but plain JavaScript works under any name', async (t) => {
	const place = scratch(t, {
		'mine.py': 'def fitness(words):\n    return 1\n',
		'mine.ts': 'export default (words: unknown): number => 1;',
		'plain.ts': 'export default () => 1;',
	});
	const solveWith = async (file) => place.call('solve', sample('example.txt'), '--fitness', file, '--generations', '0');
	const [python, typed, plain] = await Promise.all(place.list().map(async (file) => solveWith(file)));
	t.regex(python.stderr, /^mine.py: is Python/);
	t.regex(typed.stderr, /^mine.ts: is TypeScript/);
	t.deepEqual([python.code, typed.code, plain.code], [2, 2, 1]);
});

const allViolations = 'Object.values(context.violations).reduce((a, b) => a + b)';

test.serial('a likely mistake gets one notice, and a sound fitness gets none', (t) => {
	const noticesFor = (formula, preset = 'student') => {
		const notices = [];
		const fitness = scratch(t, {'mine.js': `export default (words, context) => ${formula};`}).path('mine.js');
		searchWith({preset, fitness, population: 100, generations: 3}, {warn: (notice) => notices.push(notice)});
		return notices.join('\n');
	};

	for (const preset of ['student', 'tuned']) {
		t.regex(noticesFor(allViolations, preset), /^.* a cost needs a minus sign.$/);
		t.is(noticesFor(`1 / (1 + ${allViolations})`, preset), '');
	}

	t.regex(noticesFor('Math.random()'), /^.* Math.random.*seed.*$/);
	t.regex(noticesFor("require('node:crypto').randomInt(9)"), /^.* crypto.randomInt.*seed.*$/);
	t.regex(noticesFor("require('crypto').randomBytes(1)[0]"), /^.* crypto.randomBytes.*seed.*$/);
	t.regex(noticesFor('setInterval(process.abort, 1) && 0'), /^.* timer.*$/);
	for (const formula of ['context.random()', 'context.crossings', `-(1 + context.generation) * ${allViolations}`]) {
		t.is(noticesFor(formula), '');
	}
});

test.serial('a slow function is not taken for an endless loop', (t) => {
	const slow =
		'module.exports = () => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 90); return 0; };';
	t.regex(failureOf(t, 'fitness', slow, {timeLimit: 0.6}), /^mine.js: is too slow: it takes \d+ ms a call/);
	const notices = [];
	const fitness = scratch(t, {'mine.js': slow}).path('mine.js');
	searchWith({fitness, generations: 0}, {warn: (notice) => notices.push(notice)});
	t.regex(notices.join('\n'), /^.*mine.js: is slow.*$/);
});

test.serial('in the view, a reload forgets what the older file printed and was told', (t) => {
	const place = scratch(t, {'mine.js': "console.log('old'); Math.random(); module.exports = () => 0;"});
	const files = new OperatorFiles({fitness: place.path('mine.js')});
	files.load();
	t.deepEqual([files.logged, files.notices.length], [['old'], 1]);
	fs.writeFileSync(place.path('mine.js'), "console.log('new'); module.exports = () => 0;");
	files.load();
	t.deepEqual([files.logged, files.notices], [['new'], []]);
});

const totalOf = (violations) => Object.values(violations).reduce((a, b) => a + b);

test('a fitness that changes with the generation compares old and new individuals fairly', (t) => {
	const runWith = (factorIn, options) => {
		const fitness = (_, {violations, generation}) => -factorIn(generation) * totalOf(violations);
		const settings = {seed: 1, preset: 'student', population: 30, generations: 80, fitness, ...options};
		return [...evolve(exampleWords, settings)].map(({best, restarted}) => [best.layout, restarted]);
	};

	// A factor that is the same for all changes no rank, so it must not change the run.
	for (const options of [{}, {elite: 0}, {restarts: true}]) {
		const steady = runWith(() => 1, options);
		for (const factorIn of [(generation) => 1 + generation / 10, (generation) => 1 / (1 + generation)]) {
			t.deepEqual(runWith(factorIn, options), steady);
		}
	}
});

test('roulette gives the same chances under any scale of a fitness, and favours the fittest', (t) => {
	const chancesWith = (scale, shift) => {
		const fitness = (_, {violations}) => shift + scale / (1 + totalOf(violations));
		const own = {functionsForRun: () => new Map([['./mine.js', fitness]])};
		const options = {seed: 1, preset: 'student', selection: 'roulette', fitness: './mine.js', own};
		const {chances} = new Search({pool: exampleWords, options}).run.generation;
		return chances.map((chance) => Number(chance.toFixed(9)));
	};

	const chances = chancesWith(1, 0);
	t.is(Math.round(chances[0] / chances.at(-1)), 100);
	t.deepEqual(chancesWith(1e-9, 0), chances);
	t.deepEqual(chancesWith(1000, -5000), chances);
	t.deepEqual(new Set(chancesWith(0, 7)), new Set([0.01]));
});

test.serial('what an operator prints is caught, and one that never returns is stopped under a time limit', (t) => {
	const logged = [];
	const handling = {log: (text) => logged.push(text), timeLimit: 0.3};
	// Not `export`, whose translator may take longer than this limit to load.
	const code = "module.exports = () => { process.stdout.write('hello'); for (;;); };";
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

test('what an operator leaves behind neither holds the process, nor ends it, nor gets into the answer', async (t) => {
	const place = scratch(t, {
		'mine.js': `
			require('node:timers').setInterval(() => console.log('tick'), 1);
			process.on('exit', () => console.log('bye'));
			Promise.resolve().then(() => process.exit(0));
			module.exports = (all) => 0;`,
	});
	const line = ['solve', sample('example.txt'), '--selection', 'mine.js', '--polish', '0', '--seed', '1', '--jobs'];
	for (const {code, stdout, stderr} of await Promise.all(['1', '2'].map(async (jobs) => place.run(...line, jobs)))) {
		t.is(code, 0);
		t.regex(stdout, /^(?:\d+ \d+ [01]\n){10}$/);
		t.is(stderr.match(/^mine.js, line 4: .*process.exit/gm).length, 1);
	}
});

test('a notice that two threads give is told once', async (t) => {
	const place = scratch(t, {'mine.js': 'Math.random(); module.exports = () => 0;'});
	const flags = ['--selection', 'mine.js', '--generations', '0', '--jobs', '2'];
	const {stderr} = await place.run('solve', sample('example.txt'), ...flags);
	t.is(stderr.match(/Math.random/g).length, 1);
});

test('a late error with no line is still the operator’s, and spoils no run', async (t) => {
	const place = scratch(t, {
		'mine.js': `
			require('node:fs').createWriteStream('gone/log.txt');
			Promise.reject('oops');
			Promise.resolve(0).then(process.exit);
			module.exports = (all) => 0;`,
	});
	const line = ['solve', sample('example.txt'), '--selection', 'mine.js', '--polish', '0', '--seed', '1', '--jobs'];
	const [one, two] = await Promise.all(['1', '2'].map(async (jobs) => place.run(...line, jobs)));
	t.regex(one.stderr, /^mine.js: .*gone.log.txt/m);
	for (const {code, stdout, stderr} of [one, two]) {
		t.is(code, 0);
		t.regex(stdout, /^(?:\d+ \d+ [01]\n){10}$/);
		t.regex(stderr, /^mine.js: .*oops/m);
		t.notRegex(stderr, /^ +at /m);
	}
});

test('a bug of our own is not blamed on an operator, and does not end with 0', async (t) => {
	const place = scratch(t, {
		'mine.js': 'module.exports = (all) => 0;',
		'fault.cjs':
			'Math.max = ((max) => (...all) => (process.exit.name === "refuseExit" ? null.bug : max(...all)))(Math.max)',
	});
	const {code, stderr} = await place.shell('"$0" --require ./fault.cjs "$CLI" --selection mine.js');
	t.not(code, 0);
	t.regex(stderr, /^TypeError.*bug/m);
	t.notRegex(stderr, /mine.js/);
});

test('a thread that serves several operators uses the right one for each run', async (t) => {
	const place = scratch(t, {
		'first.js': 'export default () => 0;',
		'last.js': 'export default (all) => all.length - 1;',
	});
	const flags = ['--vary', 'selection=first.js,last.js', '--runs', '4', '--budget', '600', '--seed', '1', '--json'];
	const costsOn = async (jobs) => {
		const {stdout} = await place.run('compare', sample('example.txt'), ...flags, '--jobs', jobs);
		return stdout.match(/"childrenPerValid":[^,]+/g);
	};

	const [one, two] = await Promise.all(['1', '2'].map(async (jobs) => costsOn(jobs)));
	t.not(one[0], one[1]);
	t.deepEqual(two, one);
});

test('an operator that prints without end waits for a reader that does not read', async (t) => {
	const place = scratch(t, {
		'mine.js': `module.exports = () => {
			for (;;) {
				console.log('x'.repeat(1000));
				require('node:fs').appendFileSync('lines', '.');
			}
		};`,
	});
	for (const jobs of ['1', '2']) {
		fs.rmSync(place.path('lines'), {force: true});
		const {child, done} = place.start('solve', sample('example.txt'), '--mutation', 'mine.js', '--jobs', jobs);
		child.stderr.pause();
		/* eslint-disable no-await-in-loop */
		await until(() => fs.existsSync(place.path('lines')));
		await setTimeout(700);
		const lines = place.read('lines').length;
		child.kill('SIGKILL');
		child.stderr.resume();
		await done;
		/* eslint-enable no-await-in-loop */
		t.true(lines < 800, `${lines} lines on ${jobs} threads`);
	}
});
