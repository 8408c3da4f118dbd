/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {example, lay} from '../../helpers/layouts.js';
import {keys, lettersOn, listOf, openView, panelOn} from '../../helpers/view.js';

const student = {preset: 'student', population: 20};
const startingFrom = (start, more) => ({
	lists: [listOf(start.map(({word}) => word))],
	settings: {...student, start, ...more},
});

test('under penalties the grid shows islands apart and clashing cells, with each count times its weight', async (t) => {
	const start = lay('cat 0 0 0', 'cow 0 0 1', 'wed 2 0 0', 'tea 5 5 0', 'ate 5 5 1');
	const view = await openView(t, startingFrom(start, {weights: {clash: 2.5, crossings: 1}}));
	const frame = view.frame();
	const rows = lettersOn(frame);
	t.deepEqual([rows[0].slice(0, 3), rows[5].slice(5, 8)], ['CAT', '*ea']);
	t.regex(frame, /Crossings 2 ×1\n.*clash .* 1 ×2.5\n.*extra islands .* 1\n.*fittest -1.5/s);
	t.regex(frame, /saved answer/);
});

test('a run that ends in two legal islands says that no move helps, and keeps its chart', async (t) => {
	const start = lay('cat 0 0 0', 'cow 0 0 1', 'hat 9 9 0', 'hen 9 9 1');
	const view = await openView(t, startingFrom(start, {generations: 0}));
	t.regex(panelOn(view.frame()), /Fitness.*2 legal islands, and no move of one word improves it\./);

	const oneMoveOff = await openView(t, startingFrom(example.with(0, {...example[0], row: 17}), {generations: 0}));
	t.notRegex(oneMoveOff.frame(), /no move/);
});

test('the weights are in the settings under penalties only, and a refused pair gives its reason', async (t) => {
	const view = await openView(t);
	t.notRegex(await view.press('o'), /weight|2 Population/);
	t.regex(await view.press(keys.down.repeat(9), keys.right, '\r'), /clash weight.*--crossover branch needs/s);
	await view.press(keys.up.repeat(9), keys.left, keys.down.repeat(11), '0\r');
	t.like(view.session.options, {preset: 'student', fitness: undefined, weights: {uncrossed: 0}});
});

test('Breeding explains the mark of a clash, where letters can clash', async (t) => {
	const view = await openView(t, {settings: student});
	t.regex(await view.press('n3'), /│ \* letters clash/);
	t.notRegex(await view.press('o', keys.right, '\rn3'), /clash/);
});

test('the line about the chosen individual is whole at 80×24', async (t) => {
	const view = await openView(t, {settings: {...student, crossoverRate: 1}});
	t.regex(await view.press('n2'), /No\. 1: \d+ violations, .*chance as a parent, elite\.$/m);
	t.truthy(view.session.run.generation.population[0].birth.crossing);
});

test('a run before that was not valid is described in words', async (t) => {
	const view = await openView(t, {settings: student});
	t.regex(await view.press('nnno', keys.right, '\r'), /not valid after 3 generations/);
});

test('a run before that never started is not said to have failed', async (t) => {
	const view = await openView(t, {settings: student});
	t.regex(await view.press('o', keys.right, '\r'), /before: .*\n.* not run$/m);
});

test.serial('Compare names a side of several changes in full', async (t) => {
	const settings = {...student, mutation: 'move', weights: {uncrossed: 0}, generations: 5};
	const view = await openView(t, {settings});
	await view.press('o', keys.right, '\r5');
	await view.sees(/compared/);
	const frame = view.frame();
	t.notRegex(frame, /…/);
	t.is(frame.split('\n').length, 24);
	t.regex(frame.replaceAll('\n', ' '), /against preset student, population 20, mutation move, uncrossed weight 0:/);
});
