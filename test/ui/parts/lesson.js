/* eslint-disable ava/no-ignored-test-files, no-await-in-loop -- view.test.js runs these. */
import test from 'ava';
import {isDeadEnd} from '../../../source/run/dead-end.js';
import {steps} from '../../../source/ui/lesson/steps.js';
import {keys, openView} from '../../helpers/view.js';

const placeOf = (title) => steps.findIndex((step) => step.title === title);
const captionOn = (frame) => frame.split('\n').slice(-2).join(' ').replaceAll(/\s+/g, ' ').trim();

const openLesson = async (t, options) => openView(t, {steps, isPlayed: false, ...options});

function finishStep({session}) {
	const {race} = session;
	if (race) {
		while (race.isRunning) {
			race.advance(Infinity);
		}
	} else if (session.lesson.step.speed) {
		session.search.finish();
	}

	session.redraw();
}

test('each step has a whole caption of two lines, and the runs show what the captions claim', async (t) => {
	const view = await openLesson(t);
	const {session} = view;
	const ends = new Map();
	t.true(steps.length >= 8 && steps.length <= 14);
	for (const [place, {title}] of steps.entries()) {
		for (const isDone of [false, true]) {
			// That comparison is the slowest by far, and its caption claims nothing but its own counts.
			if (isDone && title !== 'Many runs') {
				finishStep(view);
			}

			const frame = await view.press();
			t.true(frame.startsWith(`${place + 1}/${steps.length} ${title}`));
			t.is(captionOn(frame), session.caption);
			t.notRegex(frame, /undefined|NaN|…/);
		}

		ends.set(title, {run: session.run, race: session.race, frame: view.frame()});
		await view.press(place % 2 === 0 ? keys.pageDown : '\r');
	}

	const stuck = ends.get('Stuck in islands');
	t.true(isDeadEnd(stuck.run));
	t.regex(stuck.frame, /extra islands ■ +1\n.*Stuck: 2 islands/s);
	t.notRegex(stuck.frame, /tuned|weight|settings/);

	const {run, frame} = ends.get('One weight');
	t.true(captionOn(frame).endsWith(`generation ${run.firstValid}.`));
	t.regex(frame, /not valid after 800/);

	const fitterIn = (title) => Number(/(\d+) of (?:these )?90 children/.exec(captionOn(ends.get(title).frame))[1]);
	t.true(fitterIn('Mutation') < 45 && fitterIn('A better mutation') > 1.5 * fitterIn('Mutation'));
	const moving = ends.get('Blind against move');
	const {verdict, valid, firstValid} = moving.race.difference;
	t.is(verdict, 'better');
	t.regex(captionOn(moving.frame), new RegExp(`solves ${valid}\\b.*solves ${firstValid}\\b`));

	t.regex(ends.get('Why it is quick').frame, /Crossover took.*Mutation moved/s);
	const last = ends.get('What we learned');
	const [before, now] = [...last.frame.matchAll(/children per valid (\S+)/g)].map((match) => match[1]);
	t.is(last.race.difference.typical.verdict, 'better');
	t.regex(captionOn(last.frame), new RegExp(` ${now} .* ${before}\\.$`));
	t.is(session.lesson.step, steps.at(-1));
});

test('a step is the same whatever was pressed before it', async (t) => {
	const view = await openLesson(t);
	const {session} = view;
	const meddle = async () => view.press('nnr', keys.down, '+4d', 'atiger\r', 'o', keys.down, '30\r', keys.left, '2o');
	for (const title of ['Fitness', 'Crossover', 'Many runs']) {
		while (session.lesson.step !== steps[placeOf(title)]) {
			await view.press(keys.pageDown);
		}

		const state = () => [
			session.options,
			session.run.generation.population,
			session.caption,
			session.race?.sides[0].tasks,
		];
		const clean = state();
		await view.press(keys.pageUp);
		await meddle();
		await view.press(keys.pageDown);
		t.deepEqual(state(), clean);
	}
});

test('the caption follows the run, and gives way to the footer when the screen is about something else', async (t) => {
	const view = await openLesson(t);
	await view.press('\u007F', '\r');
	const frame = await view.press('n'.repeat(20));
	t.regex(captionOn(frame), new RegExp(`its fitness is ${view.session.scene.individual.fitness}\\.`));
	t.regex(captionOn(await view.press('2')), /\[Population]/);
	t.is(await view.press('1'), frame);
	t.regex(captionOn(await view.press('o', keys.right, '\r')), /\[Best]/);
	t.regex(captionOn(await view.press('u1')), /its fitness is/);
});

test.serial('escape closes the help first, and then leads back to the step', async (t) => {
	const view = await openLesson(t);
	const start = view.frame();
	const away = await view.press('rn2');
	t.regex(away.split('\n')[0], /esc/);
	await view.press('?', '\u001B');
	await view.sees(/rank/);
	t.is(view.frame(), away);
	await view.press('\u001B');
	await view.sees(/genome/);
	t.is(view.frame(), start);
});

test('a taller screen has the caption and the footer', async (t) => {
	const view = await openLesson(t, {columns: 120, rows: 30});
	t.regex(view.frame(), /genome.*\[Words]/s);
	t.is(view.frame().split('\n').length, 30);
});
