import {accessibilityFaults, browserTest, laptop, opened, phone} from '../helpers/browser.js';
import {large, played} from '../helpers/play.js';
import {animals, exampleFillIn, exportOf, small} from '../helpers/puzzles.js';
import {pagesOf} from '../helpers/sheets.js';

const sheet = async (t, device, puzzle, options) => opened(t, device, exportOf('html', puzzle, options).content);
const printed = async (page) => pagesOf(await page.pdf({preferCSSPageSize: true}));

const cases = [
	['a class set', animals, {copies: 2, wordBank: true, solutionWord: 'zebra', language: 'pl'}],
	['a fill-in in large print', exampleFillIn, {largePrint: true}],
	['a key', animals, {key: 'only'}],
];
for (const [name, puzzle, options] of cases) {
	browserTest(`${name} passes the accessibility check, and fits a phone`, async (t) => {
		const page = await sheet(t, phone, puzzle, options);
		t.deepEqual(await accessibilityFaults(page), []);
		t.is(await page.locator('html').evaluate(({scrollWidth}) => scrollWidth), 360);
	});
}

for (const format of ['html', 'play']) {
	browserTest(`${format}: a length comes after a clue that mixes directions`, async (t) => {
		const list = small.list.replace('Gives milk', 'Hebrew word פרה');
		const page = await opened(t, laptop, exportOf(format, {...small, list}).content);
		const clue = page.locator('li', {hasText: 'Hebrew'});
		const [text, length] = await Promise.all(['פרה', '(3)'].map(async (part) => clue.getByText(part).boundingBox()));
		t.true(length.x >= text.x + text.width);
	});
}

for (const paper of ['a4', 'letter']) {
	browserTest(`large print on ${paper} has the grid on its first page, and clues of 16 pt`, async (t) => {
		const pages = await printed(await sheet(t, laptop, large('16x30'), {largePrint: true, paper, key: 'none'}));
		const clues = pages.flatMap(({pieces}) => pieces).filter(({text}) => text.includes('The word'));
		t.regex(pages[0].text, /^Crossword Name: _+ 1 2 3/);
		t.true(clues.length >= 40 && clues.every(({size}) => size > 15.95));
	});
}

browserTest('a long title is not left alone above a tall grid', async (t) => {
	const title = 'Words that we have met in the reading lessons of the autumn term, for revision';
	const [{text}] = await printed(await sheet(t, laptop, large('16x30'), {title, paper: 'letter', key: 'none'}));
	t.regex(text, /revision Name: _+ 1 2 3/);
});

for (const [name, puzzle] of Object.entries({clues: small, 'a fill-in': exampleFillIn})) {
	browserTest(`${name}: no heading ends a printed page, wherever the grid ends`, async (t) => {
		const heights = Array.from({length: 14}, (_, step) => 196 + 4 * step);
		const page = await sheet(t, laptop, puzzle, {copies: heights.length, wordBank: true, key: 'none', paper: 'a4'});
		await page.evaluate((heights) => {
			for (const [place, figure] of globalThis.document.querySelectorAll('figure').entries()) {
				figure.replaceChildren();
				figure.style.height = `${heights[place]}mm`;
			}
		}, heights);
		const pages = await printed(page);
		const endings = pages.map(({pieces}) => pieces.toSorted((a, b) => a.y - b.y).find(({text}) => text.trim()).text);
		t.true(pages.length > heights.length && pages.length < 2 * heights.length);
		t.notRegex(endings.join('|'), /Across|Down|Word bank|letters/);
	});
}

browserTest('the play page prints its whole grid and every clue, and no buttons', async (t) => {
	const page = await played(t, laptop, large(), {solutionWord: 'tea'});
	await page.keyboard.type('q');
	const lastNumber = Math.max(...(await page.locator('.clue b').allTextContents()));
	const pages = await printed(page);
	const numbers = new Set(pages[0].pieces.filter(({size}) => size < 8).map(({text}) => text));
	const text = pages.map(({text}) => text).join(' ');
	t.true(pages.length <= 2 && pages.every(({isInside}) => isInside));
	t.true(Array.from({length: lastNumber}, (_, place) => String(place + 1)).every((number) => numbers.has(number)));
	t.is(text.match(/The word is/g).length, 41);
	t.regex(pages[0].text, /\bQ\b/);
	t.notRegex(text, /Check|Reveal|Arrows move/);
});
