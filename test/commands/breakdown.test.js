// What `check-fitness` says of a program that does not reply to each layout. A few layouts are enough for that.
import process from 'node:process';
import test from 'ava';
import {ask} from '../../source/commands/check-fitness/ask.js';
import {explainBreakdown} from '../../source/commands/check-fitness/breakdown.js';
import {scratch} from '../helpers/cli.js';
import {python, withEnoughTime} from '../helpers/programs.js';

const probes = ['first', 'second', 'third', 'fourth'].map((line) => ({line}));

async function toldOf(t, command, timeLimit = 60) {
	const {folder} = scratch(t);
	const askAbout = async (some) => ask({command, folder}, some, timeLimit);
	const lines = await explainBreakdown(probes, await askAbout(probes), askAbout, timeLimit);
	return lines.join('\n');
}

const replying = (body, start = '') => [
	process.execPath,
	'--eval',
	`${start}; for (const line of fs.readFileSync(0, 'utf8').split('\\n').slice(0, -1)) { ${body} }`,
];

for (const [name, body, expected] of [
	['skips one layout', 'if (line !== "second") console.log(true)', /\n {2}second$/],
	['crashes on one layout', 'console.log(line !== "third" || null.x)', /TypeError.*\n {2}third$/s],
	['crashes on the first layout', 'null.x', /TypeError.*\n {2}first$/s],
	['replies twice', 'console.log(true); console.log(false)', /more than one/],
	['prints a label', 'console.log("Result:", true); console.log("done")', /"Result: true"/],
]) {
	test(`a program that ${name}`, async (t) => {
		t.regex(await toldOf(t, replying(body)), expected);
	});
}

test('the last reply needs no line end', async (t) => {
	const command = [process.execPath, '--eval', String.raw`process.stdout.write('true\nfalse')`];
	t.like(await ask({command, folder: '.'}, probes.slice(0, 2), 60), {replies: [true, false]});
});

test('a program that starts to solve is shown its first error, and no layout is blamed', async (t) => {
	const told = await toldOf(t, replying('', 'fs.mkdirSync("outputs"); fs.readFileSync("inputs/input1.txt")'));
	t.regex(told, /^It crashed.*ENOENT/);
	t.notRegex(told, /first/);
});

test('no layout is blamed for a hang if the replies before it were held back', async (t) => {
	const stalled = {replies: [true], ending: {wasStopped: true, printed: 'true\n', errors: ''}};
	const lines = await explainBreakdown(probes, stalled, async () => ({replies: [true]}), 20);
	t.regex(lines.join('\n'), /flush/);
	t.notRegex(lines.join('\n'), /second/);
});

python('the layout on which Python hangs is named, although it does not flush', async (t) => {
	const program = 'import sys, time\nfor line in sys.stdin:\n    if "third" in line: time.sleep(999)\n    print(True)';
	const told = await withEnoughTime(
		async (limit) => toldOf(t, ['python3', '-c', program], limit),
		(told) => told.startsWith('After 2 replies'),
	);
	t.regex(told, /\n {2}third$/);
});
