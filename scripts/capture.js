// Remakes the pictures in docs/images from real runs of the built command.
/* eslint-disable no-await-in-loop */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';
import {cli, root, sample} from '../test/helpers/cli.js';
import {evocrossIn} from '../test/helpers/terminal.js';
import {drawScreen, framed, palettes} from './screen-picture.js';

const image = (name) => path.join(root, 'docs/images', name);

/** A run at its own pace, sampled three times a second. */
async function filmRun() {
	const terminal = evocrossIn([sample('evolution.txt'), '--seed', '1']);
	await terminal.sees(/q quit/);
	const frames = [];
	const keep = (seconds) => {
		const picture = drawScreen(terminal, palettes.dark);
		if (frames.at(-1)?.picture === picture) {
			frames.at(-1).seconds += seconds;
		} else {
			frames.push({picture, seconds});
		}
	};

	const deadline = Date.now() + 60_000;
	while (!terminal.text.includes('Polishing has finished')) {
		if (Date.now() > deadline) {
			throw new Error(`The run did not finish:\n${terminal.text}`);
		}

		keep(1 / 3);
		await setTimeout(1000 / 3);
	}

	keep(4);
	fs.writeFileSync(image('run.svg'), framed(frames, terminal.emulator, palettes.dark));
	terminal.close();
}

const [up, down, right, left] = ['A', 'B', 'C', 'D'].map((letter) => `\u001B[${letter}`);

const projector = [200, 50];

/** The keys of docs/classroom.md, what must then be on screen, and the pictures that the lesson stops for. */
const lesson = [
	{keys: `4${down}${down}`, sign: /chemistry: row 9, column 5/},
	{keys: '1', sign: /× weight +12\n.*best -12\.0/s},
	{keys: `2${'n'.repeat(10)}`, sign: /Generation 10 +The fittest 25% breed.*›1\*E -8\.0/s},
	{keys: `3${up}`, sign: /No\. 100 of 100.*Crossover took.*Mutation moved/s},
	{keys: '1 ', sign: /None found in 800 generations.*2 legal islands, and no/s, picture: 'islands.svg'},
	{
		keys: `o${down.repeat(11)}0\r`,
		sign: /not by 800 → at 165.*Polishing has finished/s,
		picture: 'projector.svg',
		size: projector,
	},
	{keys: '5', sign: /solves 22 of 30 runs against 3 of\s30, and needs 92% fewer/, picture: 'compare.svg'},
	{keys: `o${down.repeat(7)}${left}\r`, sign: /solves 30 of 30 runs against 22 of 30, and\sneeds 85% fewer/},
	{keys: `o${right}\r`, sign: /per valid 8,254.*preset tuned .* per valid 86\n.*99%\sfewer/s},
	{keys: '3nRnn', sign: /Generation 2.*Crossover took.*wine and widow/s, picture: 'breeding.svg'},
	{keys: 'n1', sign: /Valid since generation 3/},
];

/** A frame may come in several pieces. It is whole once nothing more is written. */
async function settled(terminal) {
	let before;
	while (before !== terminal.raw) {
		before = terminal.raw;
		await setTimeout(700);
	}
}

async function photograph(terminal, name, size) {
	const {cols, rows} = terminal.emulator;
	terminal.resize(...(size ?? [cols, rows]));
	await settled(terminal);
	const picture = drawScreen(terminal, palettes.light);
	fs.writeFileSync(image(name), framed([{picture, seconds: 1}], terminal.emulator, palettes.light));
	terminal.resize(cols, rows);
	await settled(terminal);
}

/** It fails if a change to the search has outdated docs/classroom.md. */
async function photographLesson() {
	const terminal = evocrossIn(['--preset', 'student', '--generations', '800', '--seed', '1', '--paused']);
	await terminal.sees(/q quit/);
	for (const {keys, sign, picture, size} of lesson) {
		terminal.type(keys);
		await terminal.sees(sign);
		if (picture) {
			await photograph(terminal, picture, size);
		}
	}

	terminal.close();
}

function photographWorksheet() {
	const pdf = execFileSync(process.execPath, [cli, 'export', sample('animals.txt'), '--seed', '1', '--format', 'pdf']);
	execFileSync('pdftoppm', ['-png', '-gray', '-r', '90', '-singlefile', '-', image('worksheet')], {input: pdf});
}

function copyPlots() {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'evocross-'));
	execFileSync(process.execPath, [cli, 'report', '--seed', '1', '--output', folder]);
	for (const name of ['fitness.svg', 'generations.svg', 'fitness-by-generation.svg']) {
		fs.copyFileSync(path.join(folder, name), image(name));
	}

	fs.rmSync(folder, {recursive: true});
}

fs.mkdirSync(image(''), {recursive: true});
await filmRun();
await photographLesson();
photographWorksheet();
copyPlots();
