import test from 'ava';
import {scratch} from '../helpers/cli.js';

const farm = 'Farm words\n\nBaby sheep - lamb\nHome for horses - stable\nTotal: 2 words\n';

test('inspect shows each entry, each skipped line and the flags', async (t) => {
	const place = scratch(t, {'w.txt': farm});
	const [text, json, solved] = await Promise.all([
		place.call('inspect', 'w.txt'),
		place.call('inspect', 'w.txt', '--json'),
		place.call('solve', 'w.txt', '--polish', '0'),
	]);
	t.regex(
		text.stdout,
		/--columns 2,1\n.*1 .*skipped as a title: Farm words.*3 {2}lamb +Baby sheep\n.*5 .*skipped as a total/s,
	);
	t.like(JSON.parse(json.stdout), {
		entries: [{line: 3, word: 'lamb', clue: 'Baby sheep'}],
		skipped: [{line: 1, reason: 'a title'}],
	});
	t.true(solved.stderr.startsWith('w.txt: read 2 words with clues, word last: lamb ("Baby sheep")\n'));
});

test('inspect shows a list that is refused, with its text made safe', async (t) => {
	const {code, stdout} = await scratch(t, {'w.txt': 'cat\nh\u001Bat\nhen\n'}).call('inspect', 'w.txt');
	t.is(code, 2);
	t.regex(stdout, /1 {2}cat\n +2 {2}h\\u001bat .*no word/);
});

test('an answer saved under an older reading is told what has changed', async (t) => {
	const place = scratch(t, {
		'clues.txt': 'Baby sheep - lamb\nMale chicken - rooster\n',
		'clues.a': '1 0 0\n0 1 1\n',
		'total.txt': 'cat: A pet\nhat: Worn\nTotal: 2 words\n',
		'total.a': '2 0 0\n4 3 0\n2 2 1\n',
	});
	const [checked, exported, followed] = await Promise.all([
		place.call('check', 'clues.txt', 'clues.a'),
		place.call('export', 'total.txt', 'total.a'),
		place.call('check', 'clues.txt', 'clues.a', '--columns', '1,2'),
	]);
	t.regex(
		checked.stderr,
		/now read 2 words with clues, word last.*\n.*has "babysheep", "malechicken"; --columns 1,2 gives that reading/,
	);
	t.is(followed.code, 0);
	t.regex(exported.stderr, /line 3: "Total: 2 words" is now skipped as a total/);
});

test('--digits and --articles are in the answer’s comment, which export follows and check does not', async (t) => {
	const place = scratch(t, {'w.txt': 'CO2: Gas that plants take in\nthe ocean: Salt water\n'});
	await place.call('solve', 'w.txt', '--digits', '--articles', 'drop', '--polish', '0', '--output', 'a.txt');
	const [strict, loose, exported] = await Promise.all([
		place.call('check', 'w.txt', 'a.txt'),
		place.call('check', 'w.txt', 'a.txt', '--digits', '--articles', 'drop'),
		place.call('export', 'w.txt', 'a.txt', '--format', 'ipuz', '--output', '-'),
	]);
	t.true(place.read('a.txt').startsWith('# evocross --digits --articles drop\n'));
	t.like(strict, {code: 2});
	t.regex(strict.stderr, /made with --digits --articles drop;/);
	t.like(loose, {code: 0, stderr: 'w.txt: read 2 words with clues, word first: co2 ("Gas that plants take in")\n'});
	t.deepEqual(exported.stdout.match(/(?<="enumeration": ?")\d+/g).sort(), ['3', '5']);
});

test('export never overrules a reading flag to make an answer fit', async (t) => {
	const place = scratch(t, {'w.txt': 'Baby sheep - lamb\nMale chicken - rooster\n', 'a.txt': '1 0 0\n0 1 1\n'});
	const {code, stdout} = await place.call('export', 'w.txt', 'a.txt', '--columns', '2,1', '--format', 'txt');
	t.like({code, stdout}, {code: 1, stdout: ''});
});

test('solve gives one line for each kind of notice, and inspect gives them all', async (t) => {
	const faulty = Array.from({length: 50}, (_, place) => `r${place}d\n`).join('');
	const place = scratch(t, {'w.txt': `lamb\nbarn\n${faulty}`});
	const [solved, inspected] = await Promise.all([
		place.call('solve', 'w.txt', '--partial', '--polish', '0', '--sheet', '7'),
		place.call('inspect', 'w.txt', '--partial'),
	]);
	t.is(solved.code, 0);
	t.regex(
		solved.stderr,
		/^w.txt: --sheet 7 has no effect.*\nw.txt, line 3: left out.*\(50 like this.*\n(?!w.txt, line)/,
	);
	t.is(inspected.stderr.match(/left out/g).length, 50);
});
