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
	while (!terminal.text.includes('best of the run')) {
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

const pageDown = '\u001B[6~';

/** The steps of the lesson that get a picture, and what is on screen once each is ready. */
const lessonPictures = new Map([
	['Crossover', {name: 'breeding.svg', sign: /Crossover took/}],
	['Stuck in islands', {name: 'islands.svg', sign: /Stuck: /}],
	['Many runs', {name: 'compare.svg', sign: /compared/}],
]);

/** A frame may come in several pieces. It is whole once nothing more is written. */
async function settled(terminal) {
	let before;
	while (before !== terminal.raw) {
		before = terminal.raw;
		await setTimeout(700);
	}
}

async function photographLesson() {
	const terminal = evocrossIn(['lesson']);
	const [, stepCount] = await terminal.sees(/^1\/(\d+)/);
	for (let step = 1; step <= stepCount; step++) {
		const [, title] = await terminal.sees(new RegExp(`^${step}/\\d+ (.*?) {2}`));
		const {name, sign} = lessonPictures.get(title) ?? {};
		if (name) {
			await terminal.sees(sign);
			await settled(terminal);
			const picture = drawScreen(terminal, palettes.light);
			fs.writeFileSync(image(name), framed([{picture, seconds: 1}], terminal.emulator, palettes.light));
		}

		terminal.type(pageDown);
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
