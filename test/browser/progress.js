import {accessibilityFaults, browserTest, laptop, opened} from '../helpers/browser.js';
import {scratch} from '../helpers/cli.js';
import {clueName, lettersIn, played, pressAll} from '../helpers/play.js';
import {small} from '../helpers/puzzles.js';

const quick = ['--seed', '1', '--polish', '0'];

browserTest('each version of a class set has its own address and its own progress', async (t) => {
	const place = scratch(t, {'w.txt': 'stone\nnote\ntent\nnest\nrain\n'});
	const {code, stdout} = await place.run('export', 'w.txt', '--format', 'play', '--copies', '3', ...quick);
	t.is(code, 0);
	const page = await opened(t, laptop, stdout);
	await page.keyboard.type('qq');
	await Promise.all([page.waitForEvent('load'), page.selectOption('select', 'Version 3')]);
	t.regex(page.url(), /#3$/);
	t.notRegex(await lettersIn(page), /Q/);
	await Promise.all([page.waitForEvent('load'), page.selectOption('select', 'Version 1')]);
	t.regex(await lettersIn(page), /Q/);
	t.deepEqual(await accessibilityFaults(page), []);
});

const showsLetters = async (page, letters) =>
	page.waitForFunction((letters) => globalThis.document.querySelector('#grid').textContent === letters, letters);

browserTest('a second tab follows the first, and wipes nothing even if it slept through the changes', async (t) => {
	const first = await played(t, laptop, small);
	const second = await first.context().newPage();
	t.teardown(async () => second.close());
	await second.addInitScript(() => {
		globalThis.addEventListener('storage', (event) => {
			event.stopImmediatePropagation();
			globalThis.missed = event.newValue;
		});
	});
	await second.goto(first.url());
	await first.keyboard.type('cafe');
	await second.waitForFunction(() => globalThis.missed?.includes('"E"'));
	t.is(await lettersIn(second), '........');

	await pressAll(second, 'Tab', 'ArrowDown', 'o');
	t.is(await lettersIn(second), 'CAFEO...');
	await showsLetters(first, 'CAFEO');
	await first.reload();
	t.is(await lettersIn(first), 'CAFEO...');
});

browserTest('progress that a page of commit 39a3ff4 saved is found, though a clue is blanked now', async (t) => {
	const list = small.list.replace('Sells', 'A café sells');
	const page = await played(t, laptop, {...small, list});
	const squares = [...'CAKE    '].map((letter) => ({letter: letter.trim(), state: letter === 'K' ? 'wrong' : 'open'}));
	await page.evaluate(
		(progress) => globalThis.localStorage.setItem('evocross-2356gz1hn', progress),
		JSON.stringify({squares, word: 2}),
	);
	await page.reload();
	t.deepEqual([await lettersIn(page), await clueName(page)], ['CAKE....', '2 Down']);
	t.is(await page.textContent('[data-state=wrong]'), 'K');
	t.is(await page.textContent('.clue bdi'), 'A ____ sells coffee');
});
