// `grade` and `check-fitness`. Most programs here are JavaScript, which every machine that runs the tests has.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import process from 'node:process';
import test from 'ava';
import {parse} from 'csv-parse/sync';
import {sample, scratch} from '../helpers/cli.js';
import {java, python, withEnoughTime, withPs} from '../helpers/programs.js';
import {until} from '../helpers/until.js';

const lists = {'in/input1.txt': 'zoo\ngoal\n', 'in/input2.txt': 'cat\ncup\n'};
const answers = ['0 2 1\n2 1 0\n', '5 5 0\n5 5 1\n'];
const prelude = `const fs = require('fs'), answers = ${JSON.stringify(answers)};
const put = (file, text) => { fs.mkdirSync(require('path').dirname(file), {recursive: true}); fs.writeFileSync(file, text); };
const solve = (n, text = answers[n - 1]) => put('outputs/output' + n + '.txt', text);
const hang = () => setInterval(() => {}, 1000);\n`;

const withPrograms = (t, programs) =>
	scratch(t, {...lists, ...Object.fromEntries(Object.entries(programs).map(([name, code]) => [name, prelude + code]))});

const recordsIn = (stdout) =>
	stdout
		.trimEnd()
		.split('\n')
		.map((line) => JSON.parse(line));

function isAlive(pid) {
	const {stdout} = spawnSync('ps', ['-o', 'stat=', '-p', pid], {encoding: 'utf8'});
	return /^\s*[^Z\s]/.test(stdout);
}

test('each program of a class gets its count and its cause', async (t) => {
	const cases = {
		'a b/right.cjs': ['solve(1); solve(2)', 2, /^$/],
		'noisy.cjs': ['fs.readFileSync(0); process.stdout.write(Buffer.alloc(3e6, 0xff)); solve(1); solve(2)', 2, /^$/],
		'crash.cjs': ['solve(1); null.x', 1, /crashed.*TypeError/],
		'folder.cjs': ['fs.writeFileSync("outputs/output1.txt", "")', 0, /crashed.*ENOENT.*outputs/],
		'syntax.cjs': ['if (', 0, /did not compile/],
		'nothing.cjs': ['', 0, /wrote nothing/],
		'elsewhere.cjs': ['put("../output/output1.txt", answers[0])', 0, /somewhere else: \.{2}(?:\/output){2}1.txt/],
		'numbers.cjs': ['solve(1, answers[1]); solve(2, answers[0])', 0, /output1.txt is the answer to input2.txt/],
		'zero.cjs': ['solve(0, answers[0]); solve(1, answers[1])', 0, /output0.txt is the answer to input1.txt/],
		'format.cjs': [String.raw`solve(1, "0 2 1 zoo\n2 1 0 goal\n"); solve(2)`, 1, /format.*crossword itself is valid/],
		'swap.cjs': [String.raw`solve(1, "2 0 1\n1 2 0\n"); solve(2)`, 1, /rows and columns swapped/],
		'binary.cjs': ['solve(1, Buffer.from([0, 200, 7, 9, 9, 9, 9, 9])); solve(2)', 1, /output1.txt: .*binary/],
	};
	const place = withPrograms(t, Object.fromEntries(Object.entries(cases).map(([name, [code]]) => [name, code])));
	const {code, stdout} = await place.call('grade', ...Object.keys(cases), '--inputs', 'in', '--json', '--jobs', '2');
	t.is(code, 1);
	const records = recordsIn(stdout);
	t.deepEqual(
		records.map(({program}) => program),
		Object.keys(cases),
	);
	for (const {program, passed, lists, problem = ''} of records) {
		t.deepEqual([passed, lists], [cases[program][1], 2], `${program}`);
		t.regex(problem, cases[program][2]);
	}
});

test('--output keeps answers, logs and a table, and no answer of an earlier run', async (t) => {
	const place = withPrograms(t, {
		'ann/main.cjs': 'console.log("hello"); solve(1); solve(2)',
		'bo/main.cjs': 'solve(2)',
	});
	fs.cpSync(place.path('in/input1.txt'), place.path('kept/bo-main-cjs/outputs/output1.txt'));
	await place.call('grade', 'ann/main.cjs', 'bo/main.cjs', '--inputs', 'in', '--output', 'kept');
	t.like(parse(place.read('kept/grades.csv'), {columns: true, bom: true}), [
		{program: 'ann/main.cjs', passed: '2', lists: '2', folder: 'ann-main-cjs', 'input1.txt': '1'},
		{passed: '1', 'input1.txt': '0', 'input2.txt': '1'},
	]);
	t.is(place.read('kept/ann-main-cjs/log.txt'), 'hello\n');
	t.like(await place.call('check', 'in', 'kept/ann-main-cjs/outputs'), {code: 0});
	t.deepEqual(place.list('kept/bo-main-cjs/outputs'), ['output2.txt']);
});

