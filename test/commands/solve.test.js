import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import test from 'ava';
import {check} from '../../source/crossword/check.js';
import {parseAnswer} from '../../source/answers/answer.js';
import {root, sample, scratch} from '../helpers/cli.js';
import {exampleWords} from '../helpers/layouts.js';

const example = sample('example.txt');
const quick = ['--seed', '3', '--polish', '20'];
// Two-letter words can only make a staircase, and this many do not fit; no proof covers that.
const hopeless = 'ab\nba\n'.repeat(100);

test('solve prints a valid answer, and its seed on stderr', async (t) => {
	const {code, stdout, stderr} = await scratch(t).run('solve', example);
	t.is(code, 0);
	t.regex(stdout, /^(?:\d+ \d+ [01]\n){10}$/);
	t.true(check(parseAnswer(Buffer.from(stdout), exampleWords).layout).valid);
	t.regex(stderr, /seed \d+/);
});

test('a file, stdin, --output and the view without a terminal give one answer', async (t) => {
	const place = scratch(t, {'words.txt': `${exampleWords.slice(0, 8).join('\r\n')}\r\nwidow wine`});
	const [file, piped, plain] = await Promise.all([
		place.call('solve', example, ...quick),
		place.shell(`cat words.txt | evocross solve - ${quick.join(' ')}`),
		place.run(...quick),
		place.call('solve', example, '--output', 'new/a.txt', ...quick),
	]);
	t.deepEqual([piped.stdout, plain.stdout, place.read('new/a.txt')], [file.stdout, file.stdout, file.stdout]);
	t.regex(piped.stderr, /stdin, line 9: read "widow wine" as 2 words/);
});

test('--json has the fields of the contract', async (t) => {
	const {stdout} = await scratch(t).call('solve', sample('animals.txt'), '--json', ...quick);
	const result = JSON.parse(stdout);
	t.deepEqual(Object.keys(result), [
		'valid',
		'seed',
		'generations',
		'milliseconds',
		'crossings',
		'area',
		'violations',
		'words',
	]);
	t.deepEqual(result.violations, {
		outside: 0,
		clash: 0,
		uncrossed: 0,
		overlap: 0,
		touching: 0,
		disconnected: 0,
	});
	t.deepEqual(Object.keys(result.words[0]), ['word', 'row', 'column', 'direction', 'clue']);
	t.like(result, {valid: true, seed: 3, crossings: check(result.words).crossings});
});

test('when time runs out nothing is written, and the words left over are named', async (t) => {
	const place = scratch(t, {'w.txt': hopeless, 'a.txt': 'old'});
	const {code, stdout, stderr} = await place.run('solve', 'w.txt', '--time-limit', '0.05', '--output', 'a.txt');
	t.deepEqual([code, stdout, place.read('a.txt')], [1, '', 'old']);
	t.regex(stderr, /no valid crossword found in 0.05 s .* Would not join: (?:ab|ba), .*Try /);
	t.regex(stderr, /older a.txt stays/);
	t.notRegex(stderr, /impossible/);
});

test('reaching the time limit with a valid crossword is success', async (t) => {
	const {code} = await scratch(t, {'w.txt': 'cat\nhat\n'}).call(
		'solve',
		'w.txt',
		'--time-limit',
		'0.2',
		'--polish',
		'1000000000',
	);
	t.is(code, 0);
});

test('an impossible list exits 1 with the proof, and still gives JSON', async (t) => {
	const {code, stdout, stderr} = await scratch(t, {'w.txt': 'cat\nhat\nfizz\n'}).call('solve', 'w.txt', '--json');
	t.is(code, 1);
	t.like(JSON.parse(stdout), {valid: false, generations: 0});
	t.regex(stderr, /impossible: "fizz" shares no letter/);
});

