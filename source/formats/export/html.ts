import {formatPage} from '../page.js';
import {isolated, isolatedText} from './markup.js';
import {formatSvg} from './svg.js';
import {headingOf, nameLine, type Page, type Paper, type Section} from './worksheet.js';

// In millimetres, within the area that A4 and Letter have in common.
const area = {width: 180, height: 249};
const headerHeight = 24;
const cellSide = {leastToRead: 5, leastToWrite: 7, most: 12};

const style = `
body { max-width: ${area.width}mm; margin: 0 auto; font: 10.5pt/1.3 Helvetica, Arial, sans-serif; color: #000; background: #fff; overflow-wrap: anywhere; }
header { display: flex; gap: 8mm; justify-content: space-between; align-items: baseline; }
header p { flex: none; margin: 0; }
h1 { font-size: 20pt; margin: 0; }
h1 small { font-size: 10.5pt; font-weight: normal; white-space: nowrap; }
h2 { font-size: 12pt; margin: 0 0 2mm; border-bottom: 1pt solid; break-after: avoid; }
h3 { font-size: inherit; margin: 0; }
figure { max-width: 100%; margin: 5mm auto; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
ol, ul { list-style: none; margin: 0; padding: 0; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 8mm; margin-bottom: 3mm; }
.sides li { display: grid; grid-template-columns: 7mm 1fr; gap: 2mm; margin-bottom: 1mm; break-inside: avoid; }
.sides b { text-align: right; }
.length { white-space: nowrap; }
.bank { columns: 36mm; }
.bank section:not(:only-child) { break-inside: avoid; padding-bottom: 2mm; }
.key, article + article { break-before: page; }
.key .sides { font-size: 9pt; }
.key ol { columns: 2; column-gap: 2mm; }
.key li { grid-template-columns: 5mm 1fr; margin: 0; }
@media screen { body { padding: 10mm 5mm; } .key, article + article { margin-top: 15mm; padding-top: 10mm; border-top: 1pt dashed; } }
`;

/** Without `paper`, it prints on whichever the printer has. */
export function formatHtml(pages: readonly Page[], paper?: Paper): string {
	const sheets = pages.filter(({isKey}) => !isKey).map((page) => `<article>\n${drawPage(page)}\n</article>`);
	const keys = pages.filter(({isKey}) => isKey).map((page) => `<section class="key">\n${drawPage(page)}\n</section>`);
	return formatPage(
		headingOf(pages[0], isolatedText),
		`\n@page { ${paper ? `size: ${paper}; ` : ''}margin: 15mm; }${style}`,
		['<main>', ...sheets, '</main>', ...keys].join('\n'),
	);
}

function drawPage(page: Page): string {
	const {label, isKey, sides, bank} = page;
	return [
		`<header><h1>${headingOf(page, isolated)}${label ? ` <small>${label}</small>` : ''}</h1>${isKey ? '' : `<p>${nameLine}</p>`}</header>`,
		drawFigure(page),
		...(sides.length > 0 ? [`<div class="sides">${sides.map((side) => drawSide(side)).join('\n')}</div>`] : []),
		...(bank
			? [
					`<h2>${bank.heading}</h2>\n<div class="bank">\n${bank.groups.map((group) => drawGroup(group)).join('\n')}</div>`,
				]
			: []),
	].join('\n');
}

function drawSide({heading, items}: Section): string {
	const lines = items.map(
		({number, text, lengths}) =>
			`<li><b>${number}</b> <span>${isolated(text)}${lengths ? ` <span class="length">${lengths}</span>` : ''}</span></li>\n`,
	);
	return `<section><h2>${heading}</h2><ol>\n${lines.join('')}</ol></section>`;
}

function drawGroup({heading, items}: Section): string {
	return `<section>${heading && `<h3>${heading}</h3>`}<ul>${items.map(({text}) => `<li>${isolated(text)}</li>`).join('')}</ul></section>`;
}

/** The grid shrinks to share its page with the text below, unless that would leave its cells too small. */
function drawFigure(page: Page): string {
	const {puzzle, isKey} = page;
	const room = area.height - headerHeight;
	const largest = Math.min(cellSide.most, area.width / puzzle.width, room / puzzle.height);
	const sharing = (room - textHeight(page)) / puzzle.height;
	const side = sharing >= (isKey ? cellSide.leastToRead : cellSide.leastToWrite) ? Math.min(sharing, largest) : largest;
	return `<figure style="width: ${(side * puzzle.width).toFixed(1)}mm">\n${formatSvg(puzzle, !isKey)}</figure>`;
}

/** An estimate, at some 42 characters a line of clues. Only the browser knows. */
function textHeight({puzzle: {clues}, isKey, sides, bank}: Page): number {
	const sideHeights = sides.map(({items}) =>
		items.reduce((sum, {text}) => sum + 1 + 4.9 * Math.ceil((text.length + 5) / 42), 11),
	);
	return isKey ? 20 + clues.length * 1.4 : Math.max(0, ...sideHeights) + (bank ? 20 + clues.length * 1.6 : 0);
}
