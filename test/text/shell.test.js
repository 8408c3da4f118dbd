import test from 'ava';
import {readArguments} from '../../source/commands/flags/arguments.js';
import {commandFor} from '../../source/commands/flags/repeat.js';
import {formatFlags} from '../../source/text/flags.js';
import {commandLine} from '../../source/text/shell.js';
import {scratch} from '../helpers/cli.js';

const forBoth = [
	['--time-limit', '--time-limit'],
	['15x10', '15x10'],
	['-', '-'],
	[String.raw`C:\lists\звери.txt`, String.raw`C:\lists\звери.txt`],
	['my list.txt', '"my list.txt"'],
	['2,1', '"2,1"'],
	["Ann's class", '"Ann\'s class"'],
	['cats&dogs;(1)|^', '"cats&dogs;(1)|^"'],
	['@home', '"@home"'],
	['-a.b', '"-a.b"'],
	['my lists\\', String.raw`"my lists\\"`],
];

const forEach = [
	["Ann's $5", '"Ann\'s $5"', "'Ann''s $5'"],
	['„Tiere“', '"„Tiere“"', "'„Tiere“'"],
	['The "best" one', '"The ""best"" one"', '\'The "best" one\''],
	['Ann’s `a`', '"Ann’s `a`"', "'Ann’’s `a`'"],
];

test('words are quoted alike for cmd.exe and PowerShell, wherever one form suits both', (t) => {
	for (const [word, cmd, powershell = cmd] of [...forBoth, ...forEach]) {
		t.deepEqual([commandLine([word], 'cmd'), commandLine([word], 'powershell')], [cmd, powershell]);
	}
});

test('bash gets back the words that were quoted for it', async (t) => {
	const words = [...forBoth, ...forEach].map(([word]) => word);
	const {stdout} = await scratch(t).shell(commandLine(['printf', String.raw`%s\n`, ...words], 'posix'));
	t.is(stdout, `${words.join('\n')}\n`);
});

test('on Windows the command that repeats a run suits the shell', async (t) => {
	const place = scratch(t, {
		'my list.txt': 'A pet\tcat\nHeadwear\that\n',
		'windows.cjs': 'Object.defineProperty(process, "platform", {value: "win32"})',
	});
	const flags = "--seed 1 --polish 0 --columns 2,1 --title 'For $5' --output a.html";
	for (const [setting, title] of [
		["PSModulePath='a;b'", '"For $5"'],
		["PSModulePath='a;b;c'", "'For $5'"],
	]) {
		const line = `${setting} "$0" --require ./windows.cjs "$CLI" export 'my list.txt' ${flags}`;
		const {stderr} = await place.shell(line); // eslint-disable-line no-await-in-loop
		t.regex(stderr, /evocross export "my list.txt" .*--columns "2,1"/);
		t.true(stderr.includes(`--title ${title}`));
	}
});

test('a printed value that looks like a flag is read back as that value', (t) => {
	for (const title of ['-s', '--json', '--', '-', '-5']) {
		const [, ...repeated] = commandFor('export', 'w.txt', {title}).split(' ');
		t.deepEqual(readArguments(repeated).flags, {title});
		t.deepEqual(readArguments(formatFlags({title}).split(' ')).flags, {title});
	}
});