test('programs whose names give one folder name get a folder each', async (t) => {
	const place = withPrograms(t, {'a-b.cjs': 'solve(1)', 'A/b.cjs': 'solve(2)'});
	await place.call('grade', 'a-b.cjs', 'A/b.cjs', '--inputs', 'in', '--output', 'kept');
	const rows = parse(place.read('kept/grades.csv'), {columns: true, bom: true});
	t.not(rows[0].folder.toLowerCase(), rows[1].folder.toLowerCase());
	t.deepEqual(
		rows.map(({folder}) => place.list(`kept/${folder}/outputs`)),
		[['output1.txt'], ['output2.txt']],
	);
});

test('the table of a class is not lost to a later run of other programs', async (t) => {
	const place = withPrograms(t, {'a, b.cjs': '', '=c.cjs': ''});
	const grade = async (...programs) => place.call('grade', ...programs, '--inputs', 'in', '--output', 'kept');
	t.like(await grade('=c.cjs'), {code: 1});
	t.like(await grade('a, b.cjs', '=c.cjs'), {code: 1});
	const table = place.read('kept/grades.csv');
	t.like(await grade('=c.cjs'), {code: 2});
	t.is(place.read('kept/grades.csv'), table);
	t.like(await grade('=c.cjs', 'a, b.cjs'), {code: 1});
});

test('a list that no program can pass is named, and one passed list of two is exit 1', async (t) => {
	const place = withPrograms(t, {'p.cjs': 'solve(1)'});
	fs.writeFileSync(place.path('in/input2.txt'), 'cat\ndog\n');
	const {code, stderr} = await place.call('grade', 'p.cjs', '--inputs', 'in');
	t.is(code, 1);
	t.deepEqual(stderr.match(/input\d(?=.txt: no program can)/g), ['input2']);
});

test('a verdict is shown while the program runs, and the last state of a file is what counts', async (t) => {
	const place = withPrograms(t, {
		'p.cjs':
			'solve(1); solve(2); setInterval(() => fs.existsSync(process.env.GO) && process.exit(solve(1, "Fail")), 20)',
	});
	const {stdout, code} = await place.shell(
		'set -o pipefail; GO=$PWD/go evocross grade p.cjs --inputs in | { read -r first; echo "$first"; touch go; cat; }',
	);
	t.is(code, 1);
	t.regex(stdout, /^pass +input1.txt.*\nFAIL +input1.txt.*\n1 of 2/s);
});

const family = (t, ending) => {
	const place = withPrograms(t, {});
	const code = `const start = (detached) => require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 1e5)'], {detached, stdio: 'inherit'}).pid;
		solve(1); put(${JSON.stringify(place.path('facts'))}, JSON.stringify({pids: [process.pid, start(false), start(true)], folder: process.cwd()})); ${ending}`;
	fs.writeFileSync(place.path('p.cjs'), prelude + code);
	const isGone = () => {
		const {pids, folder} = JSON.parse(place.read('facts'));
		return !pids.some((pid) => isAlive(pid)) && !fs.existsSync(folder);
	};

	return {place, isGone};
};

withPs(
	'the limit ends a program that prints and writes without end, and its children; its answers count',
	async (t) => {
		const {place, isGone} = family(t, 'setInterval(() => { console.log("x".repeat(1e6)); solve(2, "Fail"); }, 5)');
		const {stdout} = await withEnoughTime(
			async (limit) => place.call('grade', 'p.cjs', '--inputs=in', `--time-limit=${limit}`, '--json', '--output=kept'),
			() => place.read('kept/p-cjs/log.txt').includes('left out'),
		);
		t.like(JSON.parse(stdout), {passed: 1});
		t.true(place.read('kept/p-cjs/log.txt').length < 400_000);
		await until(isGone);
	},
);

for (const signal of ['SIGINT', 'SIGHUP']) {
	withPs(`${signal} leaves no process and no folder behind`, async (t) => {
		const {place, isGone} = family(t, 'hang()');
		const {child, done} = place.start('grade', 'p.cjs', '--inputs', 'in');
		await until(() => place.list().includes('facts') && place.read('facts').endsWith('}'));
		child.kill(signal);
		const ended = await done;
		t.true(ended.signal === signal || ended.code > 128);
		await until(isGone);
	});
}

