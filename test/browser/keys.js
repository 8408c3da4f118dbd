/* eslint-disable no-await-in-loop */
import {accessibilityFaults, browserTest, isInSight, laptop} from '../helpers/browser.js';
import {cellAt, clueName, currentWord, isWon, large, lettersIn, played, pressAll} from '../helpers/play.js';
import {animals, small, twoWays} from '../helpers/puzzles.js';

browserTest('forty words are solved by keys alone', async (t) => {
	const page = await played(t, laptop, large());
	const words = await page.locator('.clue').count();
	for (let count = 0; count < words && !(await isWon(page)); count++) {
		t.true(await isInSight(page, '.clue[aria-current=true]'));
		// Keys arrive in the order they are sent, and waiting for each would take a frame.
		const keys = [...(await currentWord(page)), 'Tab'];
		await Promise.all(keys.map(async (key) => page.keyboard.press(key)));
	}

	t.true(words >= 40 && (await isWon(page)));
	t.is(await page.textContent('#speech'), 'Well done! Everything is right.');
});

browserTest('arrows move and turn, Backspace goes back, and Tab leaves after the last clue', async (t) => {
	const page = await played(t, laptop, small);
	await page.keyboard.type('c a');
	t.is(await lettersIn(page), 'CA......');
	await pressAll(page, 'ArrowDown', 'f', 'o');
	t.deepEqual([await clueName(page), await lettersIn(page)], ['2 Down', 'CAF...O.']);
	t.is(await page.textContent('#speech'), 'letter 3 of 3, empty');
	await pressAll(page, 'Backspace', 'ArrowLeft', 'o', 'Home', 'Delete', 'Space');
	t.deepEqual([await clueName(page), await lettersIn(page)], ['1 Across', '.AF.O...']);
	t.is(await page.getAttribute('#field', 'aria-label'), '1 Across: Sells coffee (4)');
	await pressAll(page, 'Tab', 'Tab', 'Shift+Tab');
	t.is(await clueName(page), '1 Down');
	await pressAll(page, 'Tab', 'Tab');
	t.is(await page.getAttribute(':focus', 'id'), 'previous');
});

browserTest('check and reveal work by keys, and survive a reload until the puzzle is started again', async (t) => {
	const page = await played(t, laptop, small);
	const states = async () => page.$$eval('#grid .cell', (cells) => cells.map(({dataset}) => dataset.state[0]).join(''));
	await page.keyboard.type('cake');
	await pressAll(page, 'Escape', 'Enter', 'Tab', 'Tab', 'Enter');
	t.is(await page.textContent('#message'), 'Wrong letters: 1');
	await pressAll(page, 'Tab', 'Escape', 'Tab', 'Enter', 'Tab', 'Tab', 'Enter', 'ArrowDown', 'z');
	t.deepEqual([await lettersIn(page), await states()], ['CAKEOW..', 'ooworroo']);
	t.deepEqual(await accessibilityFaults(page), []);

	await page.reload();
	t.deepEqual([await lettersIn(page), await states(), await clueName(page)], ['CAKEOW..', 'ooworroo', '1 Down']);
	await page.click('#restart');
	await page.reload();
	t.is(await lettersIn(page), '........');
});

browserTest('a full grid with a mistake is not called right, and the solution word fills itself', async (t) => {
	const page = await played(t, laptop, small, {solutionWord: 'Wax', language: 'fr'});
	await page.keyboard.type('café\ncow\nfog');
	t.deepEqual([await isWon(page), await lettersIn(page, '#solution')], [false, 'WAG']);
	t.regex(await page.textContent('#message'), /il reste des erreurs/);
	await page.keyboard.type('x');
	t.deepEqual([await isWon(page), await lettersIn(page, '#solution')], [true, 'WAX']);
	t.deepEqual(await page.locator('summary, h2').allTextContents(), [
		'Vérifier',
		'Révéler',
		'Mot mystère',
		'Horizontalement',
		'Verticalement',
	]);
	t.deepEqual(await accessibilityFaults(page), []);
});

browserTest('a fill-in lists its words, strikes those used, and keeps its starter letter', async (t) => {
	const page = await played(t, laptop, twoWays);
	t.is(await page.locator('[data-state=given]').count(), 1);
	t.deepEqual([await page.locator('.cell:not([data-number=""])').count(), await clueName(page)], [0, 'Across']);
	await page.keyboard.type('cocoa\n');
	t.deepEqual(await page.locator('.used').allTextContents(), ['cocoa']);
	t.regex(await page.textContent('#current'), /4 letters: cart, cast/);
	await page.keyboard.type('zzzz\nzzzz');
	t.regex(await lettersIn(page), /^ZOZOAZ(?:RZZZ|ZZZS)Z$/);
	t.deepEqual(await accessibilityFaults(page), []);
});

browserTest('users’ text stays text, and the page works where storage is forbidden', async (t) => {
	const markup = '</script><!--<script><b id=x>"{0}" $& &amp;';
	const page = await played(
		t,
		{...laptop},
		{...small, list: small.list.replace('Sells coffee', () => markup)},
		{title: markup},
	);
	await page.addInitScript(() => {
		Object.defineProperty(globalThis, 'localStorage', {value: undefined});
	});
	await page.reload();
	t.deepEqual(await page.locator('h1, #current bdi, #x').allTextContents(), [markup, markup]);
	await cellAt(page, 1).click();
	await page.keyboard.type('a');
	t.is(await lettersIn(page), '.A......');
});

browserTest('a low window keeps its clues while the solver types', async (t) => {
	const page = await played(t, laptop, animals);
	await page.setViewportSize({width: 900, height: 400});
	await page.waitForFunction(() => globalThis.document.body.offsetHeight === 400);
	await page.keyboard.type('o');
	t.deepEqual([await isInSight(page, '.clue'), await isInSight(page, 'h1')], [true, true]);
});
