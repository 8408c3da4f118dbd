/* eslint-disable no-await-in-loop */
import {accessibilityFaults, browserTest, isInSight, phone} from '../helpers/browser.js';
import {cellAt, clueName, currentWord, isWon, large, lettersIn, played, pressAll} from '../helpers/play.js';
import {animals, small} from '../helpers/puzzles.js';

/** As Android's keyboards type: a key with no name, then the whole word so far as a composition. */
async function keyboardOf(page) {
	const session = await page.context().newCDPSession(page);
	const unnamed = {key: 'Unidentified', windowsVirtualKeyCode: 229};
	return {
		async compose(...stages) {
			for (const text of stages) {
				await session.send('Input.dispatchKeyEvent', {type: 'rawKeyDown', ...unnamed});
				await session.send('Input.imeSetComposition', {text, selectionStart: text.length, selectionEnd: text.length});
				await session.send('Input.dispatchKeyEvent', {type: 'keyUp', ...unnamed});
			}
		},
		commit: async (text) => session.send('Input.insertText', {text}),
		backspace: async () =>
			session.send('Input.dispatchKeyEvent', {type: 'rawKeyDown', ...unnamed, commands: ['deleteBackward']}),
	};
}

const stagesOf = (word) => [...word].map((_, place) => word.slice(0, place + 1));

browserTest('forty words are solved by touch, with cursor and clue in sight above the keyboard', async (t) => {
	const page = await played(t, phone, large());
	const keyboard = await keyboardOf(page);
	t.deepEqual(await accessibilityFaults(page), []);
	await page.locator('.clue').nth(5).tap();
	await page.setViewportSize({width: 360, height: 330});
	await page.waitForSelector('.cramped');
	t.deepEqual(await accessibilityFaults(page), []);
	const next = await page.locator('#next').boundingBox();
	for (let count = 0; count < 50 && !(await isWon(page)); count++) {
		await page.touchscreen.tap(next.x + next.width / 2, next.y + next.height / 2);
		t.deepEqual([await isInSight(page, '#current'), await isInSight(page, '.here')], [true, true]);
		t.true((await page.evaluate(() => globalThis.document.querySelector('.here').offsetWidth)) >= 30);
		await keyboard.compose(await currentWord(page));
	}

	t.true(await isInSight(page, '#won'));
});

browserTest('a phone on its side keeps its clues until its keyboard comes up', async (t) => {
	const page = await played(t, phone, animals);
	await page.setViewportSize({width: 740, height: 360});
	await page.locator('.clue').first().tap();
	t.deepEqual([await page.getAttribute(':focus', 'id'), await isInSight(page, '.clue')], ['field', true]);
	await page.setViewportSize({width: 740, height: 230});
	await page.waitForSelector('.cramped');
	t.deepEqual([await isInSight(page, '#current'), await isInSight(page, '.here')], [true, true]);
});

browserTest('a tap chooses a cell or a clue, and a second tap turns', async (t) => {
	const page = await played(t, phone, small);
	const names = [];
	for (const target of [0, 0, 0, 7, 2, 2].map((place) => cellAt(page, place))) {
		await target.tap();
		names.push(await clueName(page));
	}

	t.deepEqual(names, ['1 Across', '1 Down', '1 Across', '2 Down', '2 Down', '1 Across']);
	await page.getByText('Gives milk').tap();
	await page.tap('#reveal summary');
	await page.tap('#reveal-letter');
	t.deepEqual([await clueName(page), await lettersIn(page)], ['1 Down', 'C.......']);
	t.is(await page.getAttribute(':focus', 'id'), 'field');
});

for (const height of [640, 560]) {
	browserTest(`large print keeps a few lines of clues on a phone ${height} px high`, async (t) => {
		const device = height === phone.viewport.height ? phone : {...phone, viewport: {width: 360, height}};
		const options = {copies: 2, largePrint: true, wordBank: true, solutionWord: 'tea'};
		const page = await played(t, device, large(), options);
		const pane = await page.locator('#clues').boundingBox();
		t.true(pane.height >= 150);
		await page.locator('.clue').last().tap();
		t.deepEqual([await isInSight(page, '#current'), await isInSight(page, '.here')], [true, true]);
	});
}

