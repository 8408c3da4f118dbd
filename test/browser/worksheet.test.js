import fs from 'node:fs';
import {accessibilityFaults, browserTest, laptop, opened, phone} from '../helpers/browser.js';
import {sample, scratch} from '../helpers/cli.js';
import {large, small} from '../helpers/play.js';
import {pagesOf} from '../helpers/sheets.js';

const animals = {list: fs.readFileSync(sample('animals.txt'))};
const cases = [
	['a class set', animals, '--copies', '2', '--word-bank', '--solution-word', 'zebra', '--language', 'pl'],
	['a fill-in in large print', {list: fs.readFileSync(sample('example.txt'))}, '--large-print'],
	['a key', animals, '--key', 'only'],
];
for (const [name, puzzle, ...flags] of cases) {
	browserTest(`${name} passes the accessibility check, and fits a phone`, async (t) => {
		const page = await opened(t, phone, puzzle, ...flags);
		t.deepEqual(await accessibilityFaults(page), []);
		t.is(await page.locator('html').evaluate(({scrollWidth}) => scrollWidth), 360);
	});
}

for (const format of ['html', 'play']) {
	browserTest(`${format}: a length comes after a clue that mixes directions`, async (t) => {
		const list = small.list.replace('Gives milk', 'Hebrew word פרה');
		const page = await opened(t, laptop, {...small, list}, '--format', format);
		const clue = page.locator('li', {hasText: 'Hebrew'});
		const [text, length] = await Promise.all(['פרה', '(3)'].map(async (part) => clue.getByText(part).boundingBox()));
		t.true(length.x >= text.x + text.width);
	});
}

for (const paper of ['a4', 'letter']) {
	browserTest(
		`large print from a browser on ${paper} has the grid on its first page, and clues of 16 pt`,
		async (t) => {
			const page = await opened(
				t,
				laptop,
				large,
				'--large-print',
				'--size',
				'18x30',
				'--paper',
				paper,
				'--key',
				'none',
			);
			const file = scratch(t).path('a.pdf');
			await page.pdf({path: file, preferCSSPageSize: true});
			const pages = await pagesOf(file);
			const clues = pages.flatMap(({pieces}) => pieces).filter(({text}) => text.includes('The word'));
			t.regex(pages[0].text, /^Crossword Name: _+ 1 2 3/);
			t.true(clues.length >= 40 && clues.every(({size}) => size > 15.95));
		},
	);
}
