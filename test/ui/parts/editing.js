/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import {setTimeout} from 'node:timers/promises';
import test from 'ava';
import {parseWordList} from '../../../source/lists/index.js';
import {readOptions} from '../../../source/options/read.js';
import {sourceOf} from '../../../source/ui/state/list.js';
import {keys, listOf, openView} from '../../helpers/view.js';

const small = () => ({lists: [listOf(['cat', 'hat', 'tub'])]});

test('a adds words with a clue, d drops the chosen one, and u undoes either', async (t) => {
	const view = await openView(t, small());
	t.regex(await view.press('nn', 'aSea otter: Quite a swimmer\r'), /4 words · seed 7.*Generation 0.*Added Sea otter/s);
	t.regex(await view.press('4'), /›seaotter.*Clue: Quite a swimmer/s);
	t.regex(await view.press(keys.up, 'd'), /Dropped "tub"/);
	t.deepEqual(view.session.run.words, ['cat', 'hat', 'seaotter']);
	await view.press('u');
	t.deepEqual(view.session.run.words, ['cat', 'hat', 'tub', 'seaotter']);
	t.regex(await view.press('uu'), /3 words.*nothing to undo/s);
});

test('a bad word or an impossible list is mended in the line', async (t) => {
	const view = await openView(t, small());
	t.regex(await view.press('ab4t\r'), /Add words: b4t.*\n"b4t" has a digit/);
	t.regex(await view.press(keys.left, '\u007Fa\r'), /Added bat/);
	t.regex(await view.press('afizz\r'), /Add words: fizz.*\nImpossible: "fizz" shares no letter/);
	t.is(view.session.run.words.length, 4);
	t.regex(await view.press('\r'), /5 words.*impossible/);
});

test('the preview loses no word that was added', async (t) => {
	const bytes = new TextEncoder().encode('English,German\nhorse,Pferd\nstone,Stein\ntree,Erle\nrose,Rose\n');
	const settings = readOptions('live', {columns: '1,2'});
	const view = await openView(t, {lists: [sourceOf('w.txt', bytes, parseWordList(bytes, settings))], settings});
	t.regex(await view.press('aotter\r'), /5 words/);
	t.regex(await view.press('i'), /Reading 1/);
	t.regex(await view.press('\r'), /5 words/);
	t.regex(await view.press('i', keys.right), /Reading 2/);
	t.regex(await view.press('\r'), /u brings back/);
	t.regex(await view.press('u'), /Undone: 5 words/);
});

test('a reading that is refused as a whole is told in a whole sentence', async (t) => {
	const view = await openView(t, {lists: [{...listOf(['cat', 'hat']), bytes: new TextEncoder().encode('cat\n')}]});
	await view.press('i', '\r');
	t.regex(view.session.message.text, /^The list has only 1 word/);
});

test('a list with too few words waits for more', async (t) => {
	const view = await openView(t, {lists: [listOf([])]});
	t.regex(await view.press('quiet\r'), /So far: quiet.*Add words:/s);
	t.regex(await view.press('tea\r'), /2 words.*Generation 0/s);
	t.regex(await view.press('d', 'ns1o'), /waiting for words/);
	t.deepEqual(view.calls, []);
});

test('a change of settings runs the same seed again, and compares the two runs', async (t) => {
	const view = await openView(t);
	await view.press('n'.repeat(30));
	const before = view.session.run;
	t.regex(await view.press('o', keys.down, keys.down, '0'), /crossover rate\* +‹ 0 ›/);
	const frame = await view.press('\r', 'n'.repeat(30));
	const {run} = view.session;
	t.like(run.settings, {seed: 7, crossoverRate: 0});
	t.regex(frame, /before: crossover rate 0.\d/);
	t.true(frame.includes(`valid at ${before.firstValid}, ${before.answer.verdict.crossings} crossings`));
	t.regex(await view.press('4'), /\[Words].*d drop +u undo +o settings$/m);
});

