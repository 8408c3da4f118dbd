// Whatever `export` offers must give a puzzle when it is added to the command as it is printed.
import fs from 'node:fs';
import test from 'ava';
import {benchList, root, scratch} from '../helpers/cli.js';
import {exportedWords, offersIn} from '../helpers/offers.js';

const standIn = (name) => fs.readFileSync(`${root}/test/lists/${name}`);
const wordsOf = (...numbers) =>
	numbers.flatMap((number) =>
		fs
			.readFileSync(benchList(`crowded/input${number}.txt`), 'utf8')
			.trim()
			.split('\n'),
	);
const hundred = [...new Set(wordsOf(19, 20))].slice(0, 100);
const pool = [...new Set(wordsOf(15, 16, 17, 18, 19, 20))];
const lines = (words, write = (word) => word) => words.map((word, place) => `${write(word, place)}\n`).join('');
const backwards = (word) => [...word].reverse().join('');

/** Each list with the offers that it must get. */
const cases = {
	'a long list with a long phrase': [standIn('lists-4/long-with-a-long-phrase.csv'), ['--partial']],
	'a short list with a long word': [
		lines([...hundred.slice(0, 9), 'pneumonoultramicroscopic']),
		['--size 24', '--partial'],
	],
	'a long list with a digit': [lines([...hundred, 'co2']), ['--digits --partial', '--partial']],
	'a pool': [lines(pool), ['--pick 20', '--partial']],
	'a pool of more lines than a list may have': [lines(pool).repeat(5), ['--pick 20', '--partial']],
	'a pool on one line with a stray tab': [`${pool.join(' ')}\tend\n`, ['--lines words --partial']],
	'words and clues in two alphabets, parted by a space': [
		lines(
			['дом house', 'школа school', 'книга book', 'дерево tree', 'море sea', 'рука hand'],
			(text, place) => `${place + 1}. ${text}`,
		),
		['--columns 1,2'],
	],
	'a pool of numbers': [lines(pool, (word, place) => `${word}${place}`), ['--digits --pick 20', '--digits --partial']],
	'a long list that is in doubt': [
		lines(hundred, (word) => `${word}\t${backwards(word)}`),
		['--columns 2,1 --partial'],
	],
	'tables side by side': [standIn('lists-4/side-by-side.csv'), ['--columns 6,7']],
	'a workbook with two sheets': [standIn('office/sheets.xlsx'), ["--sheet 'Sea life'"]],
	'another code page': [standIn('lists/polish-1250.txt'), ['--encoding windows-1250']],
};

for (const [name, [list, expected]] of Object.entries(cases)) {
	test(`each offer for ${name} gives a puzzle`, async (t) => {
		const place = scratch(t, {list});
		const command = ['export', 'list', '--format', 'ipuz', '--polish', '0', '--generations', '150'];
		const {stderr} = await place.call(...command, '--seed', '1');
		const offers = offersIn(stderr);
		const printed = offers.map(({text}) => text);
		t.deepEqual(
			expected.filter((text) => !printed.includes(text)),
			[],
			`${stderr}`,
		);
		const results = await Promise.all(offers.map(async ({flags}) => place.call(...command, '--seed', '2', ...flags)));
		for (const [place, {code, stdout, stderr}] of results.entries()) {
			t.is(code, 0, `${printed[place]}: ${stderr}`);
			t.true(exportedWords(stdout) > 2);
		}
	});
}

test('nothing is offered that would leave a sheet of two words', async (t) => {
	const place = scratch(t, {
		faults: lines(['cat', 'hat', 'a.b', 'c.d', 'e.f', 'g.h']),
		strangers: lines(['cat', 'hat', 'dog', 'jump', 'vex', 'fizz', 'sky']),
	});
	for (const {code, stderr} of await Promise.all(
		['faults', 'strangers'].map(async (list) => place.call('export', list)),
	)) {
		t.not(code, 0);
		t.deepEqual(offersIn(stderr), []);
	}
});

test('a long text that is no list is not offered as a pool', async (t) => {
	const place = scratch(t, {novel: 'It was a dark night and the rain fell on the roof of it\n'.repeat(1300)});
	const {stderr} = await place.call('export', 'novel');
	t.regex(stderr, /line 1: /);
	t.deepEqual(offersIn(stderr), []);
});

test('a refusal starts with what was read', async (t) => {
	const place = scratch(t, {
		long: standIn('lists-4/long-with-a-long-phrase.csv'),
		pool: lines(pool, (word) => `${word}: A clue`),
	});
	const [long, tooMany] = await Promise.all(['long', 'pool'].map(async (list) => place.call('export', list)));
	t.regex(long.stderr, /^long: read 150 words with clues.*washthechairs.*\nlong, line 151: /);
	t.regex(long.stderr, /--partial .* as fit/, 'it leaves out far more than the one phrase');
	t.regex(tooMany.stderr, new RegExp(`^pool: read over 200 words with clues.*${pool[0]}`));
});

test('export gives up on a list that is far too full, unless it is given a limit', async (t) => {
	// Children are quick to make on a small grid, so even a busy machine has had its try in time.
	const place = scratch(t, {list: lines(hundred.filter(({length}) => length <= 6).slice(0, 25))});
	const [early, limited] = await Promise.all(
		[[], ['--time-limit', '1.7']].map(async (limit) =>
			place.run('export', 'list', '--size', '10', '--seed', '1', ...limit),
		),
	);
	t.deepEqual([early.code, limited.code], [1, 1]);
	t.regex(early.stderr, /--partial.*a longer --time-limit may still work/);
	t.regex(limited.stderr, /found in 1\.7 s/);
	t.notRegex(limited.stderr, /may still work/);
});
