import test from 'ava';
import {parse} from 'csv-parse/sync';
import {parseHTML} from 'linkedom';
import {scratch} from '../helpers/cli.js';

const rowsOf = (csv) => parse(csv, {columns: true, bom: true});

test('the 100 bundled lists are all solved, repeatably, and the table is their mean', async (t) => {
	const place = scratch(t);
	const flags = ['--seed', '1', '--polish', '5'];
	const [{code, stdout}] = await Promise.all([
		place.run('report', ...flags),
		place.call('report', '--output', 'again', ...flags),
	]);
	t.is(code, 0);
	const [rows, again] = ['report', 'again'].map((folder) =>
		rowsOf(place.read(`${folder}/runs.csv`)).map(({milliseconds, millisecondsToValid, ...row}) => row),
	);
	t.deepEqual(rows, again);
	t.is(rows.filter(({solved}) => solved === 'true').length, 100);
	t.is(new Set(rows.map(({words}) => words)).size, 16);

	const fives = rows.filter(({words}) => words === '5');
	const [, solved, finalMean] = stdout.split('\n')[2].trim().split(/ +/);
	t.is(solved, '7/7');
	t.true(Math.abs(finalMean - fives.reduce((sum, row) => sum + Number(row.finalMeanFitness), 0) / 7) < 0.006);

	t.deepEqual(place.list('report'), [
		'crossings.svg',
		'fitness-by-generation.svg',
		'fitness.svg',
		'generations.csv',
		'generations.svg',
		'index.html',
		'runs.csv',
		'solved.svg',
		'time.svg',
	]);
	t.regex(place.read('report/time.svg'), /^<svg [^>]*xmlns=.*Time \(ms\)/s);
	t.is(parseHTML(place.read('report/index.html')).document.querySelectorAll('figure > svg').length, 6);
	t.notRegex(place.read('report/index.html'), /NaN|undefined|src=|href="(?!runs.csv|generations.csv)/);
});

test('the released columns keep their places, and new ones come after them', async (t) => {
	const released = {
		'runs.csv':
			'file,words,seed,solved,generations,milliseconds,generationsToValid,millisecondsToValid,finalMeanFitness,finalBestFitness,answerFitness,crossings,area,error,placed,grid,cause',
		'generations.csv':
			'file,words,seed,generation,children,best,mean,kept,outside,clash,uncrossed,overlap,touching,disconnected,crossings',
	};
	const place = scratch(t, {'in/input1.txt': 'cat\nhat\n'});
	await place.call('report', 'in', '--polish', '0');
	for (const [file, header] of Object.entries(released)) {
		const columns = header.split(',');
		const [row] = rowsOf(place.read(`report/${file}`));
		t.deepEqual(Object.keys(row).slice(0, columns.length), columns);
	}
});

test('unsolved and unreadable lists are counted, and their names stay text', async (t) => {
	const place = scratch(t, {'in/good.txt': 'cat\nhat\n', 'in/=1+1,<b>.txt': 'cat\ndog\n', 'in/bad.txt': 'c4t\nhat\n'});
	const {code, stdout} = await place.call('report', 'in', '--polish', '0');
	t.is(code, 2);
	t.regex(stdout, /^ +2 +1\/2 /m);
	t.deepEqual(
		rowsOf(place.read('report/runs.csv')).map(({file, solved}) => [file, solved]),
		[
			["'=1+1,<b>.txt", 'false'],
			['bad.txt', 'false'],
			['good.txt', 'true'],
		],
	);
	t.true(place.read('report/runs.csv').startsWith('\uFEFFfile,'));
	const {document} = parseHTML(place.read('report/index.html'));
	t.regex(document.querySelector('p').textContent, /^1 of 3 lists solved/);
	t.regex(document.querySelector('li').textContent, /^=1\+1,<b>\.txt: impossible: /);
});

test('a list that is solved only by leaving words out is marked as such', async (t) => {
	const place = scratch(t, {'in/some.txt': 'cat\nhat\ndog\n', 'in/all.txt': 'cat\nhat\n'});
	const {stderr} = await place.call('report', 'in', '--partial', '--seed', '1', '--polish', '0');
	t.regex(stderr, /^Words were left out of 1 solved list\./m);
	t.regex(place.read('report/index.html'), /Words were left out of 1 solved list\./);
});

test('failures get one line for each kind, and the files keep the cause of each list', async (t) => {
	const easy = Object.fromEntries([...'abcde'].map((name) => [`in/${name}.txt`, 'otter\nstoat\ntoad\nheron\ntrout\n']));
	const place = scratch(t, {...easy, 'in/x.txt': 'cat\ndog\n'});
	const {code, stderr} = await place.call('report', 'in', '--preset', 'student', '--generations', '4', '--seed', '1');
	t.is(code, 1);
	const lines = stderr.split('\n').filter((line) => line.includes('.txt'));
	t.is(lines.length, 2);
	t.regex(lines[0], /^5 lists \(a\.txt, b\.txt, c\.txt and 2 more\): no valid .* 4 generations\..* solves these lists/);
	t.regex(lines[1], /^x\.txt: impossible: .*"/);
	t.regex(rowsOf(place.read('report/runs.csv'))[4].cause, /^no valid .* The best has \d+ violations/);
	t.regex(place.read('report/index.html'), /e\.txt: no valid .* The best has \d+ violations/);
});

test('a plot that needs a solved list says so when there is none', async (t) => {
	const place = scratch(t, {'in/a.txt': 'cat\ndog\n'});
	await place.call('report', 'in', '--seed', '1');
	const explained = place.list('report').filter((name) => place.read(`report/${name}`).includes('No list was solved'));
	t.deepEqual(explained, ['crossings.svg', 'generations.svg', 'index.html', 'time.svg']);
});

test('report and compare name a list that they leave out, as batch does', async (t) => {
	const names = ['input1.txt', 'input_6.txt', 'output1.txt', 'input1-answer.txt'];
	const place = scratch(t, Object.fromEntries(names.map((name) => [`in/${name}`, 'cat\nhat\n'])));
	for (const line of ['batch in', 'report in', 'compare in --vary elite=0,1 --runs 1 --jobs 1']) {
		const {stderr} = await place.call(...line.split(' '), '--polish', '0'); // eslint-disable-line no-await-in-loop
		t.deepEqual(stderr.match(/\w+\.txt/g), ['input_6.txt', 'inputN.txt'], `${line}`);
	}
});
