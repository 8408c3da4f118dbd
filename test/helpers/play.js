import fs from 'node:fs';
import {opened} from './browser.js';
import {benchList} from './cli.js';

// C A F E
// O · O ·
// W · X ·    1 Across, then 1 Down and 2 Down
export const small = {list: 'café: Sells coffee\ncow: Gives milk\nfox: Red and sly\n', answer: '0 0 0\n0 0 1\n0 2 1\n'};

const backwards = (word) => [...word].reverse().join('');

/** Each clue has an x and then its word backwards, so that a test can solve from what the page shows. */
export const large = {
	list: fs
		.readFileSync(benchList('crowded/input1.txt'), 'utf8')
		.replaceAll(/\w+/g, (word) => `${word}: The word is x${backwards(word)} here`),
};

export const played = async (t, device, puzzle, ...flags) => opened(t, device, puzzle, '--format', 'play', ...flags);

/** The squares in the order of their words, with a dot for an empty one. */
export async function lettersIn(page, part = '#grid') {
	const letters = await page.locator(`${part} .cell`).allTextContents();
	return letters.map((letter) => letter || '.').join('');
}

export const clueName = async (page) => page.textContent('#current b');
export const isWon = async (page) => page.isVisible('#won');
export const cellAt = (page, place) => page.locator('#grid .cell').nth(place);

export async function currentWord(page) {
	return backwards(/is x(\w+) here/.exec(await page.textContent('#current'))[1]);
}

export async function pressAll(page, ...keys) {
	for (const key of keys) {
		await page.keyboard.press(key); // eslint-disable-line no-await-in-loop
	}
}
