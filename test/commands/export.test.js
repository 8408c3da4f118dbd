import test from 'ava';
import {sample, scratch} from '../helpers/cli.js';

const pair = [sample('example.txt'), sample('example-answer.txt')];

test('export writes each format, by flag or by the output’s ending', async (t) => {
	const place = scratch(t);
	const [html, txt] = await Promise.all([
		place.run('export', ...pair, '--title', 'Week 3'),
		place.run('export', ...pair, '--format', 'txt'),
		place.run('export', ...pair, '--output', 'a.ipuz'),
		place.run('export', ...pair, '--output', 'a.svg', '--blank'),
	]);
	t.regex(html.stdout, /<h1>Week 3<\/h1>/);
	t.regex(txt.stdout, /^ 4 {2}· · · · a · · c e m e t e r y /m);
	t.deepEqual(JSON.parse(place.read('a.ipuz')).dimensions, {width: 14, height: 13});
	t.regex(place.read('a.svg'), /^<svg /);
	t.notRegex(place.read('a.svg'), />[A-Z]<\/text>/);
});

test('export refuses an invalid answer, and will not overwrite the answer', async (t) => {
	const place = scratch(t, {'w.txt': 'cat\nhat\n', 'bad.txt': '0 0 0\n5 5 0\n', 'a.txt': '1 0 0\n0 1 1\n'});
	const {code, stdout, stderr} = await place.run('export', 'w.txt', 'bad.txt');
	t.deepEqual([code, stdout], [1, '']);
	t.regex(stderr, /rule 5, not crossed: "cat"/);
	t.like(await place.run('export', 'w.txt', 'a.txt', '--output', 'a.txt'), {code: 2});
	t.is(place.read('a.txt'), '1 0 0\n0 1 1\n');
});
