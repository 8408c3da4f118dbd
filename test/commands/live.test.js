// The built command in a real pseudo-terminal, with CI set as it is for all tests.
// One at a time: a test process that is kept busy loses the last output of a terminal.
import fs from 'node:fs';
import process from 'node:process';
import test from 'ava';
import {cli, sample, scratch} from '../helpers/cli.js';
import {briefRun, evocrossIn, Terminal} from '../helpers/terminal.js';
import {until} from '../helpers/until.js';

const example = fs.readFileSync(sample('example.txt'));
const quick = ['--seed', '3', '--polish', '20'];

function open(t, arguments_, {files, ...options} = {}) {
	const place = scratch(t, files);
	const terminal = evocrossIn(arguments_, {cwd: place.folder, nodeFlags: briefRun, ...options});
	t.teardown(() => terminal.close());
	return {place, terminal};
}

function assertRestored(t, terminal) {
	t.is(terminal.buffer.type, 'normal');
	t.true(terminal.raw.lastIndexOf('\u001B[?25h') > terminal.raw.lastIndexOf('\u001B[?25l'));
	t.like(terminal.emulator.modes, {wraparoundMode: true, bracketedPasteMode: false});
}

test.serial('watch, save, export and quit: the same answer as solve', async (t) => {
	const {place, terminal} = open(t, ['input7.txt', '--paused', '--speed', 'max', ...quick], {
		files: {'input7.txt': example, 'outputs/output7.txt': 'old'},
	});
	await terminal.sees(/Generation 0/);
	terminal.type('e');
	await terminal.sees(/Not exported/);
	terminal.type('s');
	await terminal.sees(/Saved outputs\/output7-unfinished.txt: not valid, \d+ violations/);
	terminal.type(' ');
	await terminal.sees(/best of the run/);
	terminal.type('s');
	await terminal.sees(/Saved outputs\/output7-2.txt/);
	terminal.type('e');
	await terminal.sees(/Saved outputs\/output7.html/);
	terminal.type('q');
	t.is(await terminal.exited, 0);
	assertRestored(t, terminal);
	t.regex(terminal.text, /19 .*\ninput7.txt: valid.*\nseed 3.*\nevocross input7.txt --seed 3 --polish 20\n/);

	const {stdout} = await place.run('solve', 'input7.txt', ...quick);
	t.deepEqual([place.read('outputs/output7-2.txt'), place.read('outputs/output7.txt')], [stdout, 'old']);
	t.regex(place.read('outputs/output7.html'), /Word bank/);
});

test.serial('--output is overwritten, and a failed save is only a message', async (t) => {
	const named = open(t, ['--speed', 'max', '--output', 'a.txt', ...quick], {
		files: {'a.txt': 'old', outputs: 'a file'},
	});
	await named.terminal.sees(/finished/);
	named.terminal.type('s');
	await named.terminal.sees(/Saved a.txt/);
	t.regex(named.place.read('a.txt'), /^(?:\d+ \d+ \d\n){10}$/);
	named.terminal.type('e');
	await named.terminal.sees(/Failed: cannot write outputs\/example.html/);
	named.terminal.type('\t');
	t.truthy(await named.terminal.sees(/\[Population]/));
});

test.serial('a folder’s bad lists are named and left out', async (t) => {
	const {terminal} = open(t, ['.', '--paused'], {
		files: {'a.txt': example, 'b.txt': 'c4t\nhat\n', 'c.txt': 'cat\nhat\n'},
	});
	await terminal.sees(/a.txt \(1\/2\)/);
	terminal.type(']');
	await terminal.sees(/c.txt \(2\/2\)/);
	terminal.type('q');
	await terminal.exited;
	t.regex(terminal.text, /b.txt, line 1: "c4t" has a digit/);
});

test.serial('resizing redraws cleanly and never clears the screen or scrollback', async (t) => {
	const {terminal} = open(t, ['--paused', ...quick]);
	await terminal.sees(/q quit/);
	const first = terminal.text;
	terminal.resize(50, 8);
	await terminal.sees(/50×8; evocross needs 80×24/);
	terminal.resize(150, 45);
	await terminal.sees(/ 17 +18 +19/);
	terminal.resize(80, 24);
	await until(
		() => terminal.text === first,
		() => terminal.text,
	);
	t.false(['\u001B[2J', '\u001B[3J', '\u001Bc'].some((code) => terminal.raw.includes(code)));
});

