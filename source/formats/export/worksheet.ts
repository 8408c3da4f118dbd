import {across, down} from '../../crossword/layout.js';
import {formatPage} from '../page.js';
import {escapeMarkup} from '../text.js';
import {clueText, type Clue, type Puzzle} from './puzzle.js';
import {formatSvg} from './svg.js';

// In millimetres, within the area that A4 and Letter have in common.
const page = {width: 180, height: 249};
const headerHeight = 24;
const cellSide = {leastToRead: 5, leastToWrite: 7, most: 12};

const style = `
@page { margin: 15mm; }
body { max-width: ${page.width}mm; margin: 0 auto; font: 10.5pt/1.3 Helvetica, Arial, sans-serif; color: #000; background: #fff; overflow-wrap: anywhere; }
header { display: flex; gap: 8mm; justify-content: space-between; align-items: baseline; }
header p { flex: none; margin: 0; }
h1 { font-size: 20pt; margin: 0; }
h2 { font-size: 12pt; margin: 0 0 2mm; border-bottom: 1pt solid; break-after: avoid; }
h3 { font-size: inherit; margin: 0; }
figure { max-width: 100%; margin: 5mm auto; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
ol, ul { list-style: none; margin: 0; padding: 0; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 8mm; }
.sides li { display: grid; grid-template-columns: 7mm 1fr; gap: 2mm; margin-bottom: 1mm; break-inside: avoid; }
.sides b { text-align: right; }
.length { white-space: nowrap; }
.bank { columns: 36mm; }
.bank section { break-inside: avoid; padding-bottom: 2mm; }
.key { break-before: page; }
.key .sides { font-size: 9pt; }
.key ol { columns: 2; column-gap: 2mm; }
.key li { grid-template-columns: 5mm 1fr; margin: 0; }
@media screen { body { padding: 10mm 5mm; } .key { margin-top: 15mm; padding-top: 10mm; border-top: 1pt dashed; } }
`;

/** The empty grid with its clues, or with a word bank if there are none; then the answer key on a page of its own. */
export function formatWorksheet(puzzle: Puzzle): string {
	const {title, clues} = puzzle;
	const hasClues = clues.some(({clue}) => clue);
	return formatPage(title, style, `<main>
<header><h1>${escapeMarkup(title)}</h1><p>Name: ________________________</p></header>
${figure(puzzle, true, hasClues ? cluesHeight(clues) : 20 + (clues.length * 1.6))}
${hasClues ? sideBySide(clues, clue => `${escapeMarkup(clueText(clue))} <span class="length">(${clue.lengths.join(', ')})</span>`) : wordBank(clues)}
</main>
<section class="key">
<h1>${escapeMarkup(title)}: answer key</h1>
${figure(puzzle, false, 20 + (clues.length * 1.4))}
${sideBySide(clues, ({spelling}) => escapeMarkup(spelling))}
</section>`);
}

/** The grid shrinks to share its page with the text below, unless that would leave its cells too small. */
function figure(puzzle: Puzzle, blank: boolean, textHeight: number): string {
	const largest = Math.min(cellSide.most, page.width / puzzle.width);
	const sharing = (page.height - headerHeight - textHeight) / puzzle.height;
	const side = sharing >= (blank ? cellSide.leastToWrite : cellSide.leastToRead) ? Math.min(sharing, largest) : Math.min(largest, (page.height - headerHeight) / puzzle.height);
	return `<figure style="width: ${(side * puzzle.width).toFixed(1)}mm">\n${formatSvg(puzzle, blank)}</figure>`;
}

/** An estimate for the longer side, at some 42 characters a line. */
function cluesHeight(clues: readonly Clue[]): number {
	const heights = [across, down].map(wanted => clues
		.filter(({direction}) => direction === wanted)
		.reduce((sum, clue) => sum + 1 + (4.9 * Math.ceil((clueText(clue).length + 5) / 42)), 0));
	return 8 + Math.max(...heights);
}

function sideBySide(clues: readonly Clue[], describe: (clue: Clue) => string): string {
	const sides = ['Across', 'Down'].map((heading, wanted) => {
		const items = clues.filter(({direction}) => direction === wanted).map(clue => `<li><b>${clue.number}</b> <span>${describe(clue)}</span></li>\n`);
		return `<section><h2>${heading}</h2><ol>\n${items.join('')}</ol></section>`;
	});
	return `<div class="sides">${sides.join('\n')}</div>`;
}

function wordBank(clues: readonly Clue[]): string {
	const sorted = clues.toSorted((a, b) => a.word.length - b.word.length || a.word.localeCompare(b.word, 'en'));
	const groups = [...new Set(sorted.map(({word}) => word.length))].map(length => {
		const items = sorted.filter(({word}) => word.length === length).map(({spelling}) => `<li>${escapeMarkup(spelling)}</li>`);
		return `<section><h3>${length} letters</h3><ul>${items.join('')}</ul></section>\n`;
	});
	return `<h2>Word bank: fit each word into the grid</h2>\n<div class="bank">\n${groups.join('')}</div>`;
}
