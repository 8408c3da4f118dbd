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

	while (!terminal.text.includes('Polishing has finished')) {
		keep(1 / 3);
		await setTimeout(1000 / 3);
	}

	keep(4);
	fs.writeFileSync(image('run.svg'), framed(frames, terminal.emulator, palettes.dark));
	terminal.close();
}

const [up, right, down, left] = ['A', 'C', 'B', 'D'].map((letter) => `\u001B[${letter}`);

/** The lesson's keys, what must then be on screen, and the pictures that it stops for. */
const lesson = [
	[`2${'n'.repeat(10)}`, /Generation 10.*Diversity/s],
	[`3${up}`, /crossover broke/],
	['1 ', /Joined 9\/10.*None found in 1000/s],
	['2', /Generation 1000.*Diversity/s, 'population.svg'],
	['5', /needs 22% fewer children \(3 to 38%\)/, 'compare.svg'],
	[`o${down.repeat(3)}${left}\r`, /elite 1 +valid 12\/30.*elite 0 +valid 0\/30.*needs/s],
	[`o${up.repeat(4)}${right}\r`, /99.9\d% fewer\s+children/],
	['3 Rnnn', /Father.*Generation 3/, 'breeding.svg'],
];

/** It fails if a change to the search has outdated docs/classroom.md. */
async function photographLesson() {
	const terminal = evocrossIn(['--preset', 'textbook', '--generations', '1000', '--seed', '61', '--paused']);
	await terminal.sees(/q quit/);
	for (const [keys, sign, name] of lesson) {
		terminal.type(keys);
		await terminal.sees(sign);
		await setTimeout(200);
		if (!name) {
			continue;
		}

		fs.writeFileSync(
			image(name),
			framed([{picture: drawScreen(terminal, palettes.light), seconds: 1}], terminal.emulator, palettes.light),
		);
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
