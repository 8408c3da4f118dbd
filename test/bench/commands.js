// Whole processes, as a user starts them.
import {Buffer} from 'node:buffer';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {strToU8, Zip, ZipDeflate} from 'fflate';
import {benchList, cli, sample} from '../helpers/cli.js';
import {fixed, median, printTable} from './figures.js';
import {endless, probe, sixtyWords, workspace} from './workspace.js';

export function timed(...arguments_) {
	const start = performance.now();
	const {stdout, stderr, status} = spawnSync(process.execPath, arguments_, {
		env: {...process.env, ...probe.env},
		encoding: 'utf8',
	});
	if (status !== 0 && !stdout && /^\s+at /m.test(stderr)) {
		throw new Error(stderr);
	}

	return {milliseconds: performance.now() - start, stdout};
}

const probed = (...arguments_) => ({...timed(...probe.flags, cli, ...arguments_), ...probe.take()});

export function startup({beside}) {
	const empty = path.join(workspace, 'empty.js');
	fs.writeFileSync(empty, '');
	const commands = {
		'bare node': () => [empty],
		'solve --polish 0, the example': (seed) => [cli, 'solve', sample('example.txt'), '--polish', '0', '--seed', seed],
		'solve, 20 everyday words': (seed) => [cli, 'solve', sample(`report/input${94 + (seed % 7)}.txt`), '--seed', seed],
	};
	if (beside) {
		commands['the same, by the build beside'] = (seed) => commands['solve, 20 everyday words'](seed).with(0, beside);
	}

	const rounds = Array.from({length: 21}, (_, seed) =>
		Object.values(commands).map((command) => timed(...command(seed)).milliseconds),
	);
	const times = (column) => rounds.map((round) => round[column]);
	printTable(
		'Whole process, 21 rounds',
		Object.keys(commands).map((command, column) => ({
			command,
			'median ms': fixed(median(times(column)), 0),
			'slowest ms': fixed(Math.max(...times(column)), 0),
			'× bare': fixed(median(times(column)) / median(times(0))),
		})),
	);
}

export function growth({memorySeconds}) {
	const pool = [
		...new Set(
			[1, 2, 3, 4, 5].flatMap((number) =>
				fs
					.readFileSync(benchList(`crowded/input${number}.txt`), 'utf8')
					.trim()
					.split('\n'),
			),
		),
	];
	const pairs = [...'aeinorst'].flatMap((first) => [...'aeinorst'].map((second) => first + second));
	printTable(
		'Growth with the number of words: solve for 1 s',
		[5, 10, 20, 40, 60, 100, 200].map((count) => {
			// Real words would be refused at once as too many letters, so the longest lists are cut down to two or three a
			// word.
			const words =
				count <= 60
					? pool.slice(0, count)
					: Array.from({length: count}, (_, index) => (index % 2 ? pool[index].slice(0, 3) : pairs[(index / 2) % 64]));
			const file = path.join(workspace, 'words.txt');
			fs.writeFileSync(file, words.join('\n'));
			const {stdout, peakMegabytes} = probed('solve', file, '--json', '--time-limit', '1', ...endless);
			const {generations, milliseconds, valid} = JSON.parse(stdout);
			return {
				words: count,
				valid,
				'µs a generation': fixed((1000 * milliseconds) / generations, 0),
				'peak MB': fixed(peakMegabytes, 0),
			};
		}),
	);

	printTable(
		'Memory over time: solve on 60 words',
		[memorySeconds / 10, memorySeconds].map((seconds) => ({
			seconds,
			'peak MB': fixed(probed('solve', sixtyWords, '--json', '--time-limit', seconds, ...endless).peakMegabytes, 0),
		})),
	);

	printTable(
		'Growth with the number of lists: batch --polish 50 on the sample lists, repeated',
		[100, 300, 1000].map((count) => {
			const folder = fs.mkdtempSync(path.join(workspace, 'batch-'));
			for (let number = 0; number < count; number++) {
				fs.copyFileSync(sample(`report/input${1 + (number % 100)}.txt`), path.join(folder, `input${number}.txt`));
			}

			const {milliseconds, peakMegabytes, heapMegabytes} = probed(
				'batch',
				folder,
				folder,
				'--seed',
				'1',
				'--polish',
				'50',
				'--jobs',
				'1',
			);
			return {
				lists: count,
				seconds: fixed(milliseconds / 1000),
				'ms a list': fixed(milliseconds / count),
				'peak MB': fixed(peakMegabytes, 0),
				'heap in use, MB': fixed(heapMegabytes),
			};
		}),
	);
}

const megabyteOf = (unit, before = '', after = '') => before + unit.repeat(Math.floor(990_000 / unit.length)) + after;

/** Packed piece by piece, since a child's peak memory starts at that of this process. */
function documentOf(piece, copies) {
	const chunks = [];
	const zip = new Zip((_, chunk) => chunks.push(chunk));
	const part = new ZipDeflate('word/document.xml');
	zip.add(part);
	part.push(strToU8('<document><body>'));
	const bytes = strToU8(piece);
	for (let copy = 0; copy < copies; copy++) {
		part.push(bytes);
	}

	part.push(strToU8('</body></document>'), true);
	zip.end();
	return Buffer.concat(chunks);
}

