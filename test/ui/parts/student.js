/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {countByKind} from '../../../source/crossword/violation.js';
import {example, lay} from '../../helpers/layouts.js';
import {keys, lettersOn, listOf, openView} from '../../helpers/view.js';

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
	t.regex(frame, /Islands 2.*clash .* 1×2.5=2.5\n.*disconnected .* 1×1=1\n.*crossings +2×1=2\n.*best -1.5/s);
	t.regex(frame, /copies of\s.*saved answer/s);
});

test('each kind’s history ends at its present count', async (t) => {
	const view = await openView(t, {settings: student});
	const frame = await view.press('n'.repeat(60));
	const {outside, ...counts} = countByKind(view.session.snapshot.verdict.violations);
	for (const [kind, count] of Object.entries(counts)) {
		const [, bars] = new RegExp(` ${kind.padEnd(13)}(.{11}) +${count}×1=`).exec(frame);
		t.is(bars.at(-1) === ' ', count === 0);
	}
});

test('a run that ends in two legal islands says that no move helps, and keeps its chart', async (t) => {
	const start = lay('cat 0 0 0', 'cow 0 0 1', 'hat 9 9 0', 'hen 9 9 1');
	const view = await openView(t, startingFrom(start, {generations: 0}));
	const panel = view
		.frame()
		.replaceAll(/^.{44}/gm, '')
		.replaceAll(/\s+/g, ' ');
	t.regex(panel, /Fitness.*2 legal islands, and no move of one word improves it\. The tuned preset solves/);

	const oneMoveOff = await openView(t, startingFrom(example.with(0, {...example[0], row: 17}), {generations: 0}));
	t.notRegex(oneMoveOff.frame(), /no move/);
});

test('the weights are in the settings under penalties only, and a refused pair gives its reason', async (t) => {
	const view = await openView(t);
	t.notRegex(await view.press('o'), /weight/);
	t.regex(await view.press(keys.down.repeat(9), keys.right, '\r'), /clash weight.*--crossover branch needs/s);
	await view.press(keys.up.repeat(9), keys.left, keys.down.repeat(11), '0\r');
	t.like(view.session.options, {preset: 'student', fitness: undefined, weights: {uncrossed: 0}});
});