browserTest('a fill-in’s word is written in by a tap or by keys, if it fits', async (t) => {
	const page = await played(t, phone, {list: 'cat\ncrow\ntoast\n', answer: '0 0 0\n0 0 1\n0 2 1\n'});
	const wordButton = (name) => page.getByRole('button', {name, exact: true});
	await cellAt(page, 1).tap();
	await wordButton('crow').tap({force: true});
	t.is(await lettersIn(page), '..........');
	await wordButton('cat').tap();
	t.deepEqual([await lettersIn(page), await page.getAttribute(':focus', 'id')], ['CAT.......', 'field']);

	await pressAll(page, 'Enter', 'Escape', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
	t.deepEqual([await lettersIn(page), await page.getAttribute(':focus', 'id')], ['CATROW....', 'field']);
	t.deepEqual(await accessibilityFaults(page), []);
});

browserTest('an enclosed gap is shaded', async (t) => {
	const page = await played(t, phone, {list: 'cat\ncow\ntub\nweb\n', answer: '0 0 0\n0 0 1\n0 2 1\n2 0 0\n'});
	const [gap, above, left] = await Promise.all(
		[page.locator('.gap'), cellAt(page, 1), cellAt(page, 6)].map(async (part) => part.boundingBox()),
	);
	t.like(gap, {x: above.x, y: left.y});
});

browserTest('composed text is taken once, and may be shortened, corrected or left midway', async (t) => {
	const page = await played(t, phone, small);
	const keyboard = await keyboardOf(page);
	await cellAt(page, 0).tap();
	await keyboard.compose('c', 'ca', 'cak', 'ca');
	t.is(await lettersIn(page), 'CA......');
	await keyboard.compose('cag', 'cage');
	await keyboard.commit('Café ');
	t.is(await lettersIn(page), 'CAFE....');

	await cellAt(page, 4).tap();
	await keyboard.compose('o');
	await cellAt(page, 6).tap();
	await keyboard.compose('ˆ', 'ô', 'ôx');
	t.is(await lettersIn(page), 'CAFEO.OX');

	await cellAt(page, 3).tap();
	await keyboard.backspace();
	await keyboard.backspace();
	await page.reload();
	t.is(await lettersIn(page), 'CA..O.OX');
});

const alphabets = [
	['Russian', ['ёжик', 'ёрш'], 'ЁЖИКРШ', {language: 'ru'}],
	['Greek', ['ήλιος', 'ημέρα'], 'ΗΛΙΟΣΜΕΡΑ', {language: 'el'}],
	['German', ['Bär', 'Buße'], 'BAERUSSE', {letters: 'expand'}],
	['Turkish', ['ışık', 'ılgi'], 'IŞIKLGİ', {letters: 'keep'}],
	['A word with digits', ['CO2', 'C60'], 'CO260', {digits: true}],
];
for (const [name, words, letters, options] of alphabets) {
	browserTest(`${name} is typed as it is spelled`, async (t) => {
		const list = words.map((word) => `${word}: The clue of it\n`).join('');
		const page = await played(t, phone, {list, answer: '0 0 0\n0 0 1\n'}, options);
		const keyboard = await keyboardOf(page);
		for (const [place, word] of words.entries()) {
			await page.locator('.clue').nth(place).tap();
			await keyboard.compose(...stagesOf(word));
		}

		t.deepEqual([await lettersIn(page), await isWon(page)], [letters, true]);
	});
}

browserTest('a letter of another alphabet is turned away, with the reason', async (t) => {
	const page = await played(t, phone, {list: 'сон: Приходит ночью\nсок: Из яблок\n', answer: '0 0 0\n0 0 1\n'});
	await cellAt(page, 0).tap();
	await page.keyboard.type('co');
	t.is(await lettersIn(page), '.....');
	t.regex(await page.textContent('#message'), /Switch your keyboard/);
});
