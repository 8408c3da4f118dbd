/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import {setTimeout} from 'node:timers/promises';
import test from 'ava';
import {automaticPace} from '../../../source/ui/state/pace.js';
import {mostBestsKept, Run} from '../../../source/run/run.js';
import {Search} from '../../../source/run/search.js';
import {defaultSettings} from '../../../source/evolution/settings.js';
import {benchList} from '../../helpers/cli.js';
import {exampleWords, wordsIn} from '../../helpers/layouts.js';
import {until} from '../../helpers/until.js';
import {keys, listOf, openView} from '../../helpers/view.js';

test('n steps, also when several arrive as one string', async (t) => {
	const view = await openView(t);
	t.regex(view.frame(), /seed 7 .*paused.*\n.*Generation 0 /);
	t.regex(await view.press('n'), /Generation 1 /);
	t.regex(await view.press('nnn'), /Generation 4 /);
});

for (const key of [' ', 'p']) {
	test.serial(`"${key}" resumes and pauses, and nothing is drawn while paused`, async (t) => {
		const view = await openView(t, {pace: 200, settings: {polish: 1e9}});
		await view.press(key);
		await view.sees(/running.*\n.*Generation [1-9]/);
		t.regex(await view.press(key), /paused/);
		const before = [view.frames.length, view.session.run.generation.number];
		await setTimeout(250);
		t.deepEqual([view.frames.length, view.session.run.generation.number], before);
	});
}

test('r takes a new seed and R replays the same one', async (t) => {
	const view = await openView(t);
	const third = await view.press('nnn');
	t.regex(await view.press('R'), /Generation 0 /);
	t.is(await view.press('nnn'), third);
	t.regex(await view.press('r'), /seed 99 .*\n.*Generation 0 /);
});

test('+, = and - set the pace, from 1 a second to flat out', async (t) => {
	const view = await openView(t, {pace: 4});
	t.regex(await view.press('+'), / 8\/s/);
	t.regex(await view.press('='), / 15\/s/);
	t.regex(await view.press('-'.repeat(20)), / 1\/s/);
	t.regex(await view.press('+'.repeat(20)), /full speed/);
});

test('the automatic pace starts slow and is flat out within 15 seconds', (t) => {
	t.deepEqual([automaticPace(0), automaticPace(4), automaticPace(15)], [1, 1, Infinity]);
});

test('arrows go through the earlier bests, and s saves the one on screen', async (t) => {
	const view = await openView(t);
	const latest = await view.press('nnn');
	t.regex(await view.press(...Array.from({length: 9}, () => keys.left)), /Generation 0 ◀ best 1 of/);
	t.regex(await view.press('s'), /Did save$/);
	t.is(view.calls[0].answer.verdict, view.session.run.snapshot(view.session.run.bests[0]).verdict);
	t.is(await view.press(...Array.from({length: 9}, () => keys.right)), latest);
});

test('s saves the grid that was drawn, not a newer one', async (t) => {
	const view = await openView(t);
	const drawn = view.session.scene.snapshot;
	view.session.run.step();
	await view.press('s');
	t.is(view.calls[0].answer.verdict, drawn.verdict);
	t.not(view.session.scene.snapshot, drawn);
});

test('e exports and Ctrl+Z suspends', async (t) => {
	const view = await openView(t);
	await view.press('e', '\u001A');
	t.deepEqual(
		view.calls.map(({what}) => what),
		['export', 'suspend'],
	);
});

test('[ and ] move between lists', async (t) => {
	const view = await openView(t, {
		lists: [listOf(exampleWords, 'a.txt'), listOf(['cat', 'hat'], 'b.txt'), listOf(['cat', 'dog'], 'c.txt')],
	});
	t.regex(await view.press(']'), /b.txt \(2\/3\) · 2 words/);
	t.regex(await view.press('[['), /c.txt \(3\/3\).*impossible.*Impossible: "cat"/s);
	await view.press('s');
	t.is(view.calls[0].list.source.name, 'c.txt');
});

test('tab goes round the views, and ? shows keys, marks and rules', async (t) => {
	const view = await openView(t);
	t.regex(await view.press('\t'), /\[Population]/);
	t.regex(await view.press('\t\t'), /\[Words]/);
	t.regex(await view.press(keys.shiftTab), /\[Breeding]/);
	t.regex(await view.press('?'), /Keys .*evocross lesson.*R keeps the same seed.*Rules/s);
	t.notRegex(await view.press('?'), /Rules/);
});

test('a held s saves once, and pasted text and unknown keys do nothing', async (t) => {
	const view = await openView(t);
	const before = view.frame();
	t.is(await view.press('\u001B[200~quiet runners\u001B[201~', '\u001B[15~', '\u001B[99R', '\u001Br'), before);
	await view.press('ssssssss');
	t.is(view.calls.length, 1);
});

for (const [name, input] of [
	['q', 'q'],
	['Ctrl+C', '\u0003'],
	['Ctrl+C among other keys', '++\u0003'],
]) {
	test(`${name} ends the loop`, async (t) => {
		const view = await openView(t);
		await view.press(input);
		t.is(await Promise.race([view.played, setTimeout(20_000, 'still playing', {ref: false})]), undefined);
	});
}

test.serial('the view says when polishing has finished, or time has run out', async (t) => {
	const finished = await openView(t, {paused: false, pace: Infinity, settings: {polish: 10}});
	t.truthy(await finished.sees(/finished.*✓ valid.*best of the run.*s save +e export/s));
	const late = await openView(t, {paused: false, timeLimit: 0.001});
	t.truthy(await late.sees(/out of time.*Would not.*settings/s));
});

for (const settings of [{}, {polish: 0}, {polish: 40}, {size: 'auto'}]) {
	test.serial(
		`space polishes a finished run further, and its options repeat that: ${JSON.stringify(settings)}`,
		async (t) => {
			const view = await openView(t, {lists: [listOf(exampleWords.slice(0, 6))], pace: Infinity, settings});
			const {search} = view.session;
			await view.press(' ');
			await view.sees(/finished.*space search more/s);
			const first = search.generations;
			await view.press(' ');
			await until(() => search.ending);
			t.true(search.generations >= first + 150);

			const again = new Search({...search.task, options: search.optionsToRepeat}).finish();
			t.is(again.generations, search.generations);
			t.deepEqual(again.run.generation.population, search.run.generation.population);
			t.deepEqual(again.run.answer, view.session.scene.snapshot);
		},
	);
}

test('space does not pass a limit, and is not offered there', async (t) => {
	const view = await openView(t, {settings: {generations: 30}});
	t.notRegex(await view.press('n'.repeat(30), ' '), /space/);
	t.is(view.session.search.ending, 'out of generations');
});

test('history is bounded', (t) => {
	const run = new Run(wordsIn(benchList('short/input1.txt')), {...defaultSettings, seed: 1});
	run.bests.push(...Array.from({length: mostBestsKept - 1}, () => run.bests[0]));
	run.step();
	t.is(run.bests.length, mostBestsKept);
	t.is(run.bests.at(-1).born, 1);
});

test('looking back pauses the run', async (t) => {
	const view = await openView(t, {pace: 1});
	await view.press('nn ', keys.right);
	t.true(view.session.player.isRunning);
	await view.press(keys.left);
	t.false(view.session.player.isRunning);
});