test.serial('a setting that is refused leaves the panel open and the run alone', async (t) => {
	const view = await openView(t);
	const {run} = view.session;
	t.regex(await view.press('o', keys.down, '1\r'), /Settings.*--population takes a whole number/s);
	t.regex(await view.press('6', keys.up.repeat(3), '7\r'), /Settings.*the grid takes at most 7/s);
	await view.press('\u001B');
	await view.sees(/Violations/);
	t.is(view.session.run, run);
});

test('the footer offers what can be done now', async (t) => {
	const view = await openView(t, {pace: 1});
	const footer = async (input) => (await view.press(input)).split('\n').at(-1); // eslint-disable-line unicorn/no-await-expression-member
	t.regex(await footer(''), /^space resume(?!.*export)/);
	t.regex(await footer('n'.repeat(30)), /e export/);
	t.regex(await footer(' '), /^space pause/);
});

test('keys work with Caps Lock and on a Russian layout, and R stays replay', async (t) => {
	const view = await openView(t);
	t.regex(await view.press('NтТ'), /Generation 3 /);
	t.regex(await view.press('К'), /seed 7 .*\n.*Generation 0 /);
	t.regex(await view.press('к'), /seed 99 /);
	await view.press('SуыE');
	t.deepEqual(
		view.calls.map(({what}) => what),
		['save', 'export', 'save', 'export'],
	);
	await view.press('й');
	t.true(view.session.player.isStopped);
});

test('a clicker steps and goes back', async (t) => {
	const view = await openView(t);
	t.regex(await view.press(keys.pageDown, keys.pageDown), /Generation 2 /);
	t.regex(await view.press(keys.pageUp), /Generation 1 ◀/);
	t.regex(await view.press(keys.pageDown, keys.pageDown), /Generation 3 /);
});

test.serial('a held s saves once, though its first repeat comes late', async (t) => {
	const view = await openView(t);
	await view.press('s');
	await setTimeout(150);
	await view.press('sss');
	t.is(view.calls.length, 1);
});

test('u undoes settings and words in their order, and gives Compare its rival back', async (t) => {
	const view = await openView(t, small());
	const {session} = view;
	const rivals = () => session.experiment.race.sides.map(({label}) => label);
	await view.press('o', keys.down, '20\r', 'abat\r', 'o', keys.down.repeat(4), '3\r', 'r');
	t.deepEqual(rivals(), ['elite 0', 'elite 3']);

	await view.press('u');
	t.like(session.run.settings, {elite: 0, population: 20, seed: 99});
	t.deepEqual(rivals(), ['population 16', 'population 20']);
	await view.press('u');
	t.deepEqual([session.run.words.length, session.run.settings.population], [3, 20]);
	await view.press('u');
	t.is(session.run.settings.population, 16);
	t.false(session.experiment.canUndo);
});

test('u leaves the edits of a list that is not on screen', async (t) => {
	const view = await openView(t, {lists: [listOf(['cat', 'hat']), listOf(['tub', 'bat'])]});
	await view.press('atea\r', ']u[');
	t.is(view.session.run.words.length, 3);
});

test('R keeps the run before on the chart, and r drops it', async (t) => {
	const view = await openView(t, small());
	const {run} = view.session;
	await view.press('o', keys.down, '20\r', 'R');
	t.is(view.session.experiment.previous.run, run);
	await view.press('r');
	t.is(view.session.experiment.previous, undefined);
});

test('the cursor stays inside a population that gets smaller', async (t) => {
	const view = await openView(t, small());
	await view.press('2', keys.up, 'o', keys.down, '4\r');
	t.regex(await view.press('2'), /No\. 4: /);
});

test('the run waits while the preview is open', async (t) => {
	const bytes = new TextEncoder().encode('cat\nhat\n');
	const view = await openView(t, {lists: [sourceOf('w.txt', bytes, parseWordList(bytes, {}))], paused: false});
	await view.press('i');
	t.false(view.session.player.isRunning);
	await view.press('i');
	t.true(view.session.player.isRunning);
});

test('Backspace and Delete each take their own side of the cursor', async (t) => {
	const view = await openView(t, small());
	await view.press('a', 'b', 'o', 'a', 't', keys.left, keys.left, '\u001B[3~');
	t.is(view.session.line.text, 'bot');
	await view.press('\u007F');
	t.is(view.session.line.text, 'bt');
});