test('what cannot be run is refused before anything is', async (t) => {
	const place = withPrograms(t, {'p.cjs': '', 'p.rb': '', 'p.py': ''});
	const cases = [
		[['gone.py'], /gone.py: no such file/],
		[['p.cjs', 'p.rb'], /p.rb .*--with/],
		[['p.py', '--with', 'no-such-python'], /no-such-python: not found/],
		[['p.py', '--with', process.execPath], /cannot run p.py/],
		[['p.cjs', '--size', '10'], /--size does not go with grade/],
	];
	const results = await Promise.all(cases.map(async ([words]) => place.call('grade', ...words)));
	for (const [index, {code, stderr}] of results.entries()) {
		t.is(code, 2);
		t.regex(stderr, cases[index][1]);
	}
});

test('the default lists can all be solved, and a list may have a new command’s name', async (t) => {
	const place = scratch(t, {grade: 'zoo\ngoal\n', 'check-fitness': 'zoo\ngoal\n'});
	t.like(await place.call('batch', sample('grade'), 'out', '--seed', '1', '--polish', '0', '--jobs', '1'), {code: 0});
	t.like(await place.call('grade', '--polish', '0'), {code: 0});
	t.like(await place.call('check-fitness', '--polish', '0'), {code: 0});
});

const replying = (body) => `for (const line of require('fs').readFileSync(0, 'utf8').trim().split('\\n')) { ${body} }`;

test('check-fitness exits with 1 for a wrong test, whatever else the program prints', async (t) => {
	const place = scratch(t, {'p.cjs': replying(String.raw`console.log('is it true?\n7\n TRUE \r')`)});
	const {code, stdout} = await place.call('check-fitness', 'p.cjs');
	t.is(code, 1);
	t.regex(stdout, /^It accepts (\S+) of \1 /);
});

test('check-fitness exits with 2 for a program that fails, and prints no findings', async (t) => {
	const {code, stdout, stderr} = await scratch(t, {'p.cjs': replying('console.log(0)')}).call('check-fitness', 'p.cjs');
	t.deepEqual([code, stdout], [2, '']);
	t.regex(stderr, /stop test/);
});

python('the sample in Python agrees with the rules', async (t) => {
	const {code, stderr} = await scratch(t).call('check-fitness', sample('check-fitness/stop_test.py'));
	t.is(code, 0);
	t.regex(stderr, /Python 3\.\d/);
});

python('Python is told to create outputs/, and not to wait for the keyboard', async (t) => {
	const place = scratch(t, {...lists, 'a.py': 'open("outputs/output1.txt", "w")', 'b.py': 'input()'});
	await place.call('grade', 'a.py', 'b.py', '--inputs', 'in', '--output', 'kept');
	t.regex(place.read('kept/a-py/verdicts.txt'), /FileNotFoundError.*create the folder outputs/s);
	t.regex(place.read('kept/b-py/verdicts.txt'), /EOFError.*typed input/s);
});

java('the sample in Java agrees with the rules', async (t) => {
	t.like(await scratch(t).call('check-fitness', sample('check-fitness/StopTest.java')), {code: 0});
});

java('Java may have a package, several classes and another name than its file', async (t) => {
	const program = `package assignment2.students;
		import java.nio.file.*;
		class Helper { static String[] answers = {${answers.map((answer) => JSON.stringify(answer)).join(', ')}}; }
		public class Solution { public static void main(String[] a) throws Exception {
			Files.createDirectory(Path.of("outputs"));
			for (int n = 1; n <= 2; n++) Files.writeString(Path.of("outputs/output" + n + ".txt"), Helper.answers[n - 1]);
		} }`;
	const faulty = {'Bad.java': 'public class Other { int x = ""; }', 'NoMain.java': 'class NoMain {}'};
	const place = scratch(t, {...lists, 'Ann Lee.java': program, ...faulty});
	const {stdout} = await place.call(
		'grade',
		'Ann Lee.java',
		...Object.keys(faulty),
		'--inputs=in',
		'--json',
		'--jobs=2',
	);
	const [right, bad, noMain] = recordsIn(stdout);
	t.is(right.passed, 2);
	t.regex(bad.problem, /did not compile: Bad.java:1:/);
	t.regex(noMain.problem, /no class has .* main/);
});
