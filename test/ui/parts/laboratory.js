/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {describeDifference} from '../../../source/reports/comparison/sentence.js';
import {brokenBy} from '../../../source/run/lineage.js';
import {sample, scratch} from '../../helpers/cli.js';
import {exampleWords} from '../../helpers/layouts.js';
import {keys, openView} from '../../helpers/view.js';

const textbook = {settings: {preset: 'textbook'}};

test('the preset in the settings sets every operator, and leaves only the flags that are needed', async (t) => {
	const view = await openView(t, {settings: {elite: 2}});
	t.regex(await view.press('o', keys.right), /‹ textbook ›.*population\* +100.*mutation\* +blind/s);
	t.regex(await view.press(keys.down.repeat(4), keys.left, '\r'), /before: preset tuned, elite 2/);
	const flags = Object.entries(view.session.options).filter(([, value]) => value !== undefined);
	t.deepEqual(Object.fromEntries(flags), {seed: 7, preset: 'textbook', elite: 0});
	t.regex(await view.press('o', keys.left, '\r'), /before: preset textbook, elite 0/);
});

test('a required word is marked, and cannot be dropped', async (t) => {
	const view = await openView(t, {settings: {partial: true, require: ['cage']}});
	t.regex(await view.press('4d'), /cage \(required\).*"cage" is named by --require/s);
	t.is(view.session.run.words.length, 10);
});

test('Population shows each one’s chance under a tournament, and the elite', async (t) => {
	const view = await openView(t, textbook);
	const frame = await view.press('nnn2');
	const shown = [...frame.matchAll(/[┌›]([\d.]+)%(E?) /g)];
	const {chances} = view.session.run.generation;
	t.deepEqual(
		shown.map(([, percent, mark]) => percent + mark),
		chances.slice(0, 17).map((chance, place) => (100 * chance).toFixed(1) + (place === 0 ? 'E' : '')),
	);
	t.regex(frame, /Of 3 drawn at random, the fittest breeds.*as a parent, elite/s);
});

test('Breeding goes through the children, and says what a crossover broke', async (t) => {
	const view = await openView(t, {...textbook, columns: 164});
	await view.press('n'.repeat(10), '3');
	const {population} = view.session.run.generation;
	const place = population.findIndex(({birth}) => brokenBy(birth).length === 1);
	const frame = await view.press(keys.down.repeat(place + 1));
	const panel = frame
		.split('\n')
		.map((line) => line.split('│').at(-1).trim())
		.join(' ');
	t.regex(
		panel,
		new RegExp(`No. ${place + 1} of 100.*Crossover cut off ${exampleWords[brokenBy(population[place].birth)[0]]}`),
	);
});

test('a curve that the new one covers still shows', async (t) => {
	const view = await openView(t);
	const curveOn = (frame) =>
		frame
			.split('\n')
			.slice(12, 16)
			.join('')
			.match(/[\u2801-\u28FF]/g);
	await view.press('n'.repeat(20));
	// A limit that is not reached gives the very same run.
	const both = await view.press('o', keys.up.repeat(3), '99', '\r', 'n'.repeat(20));
	const dotsIn = (character) => (character.codePointAt(0) - 0x28_00).toString(2).replaceAll('0', '').length;
	const dotted = curveOn(both).filter((character) => dotsIn(character) === 1);
	t.true(dotted.length >= 8 && curveOn(both).length - dotted.length >= 8);
});

test('Compare races crossover off against on, and ends in the sentence that the command gives', async (t) => {
	const view = await openView(t);
	t.regex(await view.press('5'), /crossover rate 0\s.*crossover rate 0.9/s);
	await view.sees(/compared/);
	const frame = view.frame();
	t.is(frame.match(/●/g).length, 2 * 30 + 1);
	t.is(view.session.run.generation.number, 0);
	const {stdout} = await scratch(t).run(
		'compare',
		sample('example.txt'),
		'--vary',
		'crossover-rate=0,0.9',
		'--seed',
		'7',
		'--json',
	);
	const {sentence} = JSON.parse(stdout.trim().split('\n')[1]);
	t.is(describeDifference(view.session.race.difference), sentence);
	t.true(frame.replaceAll(/\s+/g, ' ').includes(sentence));
});

test('Compare races the settings before against the present ones, a seed at a time if asked', async (t) => {
	const view = await openView(t);
	await view.press('5 o', keys.down.repeat(4), '4\r', ' n');
	await view.sees(/paused.*elite 0 +valid 1\/1.*elite 4 +valid 1\/1.*1 of 30 seeds done/s);
	t.regex(await view.press('r '), /seed 99.*elite 0.*elite 4.*0 of 30/s);
});

test('truncation is told as a share, which holds for any population', async (t) => {
	const view = await openView(t, {settings: {population: 10}});
	t.regex(await view.press('2n'), /The fittest 44% breed\./);
});