test.serial('colour is in the 16 basic ones, and off under NO_COLOR', async (t) => {
	const stylesOf = async (env) => {
		const {terminal} = open(t, ['--paused'], {env});
		await terminal.sees(/q quit/);
		return terminal.raw.match(/\[[\d;]+m/g) ?? [];
	};

	const styles = await stylesOf({COLORTERM: 'truecolor'});
	t.true(styles.includes('[36m') && !styles.some((style) => /^\[[34]8;/.test(style)));
	t.deepEqual(
		await Promise.all(
			[{NO_COLOR: '1'}, {FORCE_COLOR: 'false'}, {FORCE_COLOR: '0'}, {NODE_DISABLE_COLORS: '1'}].map(async (env) =>
				stylesOf(env),
			),
		),
		[[], [], [], []],
	);
});

for (const [name, end, code] of [
	['Ctrl+C', (terminal) => terminal.type('\u0003'), 0],
	['SIGTERM', (terminal) => terminal.child.kill('SIGTERM'), 143],
	['SIGXCPU', (terminal) => terminal.child.kill('SIGXCPU'), 152],
]) {
	test.serial(`the terminal comes back after ${name}`, async (t) => {
		const {terminal} = open(t, ['--speed', 'max', '--polish', '1000000000']);
		await terminal.sees(/Generation [1-9]/);
		end(terminal);
		t.is(await terminal.exited, code);
		assertRestored(t, terminal);
	});
}

for (const [name, fault] of [
	['outside React', 'throw new Error("planted")'],
	['while drawing', 'Math.log1p = () => {throw new Error("planted")}'],
]) {
	test.serial(`the terminal comes back after an internal error ${name}`, async (t) => {
		const files = {'fault.cjs': `process.on('SIGUSR2', () => {${fault}})`};
		const {terminal} = open(t, ['--speed', '30', '--polish', '1000000000'], {
			files,
			nodeFlags: ['--require', './fault.cjs'],
		});
		await terminal.sees(/Generation/);
		terminal.child.kill('SIGUSR2');
		t.not(await terminal.exited, 0);
		assertRestored(t, terminal);
		t.regex(terminal.text, /planted/);
	});
}

test.serial('the terminal comes back after SIGBREAK, where the system has that signal', async (t) => {
	const likeWindows = `
		const {constants} = require('node:os');
		constants.signals = {...constants.signals, SIGBREAK: 21};
		process.on('SIGUSR2', () => process.emit('SIGBREAK', 'SIGBREAK'));`;
	const {terminal} = open(t, ['--paused'], {
		files: {'windows.cjs': likeWindows},
		nodeFlags: ['--require', './windows.cjs'],
	});
	await terminal.sees(/Generation 0/);
	terminal.child.kill('SIGUSR2');
	t.is(await terminal.exited, 149);
	assertRestored(t, terminal);
});

test.serial('Ctrl+Z hands the terminal to the shell, and fg takes it back', async (t) => {
	const terminal = new Terminal('bash', ['--norc', '-i'], {env: {PS1: 'ready> ', HISTFILE: '/dev/null'}});
	t.teardown(() => terminal.close());
	terminal.type(`'${process.execPath}' '${cli}' --paused\r`);
	await terminal.sees(/Generation 0/);
	terminal.type('\u001A');
	await terminal.sees(/Stopped.*ready>/s);
	t.is(terminal.buffer.type, 'normal');
	terminal.type('fg\r');
	await terminal.sees(/Generation 0/);
	terminal.type('n');
	await terminal.sees(/Generation 1/);
	terminal.type('q');
	t.truthy(await terminal.sees(/Stopped.*repeat this run/s));
});

test.serial('after SIGSTOP and fg the keys work again', async (t) => {
	const terminal = new Terminal('bash', ['--norc', '-i'], {env: {PS1: 'ready> ', HISTFILE: '/dev/null'}});
	t.teardown(() => terminal.close());
	terminal.type(`sh -c 'echo pid $$; exec "$0" "$1" --paused' '${process.execPath}' '${cli}'\r`);
	await terminal.sees(/Generation 0/);
	terminal.type('n');
	await terminal.sees(/Generation 1/);
	process.kill(Number(/pid (\d+)/.exec(terminal.raw)[1]), 'SIGSTOP');
	await terminal.sees(/ready>/);
	terminal.type('fg\r');
	await until(() => !terminal.text.includes('ready>'));
	terminal.type('n');
	await terminal.sees(/Generation 2/);
	t.true(terminal.emulator.modes.bracketedPasteMode);
});

test.serial('closing the terminal ends the view with 129, and saves an edited list', async (t) => {
	const {place, terminal} = open(t, ['--new', '--paused']);
	await terminal.sees(/Add words:/);
	terminal.type('\u001B[200~otter\rstoat\u001B[201~\r');
	await terminal.sees(/Generation 0/);
	terminal.child.destroy();
	t.is(await terminal.exited, 129);
	t.is(place.read('outputs/new-words.txt'), 'otter\nstoat\n');
});

test.serial('the view outlives an operator’s process.exit, and ends though a timer is left', async (t) => {
	const code = `require('node:timers').setInterval(() => {}, 10);
		module.exports = (words) => Math.random() < 2 && process.exit();`;
	const {terminal} = open(t, ['--mutation', 'mine.js', '--speed', 'max'], {files: {'mine.js': code}});
	await terminal.sees(/line 2: called/);
	terminal.type('q');
	t.is(await terminal.exited, 2);
	assertRestored(t, terminal);
	t.regex(terminal.text, /mine.js: uses Math.random/);
});

test.serial('a screen reader gets the plain answer, and Git Bash is told why it gets no view', async (t) => {
	const {place, terminal} = open(t, quick, {env: {INK_SCREEN_READER: 'true'}});
	t.is(await terminal.exited, 0);
	t.regex(terminal.text, /INK_SCREEN_READER.*(?:\n\d+ \d+ [01]){10}/s);
	const {stderr} = await place.shell('MSYSTEM=MINGW64 evocross --polish 0; evocross --polish 0');
	t.is(stderr.match(/Git Bash/g).length, 1);
});

test.serial('batch shows progress on a terminal', async (t) => {
	const {terminal} = open(t, ['batch'], {
		files: {'inputs/input1.txt': 'cat\nhat\n', 'inputs/input2.txt': 'cat\nhat\n'},
	});
	await terminal.exited;
	t.regex(terminal.raw, /█+░+ 1\/2 input2.txt/);
	t.notRegex(terminal.text, /░/);
});

test.serial('a dumb terminal gets no escape codes', async (t) => {
	const place = scratch(t, {'inputs/input1.txt': 'cat\nhat\n'});
	const terminal = new Terminal('env', ['TERM=dumb', process.execPath, cli, 'batch'], {cwd: place.folder});
	await terminal.exited;
	t.regex(terminal.raw, /1\/1 solved/);
	t.false(terminal.raw.includes('\u001B'));
});

test.serial('kill ends a suspended view', async (t) => {
	const terminal = new Terminal('bash', ['--norc', '-i', '-b'], {env: {PS1: 'ready> ', HISTFILE: '/dev/null'}});
	t.teardown(() => terminal.close());
	terminal.type(`'${process.execPath}' '${cli}' --paused\r`);
	await terminal.sees(/Generation 0/);
	terminal.type('\u001A');
	await terminal.sees(/Stopped.*ready>/s);
	terminal.type("pid=$(jobs -p); kill %1; while kill -0 $pid; do sleep 0.05; done; echo go''ne\r");
	t.truthy(await terminal.sees(/^gone/m));
});

test.serial(
	'an edited list is saved beside its answer, kept on quitting, and never written over its file',
	async (t) => {
		const {place, terminal} = open(t, ['w.txt', '--speed', 'max', ...quick], {files: {'w.txt': 'cat\nhat\n'}});
		await terminal.sees(/finished/);
		terminal.type('aSea otter: Swims, dives\r');
		await terminal.sees(/3 words.*finished/);
		terminal.type('s');
		await terminal.sees(/Saved outputs\/w.txt and outputs\/w-words.txt/);
		terminal.type('atiger\r');
		await terminal.sees(/4 words.*finished/);
		terminal.type('q');
		await terminal.exited;
		t.regex(terminal.text, /evocross outputs\/w-words-2.txt --seed 3 --polish 20\n.*saved outputs\/w-words-2.txt/s);
		t.is(place.read('w.txt'), 'cat\nhat\n');
		t.is(place.read('outputs/w-words-2.txt'), 'cat\nhat\nSea otter: Swims, dives\ntiger\n');
		t.like(await place.run('check', 'outputs/w-words.txt', 'outputs/w.txt'), {code: 0});
	},
);

test.serial('--new waits for words, and a signal does not lose them', async (t) => {
	const {place, terminal} = open(t, ['--new', '--paused']);
	await terminal.sees(/Add words:/);
	terminal.type('\u001B[200~polar bear: Hunts\rotter: Swims\u001B[201~\r');
	await terminal.sees(/Generation 0/);
	terminal.child.kill('SIGTERM');
	t.is(await terminal.exited, 143);
	t.is(place.read('outputs/new-words.txt'), 'polar bear: Hunts\notter: Swims\n');
});

test.serial('an impossible list offers the settings, and the command printed repeats the mended run', async (t) => {
	const {place, terminal} = open(t, ['w.txt', '--speed', 'max', ...quick], {files: {'w.txt': 'grow list twice deed'}});
	await terminal.sees(/impossible.*Press o/s);
	terminal.type('o\u001B[A\u001B[C\r');
	await terminal.sees(/finished/);
	const [, generation] = await terminal.sees(/Generation (\d+).*space search more/s);
	terminal.type(' ');
	await terminal.sees(new RegExp(`finished.*Generation (?!${generation} )`, 's'));
	terminal.type('sq');
	t.is(await terminal.exited, 0);
	const [, command] = await terminal.sees(/^(evocross w.txt .*--polish 200 --partial)$/m);
	t.like(await place.shell(command), {stdout: place.read('outputs/w.txt')});
	t.regex(place.read('outputs/w.txt'), /^# evocross --partial\n/);
});

test.serial('quitting an impossible list prints the proof, and exits 1', async (t) => {
	const {terminal} = open(t, ['w.txt'], {files: {'w.txt': 'cat\ndog\n'}});
	await terminal.sees(/q quit/);
	terminal.type('q');
	t.is(await terminal.exited, 1);
	t.regex(terminal.text, /Impossible: "cat", "dog" share no letter/);
});

test.serial('with colour, no mark stands between the letters', async (t) => {
	const {terminal} = open(t, [sample('evolution.txt'), '--paused', '--seed', '1']);
	await terminal.sees(/q quit/);
	terminal.type('nnn\u001B[1;5P');
	await terminal.sees(/Generation 3/);
	t.truthy(await terminal.sees(/Generation 3.*\n(?:[ \d]\d (?:[A-Za-z·] ){19}[A-Za-z·].*\n){20}/));
});

test.serial('a paste without brackets adds all its words, and runs none of them as keys', async (t) => {
	const {place, terminal} = open(t, ['w.txt', '--paused'], {files: {'w.txt': 'salad\nbus\n'}});
	await terminal.sees(/q quit/);
	terminal.type('a');
	await terminal.sees(/Add words:/);
	terminal.type('lamb: Baby sheep\rsquid: Has ten arms\r');
	await terminal.sees(/Add words:.*ten arms/);
	terminal.type('\r');
	await terminal.sees(/4 words.*Added lamb.*squid/s);
	t.deepEqual(place.list(), ['w.txt']);
});

test.serial('an operator is edited and reloaded, and neither its logs nor its faults harm the view', async (t) => {
	const {place, terminal} = open(t, ['--preset', 'student', '--mutation', './mine.js', '--seed', '1', '--paused'], {
		files: {
			'mine.js': String.raw`export default (words, {generation}) => generation < 2 ? console.log('hi\u001B[2J') ?? words : 7;`,
		},
	});
	await terminal.sees(/l reload/);
	terminal.type('n');
	await terminal.sees(/^evocross.*Generation 1 .*Printed: hi/s);
	terminal.type('n');
	await terminal.sees(/operator failed.*Generation 1 .*mine.js: returned 7/s);
	fs.writeFileSync(place.path('mine.js'), 'export default (');
	terminal.type('l');
	await terminal.sees(/Generation 1 .*mine.js, line 1: does not load/s);
	fs.writeFileSync(place.path('mine.js'), 'export default () => { for (;;); };');
	terminal.type('l');
	await terminal.sees(/Generation 0 /);
	terminal.type('n\u0003');
	t.is(await terminal.exited, 2);
	assertRestored(t, terminal);
	t.regex(terminal.text, /mine.js: was stopped after/);
});

test.serial('the lesson goes on with a clicker, keeps the class’s words, and needs a terminal', async (t) => {
	const {place, terminal} = open(t, ['lesson']);
	await terminal.sees(/^1\/\d+ Genome/);
	terminal.type('aotter\r');
	await terminal.sees(/Added otter/);
	terminal.type('\u001B[6~');
	await terminal.sees(/^2\/\d+ Fitness/);
	terminal.type('q');
	t.is(await terminal.exited, 0);
	t.regex(place.read('outputs/example-words.txt'), /otter/);
	t.like(await place.call('lesson'), {code: 2, stdout: ''});
});
