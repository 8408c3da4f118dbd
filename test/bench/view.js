/* eslint-disable no-await-in-loop -- Measurements must not overlap. */
import {execFileSync} from 'node:child_process';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';
import {cli} from '../helpers/cli.js';
import {evocrossIn, Terminal} from '../helpers/terminal.js';
import {until} from '../helpers/until.js';
import {fixed, median, percentile, printTable} from './figures.js';
import {endless, probe, sixtyWords} from './workspace.js';

// Keys, and what each brings to the screen. Under the help, a race goes on.
const views = [
	['2', '[Population]'],
	['3', '[Breeding]'],
	['4', '[Words]'],
	['1', '[Best]'],
];
const duringRace = [
	['?', 'Rules'],
	['5', 'seeds each'],
];
const flatOut = (options) => evocrossIn([sixtyWords, '--speed', 'max', ...endless], options);

/** Milliseconds until the terminal is sent this text. */
async function timeTo(text, terminal, start = performance.now()) {
	return new Promise((resolve) => {
		const listener = terminal.child.onData((data) => {
			if (data.includes(text)) {
				listener.dispose();
				resolve(performance.now() - start);
			}
		});
	});
}

async function firstOutput(text, open) {
	const start = performance.now();
	const terminal = open();
	const milliseconds = await timeTo(text, terminal, start);
	terminal.close();
	await terminal.exited;
	return milliseconds;
}

async function firstFrame() {
	const bare = [];
	const ours = [];
	for (let round = 0; round < 15; round++) {
		bare.push(
			await firstOutput('up', () => new Terminal(process.execPath, ['--eval', 'require("fs").writeSync(1, "up")'])),
		);
		ours.push(await firstOutput('Generation 0', () => evocrossIn([])));
	}

	return `${fixed(median(ours), 0)} ms, ${fixed(median(ours) / median(bare))}× bare node`;
}

async function keyToFrame(tour) {
	const terminal = flatOut();
	await terminal.sees(/Generation/);
	const [lastKey, lastSign] = tour.at(-1);
	terminal.type(lastKey);
	await until(() => terminal.text.includes(lastSign));
	const times = [];
	for (let press = 0; press < 100; press++) {
		await setTimeout(20 + ((press * 7) % 50));
		const [key, sign] = tour[press % tour.length];
		terminal.type(key);
		times.push(await timeTo(sign, terminal));
	}

	terminal.close();
	return `median ${fixed(median(times), 0)} ms, 95% ${fixed(percentile(times, 0.95), 0)} ms`;
}

async function throughput() {
	const shares = [];
	for (let round = 0; round < 3; round++) {
		const arguments_ = [sixtyWords, '--time-limit', '4', ...endless];
		const terminal = evocrossIn([...arguments_, '--speed', 'max']);
		await setTimeout(4000);
		await terminal.sees(/out of time/);
		const [, generations] = await terminal.sees(/Generation (\d+)/);
		terminal.close();
		shares.push(generations / solveGenerations(arguments_));
	}

	return `${fixed(100 * median(shares), 0)}% of solve's`;
}

function solveGenerations(arguments_) {
	try {
		return JSON.parse(execFileSync(process.execPath, [cli, 'solve', '--json', ...arguments_], {stdio: 'pipe'}))
			.generations;
	} catch (error) {
		// Exit 1 only says that the list was not solved in the time.
		return JSON.parse(error.stdout).generations;
	}
}

async function heapAndRest(seconds) {
	const terminal = flatOut({nodeFlags: probe.flags, env: probe.env});
	const measure = async () => {
		terminal.child.kill('SIGUSR2');
		await until(probe.isReady);
		return probe.take();
	};

	await terminal.sees(/Generation/);
	const start = await measure();
	for (const [key, sign] of views) {
		terminal.type(key);
		await until(() => terminal.text.includes(sign));
		await setTimeout((seconds * 1000) / views.length);
	}

	const end = await measure();
	terminal.type(' ');
	await terminal.sees(/paused/);
	await setTimeout(1000);
	const before = await measure();
	await setTimeout(5000);
	const after = await measure();
	terminal.close();
	return [
		`${fixed(end.heapMegabytes - start.heapMegabytes)} MB`,
		`${fixed(after.cpuOnArrival - before.cpuOnLeaving, 0)} ms`,
	];
}

export async function view({heapSeconds}) {
	const figures = {
		'first frame': await firstFrame(),
		'key to frame, flat out on 60 words': await keyToFrame(views),
		'key to frame, during a race': await keyToFrame(duringRace),
		'generations a second, flat out': await throughput(),
	};
	[figures[`heap growth in ${heapSeconds} s flat out`], figures['CPU time in 5 s paused']] =
		await heapAndRest(heapSeconds);
	printTable(
		'The live view in an 80×24 pseudo-terminal',
		Object.entries(figures).map(([measure, result]) => ({measure, result})),
	);
}
