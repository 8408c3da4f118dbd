// Command lines drawn at random from the table of options. EVOCROSS_DRAWS=3000 makes a longer trial.
import fs from 'node:fs';
import process from 'node:process';
import test from 'ava';
import {parse} from 'csv-parse/sync';
import {check} from '../../source/crossword/check.js';
import {Random} from '../../source/evolution/random.js';
import {readingOptions} from '../../source/options/groups/reading.js';
import {everywhere} from '../../source/options/option.js';
import {settings} from '../../source/options/settings.js';
import {optionNamed, optionNames} from '../../source/options/table.js';
import {negated, spelled} from '../../source/text/flags.js';
import {sample, scratch} from '../helpers/cli.js';

const draws = Number(process.env.EVOCROSS_DRAWS ?? 120);
const lists = fs.readdirSync(sample('.')).filter((name) => /(?<!answer)\.txt$/.test(name));
const shortLists = ['report/input1.txt', 'report/input2.txt', 'report/input3.txt'];
// Each draw gets copies of these, since any value may be drawn for --output.
const operator = (name) => `operators/${name}.js`;

// The numbers are small, so that no draw takes long.
const commonValues = ['0', '0.01', '0.5', '1', '2', '3', '7', '12', '25', '9x14', '1,2', '2,1', 'train', 'é <&>'];
const badValues = ['', '-1', '1e99', 'nonsense', './missing.js', operator('nudge'), operator('few-islands')];

/** What no type can tell: the names of files, values made of several parts, and a budget that is enough. */
const specialValues = {
	from: ['valid.txt', 'broken.txt'],
	output: ['-', 'out', 'new/out.txt', 'out.pdf', 'out.svg', 'out.ipuz'],
	weights: ['uncrossed=0', 'clash=2,crossings=0.5', 'disconnected=0,touching=1000'],
	selection: ['truncation:0.001', 'tournament:1000', operator('best-of-four')],
	crossover: [operator('top-and-bottom')],
	mutation: [operator('nudge'), operator('growing')],
	fitness: [operator('few-islands')],
	budget: ['100', '2000'],
	columns: ['1', '1', '1,2', '2,1'],
};

/** Whatever its type accepts, of the common values and of the words in its own declaration. */
function valuesOf(name) {
	const {type, help, row} = optionNamed(name);
	const words = `${type.expects} ${help}`.split(/[\s,;:()]+/).filter((word) => !word.endsWith('.js'));
	const isQuick = (text) => !(Number(text) > 30);
	const all = new Set([...commonValues, ...words, ...(row?.steps ?? [])]);
	const takesAnyText = type.fromText('any text') !== undefined;
	const found = takesAnyText ? [] : [...all].filter((text) => isQuick(text) && type.fromText(text) !== undefined);
	const values = [...found, ...(specialValues[name] ?? [])];
	return values.length > 0 ? values : [...commonValues, 'tab', 'comma', 'space'];
}

function drawVariation(random) {
	const {name, row} = random.pick(settings.filter(({canVary}) => canVary));
	const option = optionNames.find((option) => spelled(option) === `--${name}`);
	const values = option ? valuesOf(option) : row.steps;
	return `${name}=${random.pick(values)},${random.pick(values)}`;
}

function drawValue(name, random, words) {
	if (!optionNamed(name).placeholder) {
		return random.chance(0.8);
	}

	const value = name === 'vary' ? drawVariation(random) : random.pick(name === 'require' ? words : valuesOf(name));
	return random.chance(0.02) ? random.pick(badValues) : value;
}

const goesWith = (command, name) => optionNamed(name).commands.includes(command);

function drawFlags(command, random, words) {
	const usual = {seed: random.below(1000), generations: 40, jobs: 1, runs: 2, vary: drawVariation(random)};
	const flags = Object.fromEntries(Object.entries(usual).filter(([name]) => goesWith(command, name)));
	// Most ways to read a list refuse the samples, and a refusal tries little.
	const isWanted = (name) => !(name in readingOptions) || random.chance(0.3);
	const own = optionNames.filter((name) => goesWith(command, name) && isWanted(name));
	for (let count = random.between(0, 5); count > 0; count--) {
		const name = random.pick(random.chance(0.02) ? optionNames : own);
		flags[name] = drawValue(name, random, words);
	}

	return {...flags, ...(flags.jobs > 2 && {jobs: 2}), ...(flags.budget && {generations: undefined})};
}

const typed = (flags) =>
	Object.entries(flags)
		.filter(([, value]) => value !== undefined)
		.map(([name, value]) => {
			const asSwitch = value ? spelled(name) : negated(name);
			return typeof value === 'boolean' ? asSwitch : `${spelled(name)}=${value}`;
		});

