import {opened} from './browser.js';
import {exportOf, forty} from './puzzles.js';

const backwards = (word) => [...word].reverse().join('');

/** Each clue has an x and then its word backwards, so that a test can solve from what the page shows. */
export const large = (size = '26') => forty(size, (word) => `The word is x${backwards(word)} here`);

export const played = async (t, device, puzzle, options) =>
	opened(t, device, exportOf('play', puzzle, options).content);

/** The squares in the order of their words, with a dot for an empty one. */
export const lettersIn = async (page, part = '#grid') =>
	page.evaluate((part) => {
		const cells = [...globalThis.document.querySelectorAll(`${part} .cell`)];
		return cells.map(({textContent}) => textContent || '.').join('');
	}, part);

export const clueName = async (page) => page.textContent('#current b');
export const isWon = async (page) => page.evaluate(() => globalThis.document.querySelector('#won').checkVisibility());
export const cellAt = (page, place) => page.locator('#grid .cell').nth(place);

export async function currentWord(page) {
	const clue = await page.evaluate(() => globalThis.document.querySelector('#current').textContent);
	return backwards(/is x(\w+) here/.exec(clue)[1]);
}

export async function pressAll(page, ...keys) {
	for (const key of keys) {
		await page.keyboard.press(key); // eslint-disable-line no-await-in-loop
	}
}
