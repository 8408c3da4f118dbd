import test from 'ava';
import {benchList, sample, scratch} from '../helpers/cli.js';
import {wordsIn} from '../helpers/layouts.js';

const example = sample('example.txt');
const theme = ['photosynthesis', 'chlorophyll', 'respiration', 'mitochondria', 'membrane'];
const glossary = [...wordsIn(benchList('crowded/input20.txt')), ...theme].join('\n');

test('required words are in the answer under --partial and --pick, and check demands them', async (t) => {
	const place = scratch(t, {'words.txt': glossary});
	const solve = async (flags) => {
		const {stdout} = await place.call(...`solve words.txt --size 15 --seed 1 --polish 0 --json ${flags}`.split(' '));
		return JSON.parse(stdout).words.map(({word}) => word);
	};

	const required = `--require ${theme.join(',')}`;
	const [free, partial, picked] = await Promise.all([
		solve('--partial --output free.txt'),
		solve(`--partial ${required} --output kept.txt`),
		solve(`--pick 12 ${required}`),
	]);
	t.false(theme.every((word) => free.includes(word)));
	t.true(theme.every((word) => partial.includes(word) && picked.includes(word)));
	t.is(picked.length, 12);
	t.like(await place.call(...`check words.txt kept.txt --size 15 --partial ${required}`.split(' ')), {code: 0});
	const refused = await place.call(...`check words.txt free.txt --size 15 --partial ${required}`.split(' '));
	t.is(refused.code, 1);
	t.regex(refused.stderr, /it leaves out "\w+", which is required/);
	t.notRegex(refused.stderr, /older reading/);
});

for (const [flags, code, message] of [
	['--partial --require stoen', 2, /^--require: "stoen" is not in the list; the nearest is "Stone"/m],
	['--pick 2 --require stone,note,tent', 2, /--require: names 3 words, more than --pick 2/],
	['--partial --size 5 --require stone,tenants', 2, /--require: "tenants" has 7 letters/],
	['--partial --require fizz', 1, /impossible: the required "fizz" shares no letter/],
	['--pick 3 --require stone,fizz', 1, /impossible: no shared letters link the required "fizz" to "stone"/],
	['--pick 2 --require tent,oxo', 1, /impossible: with only the required "tent", "oxo"/],
	[
		'--partial --require tent,oxo --generations 0',
		1,
		/in 0 generations .* Would not join: (?:tent|oxo).*\. Try more --generations/,
	],
]) {
	test(`${flags} fails, and names the word`, async (t) => {
		const result = await scratch(t, {'words.txt': 'Stone\nnote\ntent\ntenants\nfizz\noxo\n'}).call(
			...`solve words.txt ${flags}`.split(' '),
		);
		t.like(result, {code, stdout: ''});
		t.regex(result.stderr, message);
	});
}

test('--generations stops there, with a crossword or without', async (t) => {
	const place = scratch(t);
	const valid = await place.call('solve', example, '--generations', '25', '--json');
	t.like(JSON.parse(valid.stdout), {valid: true, generations: 25});
	const failed = await place.call('solve', example, '--generations', '3', '--preset', 'textbook');
	t.like(failed, {code: 1, stdout: ''});
	t.regex(failed.stderr, /no valid crossword found in 3 generations.*more --generations/);
});

test('a preset is its flags, and gives way to any that are given', async (t) => {
	const layoutUnder = async (flags) => {
		const {stdout} = await scratch(t).call(
			'solve',
			example,
			...`--seed 1 --generations 20 --json ${flags}`.trim().split(' '),
		);
		return JSON.parse(stdout).words;
	};

	const spelledOut = '--population 100 --selection tournament:3 --crossover one-point --mutation blind --no-restarts';
	t.deepEqual(await layoutUnder('--preset textbook'), await layoutUnder(`${spelledOut} --elite 1`));
	t.deepEqual(await layoutUnder('--elite 0 --preset textbook'), await layoutUnder(spelledOut));
	t.deepEqual(await layoutUnder('--preset tuned'), await layoutUnder(''));
});

test('the command that repeats a run has its operators', async (t) => {
	const {stderr} = await scratch(t).call(
		'export',
		example,
		'--no-restarts',
		'--selection',
		'tournament:5',
		'--polish',
		'0',
	);
	t.regex(stderr, /repeat this with: .* --no-restarts --selection tournament:5$/m);
});
