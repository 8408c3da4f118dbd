import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';

const example = sample('example.txt');
const linesOf = (stdout) =>
	stdout
		.trim()
		.split('\n')
		.map((line) => ({...JSON.parse(line), milliseconds: 0}));

test('it prints each value’s figures, and a sentence against the first', async (t) => {
	const {stdout, code} = await scratch(t).call('compare', example, '--vary', 'mutation=rebuild,move', '--seed', '1');
	t.is(code, 0);
	t.regex(stdout, /^rebuild +30\/30(?: +\d+){3} to \d+(?: +\d+\.\d){2}$/m);
	t.regex(stdout, /^mutation move against rebuild: the typical run needs .* children \(.* to .*\), but rare/m);
});

test('quick runs with no failure among them are not called better on average', async (t) => {
	// Over 600 seeds, the small population needs more children on average.
	const flags = '--preset textbook --mutation move --vary population=200,16 --seed 301 --runs 15 --json'.split(' ');
	const {stdout} = await scratch(t).call('compare', sample('kitchen.txt'), ...flags);
	const [, small] = linesOf(stdout);
	t.like(small, {valid: 15, verdict: 'unclear', typical: {verdict: 'better'}});
	t.true(small.interval[0] < 1.67 && small.interval[1] > 1.67);
});

test('the gain from crossover under the tuned preset is told', async (t) => {
	const flags = ['--vary', 'crossover-rate=0,0.9', '--seed', '1', '--polish', '0', '--json'];
	const {stdout} = await scratch(t).call('compare', sample('evolution.txt'), ...flags);
	const [, {typical}] = linesOf(stdout);
	t.is(typical.verdict, 'better');
	t.true(typical.ratio > 0.6 && typical.ratio < 0.9);
});

test('a seed repeats everything but the times, on any number of threads', async (t) => {
	const place = scratch(t);
	const flags = ['--vary', 'mutation=rebuild,blind,rebuild', '--runs', '8', '--budget', '500', '--seed', '5', '--json'];
	const one = await place.call('compare', example, ...flags, '--jobs', '1');
	const two = await place.call('compare', example, ...flags, '--jobs', '2');
	t.deepEqual(linesOf(one.stdout), linesOf(two.stdout));
	t.like(linesOf(one.stdout), [
		{value: 'rebuild', runs: 8, valid: 8, verdict: 'unclear', baseline: true},
		{value: 'blind', runs: 8, valid: 0, verdict: 'worse', children: {median: null}},
		{value: 'rebuild', verdict: 'unclear', ratio: 1},
	]);
});

test('a folder gives a page and a row for every run, and names a bad list', async (t) => {
	const place = scratch(t, {
		'lists/=a.txt': 'stone\nnote\ntent\n',
		'lists/b.txt': 'zoo\ngoal\n',
		'lists/c.txt': 'cat\nhat\ntub\n',
	});
	const {stderr, code} = await place.call(
		'compare',
		'lists',
		'--vary',
		'restarts=yes,no',
		'--runs',
		'3',
		'--output',
		'out',
	);
	t.is(code, 1);
	t.regex(stderr, /c\.txt: impossible/);
	t.deepEqual(place.list('out'), ['fitness.svg', 'generations.csv', 'index.html', 'runs.csv', 'solved.svg']);
	const rows = place.read('out/runs.csv').trim().split('\r\n');
	t.is(rows.length, 1 + 2 * 2 * 3);
	t.regex(rows[1], /^restarts,yes,'=a\.txt,\d+,true,/);
	t.regex(
		place.read('out/index.html'),
		/restarts no against yes: no clear difference.*middle half.*Share of runs solved/s,
	);
});

test('with no valid run, nothing is called settled', async (t) => {
	const result = await scratch(t).call(
		'compare',
		example,
		'--preset',
		'textbook',
		'--vary',
		'elite=1,0',
		'--generations',
		'2',
		'--runs',
		'2',
	);
	t.is(result.code, 1);
	t.regex(result.stdout, /neither found a valid crossword.*only with 6 runs or more/s);
	t.regex(result.stderr, /at most 300 children.*no run found a crossword.*larger --generations/s);
});

for (const [flags, message] of [
	['', /needs --vary FLAG=A,B/],
	['--vary elite=1', /2 to 6 values/],
	['--vary elit=0,1', /did you mean elite\?/],
	['--vary elite=0,16', /no room for a child in a population of 16/],
	['--vary selection=roulette,rank', /--selection takes one of .*, not "rank"/],
	['--vary elite=0,1 --elite 2', /--elite is varied/],
	['--vary elite=0,1 --partial', /--pick N sets a goal/],
	['--vary elite=0,1 --time-limit 1', /--time-limit does not go with compare/],
	['--vary population=16,1000 --budget 500', /less than one population of 1000/],
]) {
	test(`refuses compare ${flags}`, async (t) => {
		const {stderr, code} = await scratch(t).call('compare', example, ...(flags.match(/\S+/g) ?? []));
		t.is(code, 2);
		t.regex(stderr, message);
	});
}

test('more runs are not advised for --polish, which cannot change the children', async (t) => {
	const {stdout} = await scratch(t).call('compare', example, '--vary', 'polish=0,2', '--runs', '6', '--seed', '1');
	t.regex(stdout, /compare the crossings and the time/);
	t.notRegex(stdout, /more --runs/);
});

test('where runs fail on several lists, the crossings come with a warning', async (t) => {
	const place = scratch(t, {'in/a.txt': 'cat\nhat\n', 'in/b.txt': 'otter\nstoat\ntoad\nheron\ntrout\nnewt\n'});
	const flags = ['--vary', 'mutation=rebuild,blind', '--runs', '2', '--budget', '64', '--seed', '1'];
	const {stdout} = await place.call('compare', 'in', ...flags);
	t.regex(stdout, /^Crossings: .* may be on different lists/m);
});

test('a list that is impossible for one value only is compared, and that value fails at the full budget', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\ndog\n'});
	const flags = ['--vary', 'pick=2,3', '--runs', '6', '--budget', '500', '--seed', '1', '--jobs', '1', '--json'];
	const {code, stdout} = await place.call('compare', 'w.txt', ...flags);
	t.is(code, 0);
	t.like(linesOf(stdout), [{valid: 6}, {valid: 0, verdict: 'worse'}]);
});