const misuses = [
	[['solve'], /usage: evocross solve/],
	[['slove', 'w.txt'], /"slove" is not a command/],
	[['solve', 'nothing.txt'], /cannot read nothing.txt: no such file/],
	[['solve', '.'], /it is a folder/],
	[['solve', 'w.txt', '--sed', '1'], /unknown flag --sed/],
	[['solve', 'w.txt', '--seed'], /--seed takes a whole number/],
	[['solve', 'w.txt', '--seed', '-1'], /--seed takes a whole number/],
	[['solve', 'w.txt', '--seed', '1', '--seed', '2'], /only be set once/],
	[
		['solve', 'w.txt', '--population', '1', '--mutation-rate', '1.5', '--time-limit', '0'],
		/--population takes.*\n--mutation-rate takes.*\n--time-limit takes/,
	],
	[['solve', 'w.txt', '--format', 'svg'], /--format does not go with solve/],
	[['solve', 'w.txt', '--output', 'w.txt/a.txt'], /cannot write w.txt\/a.txt/],
	[['solve', 'w.txt', '--output', 'new/'], /names a folder/],
	[['solv'], /did you mean solve\?/],
	[['solve', 'w.txt', '--no-output'], /there is no --no-output/],
	[['solve', 'w.txt', '--json=yes'], /--json takes no value, not "yes"/],
	[['solve', 'w.txt', '--time-limit', '1', '--time-limit=2'], /--time-limit can only be set once/],
	[['batch'], /cannot read the folder inputs/],
];

for (const [arguments_, message] of misuses) {
	test(`exit 2 with a plain message: ${arguments_.join(' ')}`, async (t) => {
		const {code, stdout, stderr} = await scratch(t, {'w.txt': 'cat\nhat\n'}).call(...arguments_);
		t.deepEqual([code, stdout], [2, '']);
		t.regex(stderr, message);
		t.notRegex(stderr, /^\s+at /m);
	});
}

test('--help shows examples and --version the version', async (t) => {
	const place = scratch(t);
	const [help, version] = await Promise.all([place.call('solve', '--help'), place.run('--version')]);
	t.regex(help.stdout, /Examples\n {2}evocross/);
	t.is(version.stdout, `${JSON.parse(fs.readFileSync(`${root}package.json`)).version}\n`);
});

test('help is a command, and each command’s help has just its own flags', async (t) => {
	const place = scratch(t);
	const [all, view, byWord, byFlag] = await Promise.all([
		place.call('help'),
		place.call('help', 'view'),
		place.call('help', 'check'),
		place.call('check', '--help'),
	]);
	t.regex(all.stdout, /evocross batch.*--seed.*evocross help COMMAND.*evocross help view/s);
	t.true(all.stdout.split('\n').length <= 2 * 24);
	t.regex(view.stdout, /--population.*--hints.*--paused/s);
	t.deepEqual(
		(all.stdout + view.stdout).split('\n').filter((line) => line.length > 80),
		[],
	);
	t.deepEqual(byWord, byFlag);
	t.regex(byFlag.stdout, /--json.*Examples\n {2}evocross check/s);
	t.notRegex(byFlag.stdout, /--population|evocross batch/);
});

test('the spellings of flags that have always worked still do', async (t) => {
	const place = scratch(t, {help: 'cat\nhat\n'});
	const {stdout} = await place.call('help', '--timeLimit=5', '--no-json', '--paused=false');
	t.regex(stdout, /^(?:\d+ \d+ [01]\n){2}$/);
});

test('control characters in a word or file name never reach the terminal', async (t) => {
	const name = 'a\u001B[2J\u009B.txt';
	const {stderr} = await scratch(t, {[name]: 'cat\nha\u0007t\n'}).call('solve', name);
	t.true(stderr.startsWith(String.raw`a\u001b[2J\u009b.txt, line 2: "ha\u0007t" has a control character`));
});

test('an endless stream is refused, fast or slow', async (t) => {
	const place = scratch(t);
	t.like(await place.shell('evocross solve /dev/zero'), {code: 2, stderr: '/dev/zero: is larger than 1 MB\n'});
	const {child, done} = place.start('solve', '-');
	child.stdin.write('cat\n'.repeat(201));
	const {stderr} = await done;
	t.regex(stderr, /more than 200 words/);
});

test('the answer to start from is an input, so it is not written over', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\n', 'a.txt': '1 0 0\n0 1 1\n'});
	t.like(await place.call('solve', 'w.txt', '--from', 'a.txt', '--output', './a.txt'), {code: 2});
	t.is(place.read('a.txt'), '1 0 0\n0 1 1\n');
});

test('advice holds under the user’s own limit, and names flags as they were typed', async (t) => {
	const adviceAfter = async (generations) => {
		const flags = ['--mutation', 'blind', '--no-restarts', '--generations', generations, '--seed', '1'];
		const {stderr} = await scratch(t).call('solve', sample('example.txt'), ...flags);
		return stderr.match(/--[a-z-]+/g);
	};

	t.deepEqual(await adviceAfter('20'), ['--mutation', '--no-restarts', '--generations', '--seed']);
	// The default algorithm needs more than one generation too.
	t.deepEqual(await adviceAfter('1'), ['--generations', '--seed']);
});
