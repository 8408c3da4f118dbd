/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {Failure} from '../../../source/errors/failure.js';
import {keys, openView} from '../../helpers/view.js';

const name = './mine.js';
const loaded = (mutation) => ({named: [{kind: 'mutation', name}], functionsForRun: () => new Map([[name, mutation]])});
const unchanged = (words) => words;

/** A view of the student's GA with a mutation from a file. `l` calls `loadOperators`. */
const openWithFile = async (t, files, more) =>
	openView(t, {files, settings: {preset: 'student', population: 20, mutation: name, own: loaded(unchanged), ...more}});

for (const repeats of [3, 12]) {
	test(`a file that does not load gets its whole error, of ${repeats} sentences`, async (t) => {
		const error = `${name}, line 2: does not load: ${'Unexpected token, expected a comma. '.repeat(repeats)}The end.`;
		const view = await openWithFile(t, {
			loadOperators() {
				throw new Failure(error);
			},
		});
		const before = view.frame();
		const frame = await view.press('l');
		const lines = frame.split('\n');
		t.true(lines.join(' ').endsWith(` ${error}`));
		t.is(lines.length, 24);
		t.deepEqual(lines.slice(0, 16), before.split('\n').slice(0, 16));
		t.is(await view.press('1'), before);
	});
}

test('at 80×24 the chart stays beside the run before and a printed line', async (t) => {
	const view = await openWithFile(t, {loadOperators: () => loaded(unchanged), logged: ['hello']}, {generations: 2});
	t.regex(await view.press('l'), /Fitness.*generation \(log\).*before: your files.*random tries.*Printed: hello/s);
	t.regex(await view.press('n'), /Fitness.*generation \(log\).*before: your files.*this generation.*Printed: hello/s);
	t.regex(await view.press('n'), /Fitness.*generation \(log\).*before: your files.*None found/s);
});

test.serial('a reloaded operator that fails takes back the good news, and shows what it printed', async (t) => {
	const view = await openWithFile(t, {loadOperators: () => loaded(() => 7), logged: ['hello']});
	t.regex(await view.press('l'), /loaded again/);
	view.session.player.resume();
	view.session.player.changePace(1);
	view.session.player.wake();
	await view.sees(/operator failed/);
	t.notRegex(view.frame(), /loaded again/);
	t.regex(view.frame(), /returned 7.*Printed: hello.*l reload/s);
	t.regex(await view.press('s'), /Did save/);
});

test.serial('a comparison that fails takes back the good news too', async (t) => {
	const view = await openWithFile(t, {loadOperators: () => loaded(() => 7)}, {generations: 2});
	await view.press('5l');
	await view.sees(/operator failed/);
	t.notRegex(view.frame(), /loaded again/);
});

test.serial('space on a run that has stopped does not pause the next one', async (t) => {
	const view = await openWithFile(t, {loadOperators: () => loaded(unchanged)}, {own: loaded(() => 7)});
	await view.press('+ ');
	await view.sees(/operator failed/);
	t.regex(await view.press(' l'), /running/);
});

test.serial(
	'after l, Compare sets the edited operator against the one before, and never against one that failed',
	async (t) => {
		const calls = [0, 0, 0];
		const counting = (version) => (words) => {
			calls[version]++;
			return words;
		};

		const edits = [() => 7, counting(1), counting(2)];
		const view = await openWithFile(
			t,
			{loadOperators: () => loaded(edits.shift())},
			{own: loaded(counting(0)), generations: 1},
		);
		const versionsCompared = async () => {
			calls.fill(0);
			await view.press('5 n');
			await view.sees(/1 of 30 seeds done/);
			await view.press('1');
			return [...calls.keys()].filter((version) => calls[version] > 0);
		};

		const working = view.session.run;
		t.regex(await view.press('ln'), /operator failed/);
		await view.press('l');
		t.is(view.session.experiment.previous.run, working);
		t.deepEqual(await versionsCompared(), [0, 1]);
		await view.press('l');
		t.deepEqual(await versionsCompared(), [1, 2]);
		t.regex(await view.press('5'), /your files before.*your files now/s);
	},
);

test('a likely mistake in an operator is shown, also beside the run before', async (t) => {
	const view = await openWithFile(t, {loadOperators: () => loaded(unchanged), notices: ['mine.js: is slow']});
	t.regex(await view.press('l'), /before: your files.*mine.js: is slow/s);
});

test('another preset keeps the user’s operator', async (t) => {
	const view = await openWithFile(t, {});
	await view.press('o', keys.right, '\r');
	t.like(view.session.run.settings, {population: 16, mutation: name});
});
