/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {describeDifference} from '../../../source/reports/comparison/sentence.js';
import {brokenBy, childrenIn} from '../../../source/run/lineage.js';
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

test('Population gives the chosen one’s chance under a tournament', async (t) => {
	const view = await openView(t, textbook);
	const frame = await view.press('nnn2');
	const percent = (100 * view.session.run.generation.chances[0]).toFixed(1);
	t.regex(
		frame,
		new RegExp(`Of 3 drawn at random.*likely parent.*No. 1: .*${percent}% chance as a parent, elite`, 's'),
	);
});

test('Breeding goes through the children, and says what a crossover broke', async (t) => {
	const view = await openView(t, {...textbook, columns: 164});
	await view.press('n'.repeat(10), '3');
	const children = childrenIn(view.session.run.generation);
	const place = children.findIndex(({birth}) => brokenBy(birth).length === 1);
	const frame = await view.press(keys.down.repeat(place));
	const panel = frame
		.split('\n')
		.map((line) => line.split('│').at(-1).trim())
		.join(' ');
	t.regex(
		panel,
		new RegExp(` ${place + 1} of 99.*Crossover cut off ${exampleWords[brokenBy(children[place].birth)[0]]}`),
	);
});

test.serial('Compare races crossover off against on, and ends in the sentence that the command gives', async (t) => {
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

test.serial('Compare races the settings before against the present ones, a seed at a time if asked', async (t) => {
	const view = await openView(t);
	await view.press('5 o', keys.down.repeat(4), '4\r', ' n');
	await view.sees(/paused.*elite 0 +valid 1\/1.*elite 4 +valid 1\/1.*1 of 30 seeds done/s);
	t.regex(await view.press('r '), /seed 99.*elite 0.*elite 4.*0 of 30/s);
});

test('truncation is told as a share, which holds for any population', async (t) => {
	const view = await openView(t, {settings: {population: 10}});
	t.regex(await view.press('2n'), /The fittest 44% breed\./);
});

test('a run without crossover is compared with its preset’s crossover', async (t) => {
	const view = await openView(t, {settings: {crossoverRate: 0}});
	const rates = view.session.experiment.race.sides.map(({tasks}) => tasks[0].options.crossoverRate);
	t.deepEqual(rates, [0.9, 0]);
});
