import test from 'ava';
import {check, evolve, Failure, parseWordList, solve} from '../../source/index.js';
import {root, sample, scratch} from '../helpers/cli.js';
import {example, exampleWords} from '../helpers/layouts.js';

const quick = {seed: 3, polish: 20};

test('solve gives what solve --json prints', async (t) => {
	const {stdout} = await scratch(t).run('solve', sample('example.txt'), '--json', '--seed', '3', '--polish', '20');
	t.deepEqual({...solve(exampleWords, quick), milliseconds: 0}, {...JSON.parse(stdout), milliseconds: 0});
});

test('entries keep their clues, and phrases are folded', (t) => {
	const {entries, words} = parseWordList('Sea cow: A manatee\nOwl: Hoots\n');
	t.deepEqual(words, ['seacow', 'owl']);
	t.like(solve(entries, quick).words, [
		{word: 'seacow', clue: 'A manatee'},
		{word: 'owl', clue: 'Hoots'},
	]);
	t.like(solve(['Sea cow', 'OWL'], quick).words, [{word: 'seacow'}, {word: 'owl'}]);
});

test('evolve yields plain layouts, and ends on solve’s answer', (t) => {
	const generations = [...evolve(exampleWords, quick)];
	const result = solve(exampleWords, quick);
	t.like(generations[0], {number: 0, best: {valid: false}});
	t.like(generations.at(-1), {
		number: result.generations,
		best: {valid: true, strays: [], crossings: result.crossings},
	});
	t.deepEqual(generations.at(-1).best.layout, result.words);
	t.is(generations[1].population.length, 16);
});

test('check gives the verdict and names the faults', (t) => {
	t.like(check(example), {valid: true, crossings: 9, faults: []});
	const moved = check(example.with(0, {...example[0], row: 17}));
	t.like(moved, {valid: false, violations: {uncrossed: 1}});
	t.regex(moved.faults[0], /rule 5, not crossed: "cage"/);
});

test('the options that loosen the rules work as their flags do', (t) => {
	const result = solve(['año', 'niño', 'r2d2', 'fuzz'], {
		...quick,
		size: '8x5',
		partial: true,
		letters: 'keep',
	});
	t.like(result, {valid: true, leftOut: ['r2d2', 'fuzz'], size: {columns: 8, rows: 5}});
	t.true(check(result.words, {size: result.size, letters: 'keep'}).valid);
	t.false(check(example, {size: 12}).valid);
});

test('a string is not decoded again', (t) => {
	const {entries} = parseWordList('lamb: Café food\nfoal: Young horse\n', {encoding: 'windows-1252'});
	t.is(entries[0].clue, 'Café food');
});

test('entries keep the letters of their spelling when asked, and their word otherwise', (t) => {
	const wordsOf = (...call) => solve(...call).words.map(({word}) => word);
	const {entries} = parseWordList('año\nniño\n');
	t.deepEqual(wordsOf(entries, {...quick, letters: 'keep'}), ['año', 'niño']);
	t.deepEqual(wordsOf(entries, quick), ['ano', 'nino']);
	t.deepEqual(wordsOf([{...entries[0], word: 'nose'}, entries[1]], {...quick, letters: 'keep'}), ['nose', 'niño']);
	t.deepEqual(wordsOf(parseWordList('Bär\nRabe\n', {letters: 'expand'}).entries, quick), ['baer', 'rabe']);
});

test('words are cleaned as in a file, and a clue that is null is none', (t) => {
	const {words} = solve(['sea\u00A0cow', {word: 'ot\u00ADter', clue: null}], quick);
	t.like(words, [{word: 'seacow'}, {word: 'otter'}]);
	t.false('clue' in words[1]);
});

test('Infinity is no limit, and undefined no option', (t) => {
	t.true(solve(exampleWords, {...quick, timeLimit: Infinity, jobs: undefined, size: undefined}).valid);
	t.is(solve(exampleWords, {polish: Infinity, generations: 400}).generations, 400);
});