export function refusals({beside}) {
	const files = {
		'330,000 short lines': megabyteOf('ab\n'),
		'one line of words': megabyteOf('ab '),
		'lines of 2,000 words': megabyteOf(`${'ab '.repeat(2000)}\n`),
		'blank lines': megabyteOf('\n'),
		comments: megabyteOf('#\n'),
		'short CSV rows': megabyteOf('ab,"c d"\n'),
		'long CSV rows': megabyteOf(`ab,"${'clue '.repeat(100)}"\n`),
		'CSV with an open quote': megabyteOf(`ab,${'clue '.repeat(100)}\n`, '', 'ab,"cd'),
		'long clues and a bad word': megabyteOf(`ab: ${'clue '.repeat(1100)}\n`, 'r2d2: a robot\n'),
		'sentences of a novel': megabyteOf(`${'It was a dark night, and the rain fell. '.repeat(12)}\n`),
		'a JSON array': megabyteOf('"ab",', '[', '"ab"]'),
		'Windows-1251': Buffer.from(megabyteOf('\u00EA\u00EE\u00F2\n'), 'latin1'),
		'a Markdown table': megabyteOf(`| **ab** | ${'clue '.repeat(200)}|\n`, '| Word | Clue |\n|-|-|\n'),
		'a .docx that unpacks to 50 MB': documentOf(' '.repeat(100_000), 500),
		'a .docx of a million elements': documentOf('<p/>'.repeat(10_000), 100),
		'a .docx of 60,000 words': documentOf('<p><r><t>ab</t></r></p>'.repeat(1000), 60),
	};
	printTable(
		'Refusing a file of 990 KB, or an office file past a limit: the whole process, median of 5',
		Object.entries(files).map(([name, content]) => {
			const file = path.join(workspace, 'large.txt');
			fs.writeFileSync(file, content);
			const rounds = Array.from({length: 5}, () => probed('check', file, sample('example-answer.txt'), '--json'));
			const solving = Array.from({length: 5}, () => ({...timed(...probe.flags, cli, 'solve', file), ...probe.take()}));
			const [solve, check] = [solving, rounds].map((runs) =>
				fixed(median(runs.map(({milliseconds}) => milliseconds)), 0),
			);
			return {
				file: name,
				'solve ms': solve,
				'check ms': check,
				'peak MB': fixed(Math.max(...[...rounds, ...solving].map(({peakMegabytes}) => peakMegabytes)), 0),
			};
		}),
	);

	const builds = Object.entries({'this build': cli, ...(beside && {'the build beside': beside})});
	const rounds = Array.from({length: 41}, () =>
		builds.map(([, build]) => timed(build, 'check', sample('example.txt'), sample('example-answer.txt')).milliseconds),
	);
	printTable(
		'Starting on a plain list: check on the example, 41 rounds taken in turns',
		builds.map(([build], column) => ({build, 'median ms': fixed(median(rounds.map((round) => round[column])))})),
	);
}

export function threads() {
	const output = path.join(workspace, 'out');
	const commands = {batch: ['batch', sample('report'), output], report: ['report', '--output', output]};
	commands['batch --polish 750'] = [...commands.batch, '--polish', '750'];
	printTable(
		'The 100 bundled lists, on one thread and on every core',
		Object.entries(commands).map(([command, operands]) => {
			const [one, all] = [['--jobs', '1'], []].map((jobs) => probed(...operands, '--seed', '1', ...jobs));
			return {
				command,
				'one, s': fixed(one.milliseconds / 1000),
				'all, s': fixed(all.milliseconds / 1000),
				'speed-up': fixed(one.milliseconds / all.milliseconds, 2),
				'peak MB, one': fixed(one.peakMegabytes, 0),
				'peak MB, all': fixed(all.peakMegabytes, 0),
			};
		}),
	);
	printTable(
		'Memory for each thread: solve on 60 words for 2 s',
		[1, 2, 4].map((jobs) => ({
			jobs,
			'peak MB': fixed(
				probed('solve', sixtyWords, '--json', '--time-limit', '2', '--jobs', jobs, ...endless).peakMegabytes,
				0,
			),
		})),
	);
}

export function printing() {
	const exports = {
		'one PDF, 14 words with clues': [sample('animals.txt')],
		'one PDF, a fill-in of 20 words': [sample('evolution.txt')],
		'a class set of 30, 20 words': [sample('evolution.txt'), '--copies', '30'],
	};
	printTable(
		'From a list to a PDF, search included: median of 3',
		Object.entries(exports).map(([name, operands]) => ({
			export: name,
			seconds: fixed(
				median(
					[1, 2, 3].map(
						(seed) =>
							timed(cli, 'export', ...operands, '--seed', seed, '--output', path.join(workspace, 'a.pdf')).milliseconds,
					),
				) / 1000,
				2,
			),
		})),
	);
}