/** Those of the flags that the command takes, but for the ones that say where a result goes. */
const typedFor = (command, {json, output, ...flags}) =>
	typed(Object.fromEntries(Object.entries(flags).filter(([name]) => goesWith(command, name))));

const list = 'lists/input1.txt';
const writtenBy = ({place, flags: {output = '-'}, stdout}) => (output === '-' ? stdout : place.read(output));

async function expectValid(t, {place, flags}, answer) {
	fs.writeFileSync(place.path('checked.txt'), answer);
	t.like(await place.call('check', list, 'checked.txt', ...typedFor('check', flags)), {code: 0});
}

async function expectSolved(t, call) {
	const {flags, stdout} = call;
	if (flags.json) {
		const {valid, words, size} = JSON.parse(stdout.split('\n')[0]);
		t.true(valid && check(words, size).valid);
	} else {
		await expectValid(t, call, writtenBy(call));
	}
}

/** For a command that writes no answer: `solve` makes the same search, unless the clock or a race decides it. */
async function expectSolvable(t, call) {
	const {place, flags} = call;
	if (flags.timeLimit === undefined && Number(flags.jobs) === 1) {
		const {stdout} = await place.call('solve', list, ...typedFor('solve', flags));
		await expectValid(t, call, stdout);
	}
}

/** For each command: what it may be given, and what must hold if it exits with 0. */
const commands = {
	live: {operands: [[list]], expect: expectSolved},
	solve: {operands: [[list]], expect: expectSolved},
	batch: {
		operands: [['lists', 'answers']],
		expect: async (t, call) => expectValid(t, call, call.place.read('answers/output1.txt')),
	},
	check: {
		operands: [
			[sample('example.txt'), 'valid.txt'],
			[sample('example.txt'), 'broken.txt'],
			[list, 'valid.txt'],
		],
		expect: (t, {operands}) => t.is(operands[1], 'valid.txt'),
	},
	inspect: {operands: [[list]], expect: (t, {stdout}) => t.notRegex(stdout, /^$|"error":/)},
	export: {
		operands: [[list], [list], [sample('example.txt'), 'valid.txt'], [sample('example.txt'), 'broken.txt']],
		async expect(t, call) {
			t.not(writtenBy(call), '');
			await (call.operands.length === 1 ? expectSolvable(t, call) : t.is(call.operands[1], 'valid.txt'));
		},
	},
	report: {
		operands: [['lists']],
		async expect(t, call) {
			const runs = call.place.read(`${call.flags.output ?? 'report'}/runs.csv`);
			t.like(parse(runs, {columns: true, bom: true}), [{solved: 'true'}]);
			await expectSolvable(t, call);
		},
	},
	compare: {operands: [[list], ['lists']], expect: (t, {stdout}) => t.regex(stdout, / [1-9]\d*\/\d|"valid":[1-9]/)},
};

const validAnswer = fs.readFileSync(sample('example-answer.txt'), 'utf8');

async function tryCommand(t, command, random) {
	const name = random.pick([...lists, ...shortLists]);
	const text = fs.readFileSync(sample(name), 'utf8');
	const place = scratch(t, {
		[list]: text,
		'valid.txt': validAnswer,
		'broken.txt': validAnswer.replace(/^\d+ \d+/, '19 0'),
	});
	fs.cpSync(sample('operators'), place.path('operators'), {recursive: true});
	const operands = random.pick(commands[command].operands);
	const drawn = drawFlags(command, random, text.match(/^\w+/gm));
	// An export of a saved answer refuses the flags of a search.
	const flags =
		command === 'export' && operands.length === 2 ? {...drawn, generations: undefined, jobs: undefined} : drawn;
	const line = [...(command === 'live' ? [] : [command]), ...operands, ...typed(flags)];
	try {
		const {code, stdout, stderr} = await place.call(...line);
		t.notRegex(stderr, /^\s+at /m);
		// An operator that is used as another kind throws, and its own message is quoted.
		t.notRegex(stderr.replace(/\.js, line \d+: threw .*/, ''), /\bundefined\b|\bNaN\b|\[object /);
		if (code === 0) {
			await commands[command].expect(t, {place, operands, flags, stdout});
		} else {
			t.true([1, 2].includes(code));
			t.not(stdout + stderr, '');
		}

		return code;
	} catch (error) {
		t.log(`with the words of ${name}: evocross ${line.join(' ')}`);
		throw error;
	}
}

for (const [seed, command] of everywhere.entries()) {
	test.serial(`${command} never crashes, and exits with 0 only for a right result`, async (t) => {
		const random = new Random(seed);
		const codes = [];
		// A test in which every draw is refused would show little, so it goes on until one is not.
		while (codes.length < draws / everywhere.length || (!codes.includes(0) && codes.length < draws)) {
			codes.push(await tryCommand(t, command, random)); // eslint-disable-line no-await-in-loop
		}

		t.true(codes.includes(0));
	});
}