test('a column’s name may hold a comma, and PowerShell may part numbers by a space', (t) => {
	const table = 'Clue,"Word, singular"\nBaby sheep,lamb\nYoung horse,foal\n';
	t.deepEqual(parseWordList(table, {columns: ['Word, singular', 'Clue']}).words, ['lamb', 'foal']);
	t.like(parseWordList('cat,Katze\ndog,Hund\n', {columns: '2 1'}).entries, [
		{word: 'katze', clue: 'cat'},
		{word: 'hund'},
	]);
});

test('results can be passed back in, and operators are typed, under the strictest compiler settings', async (t) => {
	const place = scratch(t, {
		'typed.mts': `import {check, parseWordList, solve} from '${root}dist/types/index.js';
import type * as api from '${root}dist/types/index.js';
const {words, size} = solve(parseWordList('zoo goal').entries, {seed: undefined});
check(words, {size});
// @ts-expect-error
check(words, {size: true});
const nudged = (word: api.MovableWord, {random, size}: api.OperatorContext) => ({...word, row: random() * size.rows});
const mutation: api.MutationFunction = (words, context) => words.map((word) => nudged(word, context));
const crossover: api.CrossoverFunction = (mother, father, {generation}) => (generation % 2 ? mother : father);
const fitness: api.FitnessFunction = (_, context: api.FitnessContext) => context.crossings - context.violations.clash;
const selection: api.SelectionFunction = (fitnesses) => fitnesses.indexOf(Math.max(...fitnesses));
solve(['zoo', 'goal'], {mutation, crossover, fitness, selection});
solve(['zoo', 'goal'], {mutation: (words, {generation}) => words.slice(generation), crossover: 'two-point'});
// @ts-expect-error
solve(['zoo', 'goal'], {mutation: fitness});
// @ts-expect-error
solve(['zoo', 'goal'], {fitness: (_, {violations}) => violations.unknown});`,
	});
	const flags = '--noEmit --strict --exactOptionalPropertyTypes --module nodenext --skipDefaultLibCheck';
	t.like(await place.shell(`'${root}node_modules/.bin/tsc' typed.mts ${flags}`), {stdout: '', code: 0});
});

test('the operators and required words are options too', (t) => {
	const generations = [...evolve(exampleWords, {seed: 1, preset: 'textbook', population: 30, generations: 5})];
	t.deepEqual(
		generations.map(({population}) => population.length),
		[30, 30, 30, 30, 30, 30],
	);
	const {words} = solve(exampleWords, {...quick, pick: 3, require: ['Fairy tale', 'widow']});
	t.true(check(words, {require: ['fairytale', 'widow']}).valid);
	t.like(check(example, {require: 'cage,otter'}), {valid: false, faults: ['it leaves out "otter", which is required']});
});

const misuses = [
	[() => solve(['cat', 'r2d2']), /^words, line 2: "r2d2" has a digit/],
	[() => solve('cat hat'), /array of strings/],
	[() => solve(['cat', 7]), /array of strings/],
	[() => solve(['cat', 'hat'], 5), /options are an object/],
	[() => solve(['cat', 'hat'], {output: 'a.txt'}), /--output does not go with/],
	[() => evolve(['cat', 'hat'], {population: 1}), /^--population takes a whole number from 2 to 1000, not "1"$/],
	[() => solve(['cat', 'hat'], {sed: 1}), /unknown flag --sed/],
	[() => check(example.with(1, {...example[1], direction: 2})), /line 2: row, column and direction/],
	[() => parseWordList('cat\n'), /at least two words/],
	[() => parseWordList(), /a string or a Uint8Array/],
];

for (const [call, message] of misuses) {
	test(`throws the command’s error: ${call}`, (t) => {
		t.throws(call, {instanceOf: Failure, message});
	});
}
