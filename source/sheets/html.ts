import {escapeMarkup} from '../text/escape.js';
import {formatDocument, isolated, isolatedText} from '../text/markup.js';
import {figureOf} from './figure.js';
import type {ExportOptions, Paper} from './options.js';
import {formatSvg} from './svg.js';
import {headingOf, largePrintSize, nameLineOf, type Item, type Page, type Section} from './worksheet.js';

// In millimetres, inside the margins.
type Area = {readonly width: number; readonly height: number};
const areas: Record<Paper, Area> = {a4: {width: 180, height: 267}, letter: {width: 185, height: 249}};
const commonArea = {width: areas.a4.width, height: areas.letter.height};
const headerHeight = 24;
const cellSide = {leastToRead: 5, leastToWrite: 7, most: 12};

const usualStyle = `
body { max-width: ${commonArea.width}mm; margin: 0 auto; font: 10.5pt/1.3 Helvetica, Arial, sans-serif; color: #000; background: #fff; overflow-wrap: anywhere; }
header { display: flex; gap: 8mm; justify-content: space-between; align-items: baseline; }
header p { flex: none; margin: 0; }
h1 { font-size: 20pt; margin: 0; }
h1 small { font-size: 10.5pt; font-weight: normal; white-space: nowrap; }
h2 { font-size: 12pt; margin: 0 0 2mm; border-bottom: 1pt solid; break-after: avoid; }
h3 { font-size: inherit; margin: 0; break-after: avoid; }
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
@media screen and (max-width: 130mm) { header, .sides { display: block; } header p, .sides section { margin: 3mm 0; } }
main > .key:first-child { break-before: auto; margin-top: 0; padding-top: 0; border-top: 0; }
`;

const largeStyle = `
body { max-width: ${areas.letter.width}mm; line-height: 1.2; }
body, h1 small, .key .sides { font-size: ${largePrintSize}pt; }
header { display: block; }
header p { margin-top: 4mm; }
h1 { font-size: 22pt; }
h2 { font-size: 18pt; }
.sides, .bank { break-inside: avoid; }
.sides li, .key li { grid-template-columns: 10mm 1fr; margin-bottom: 2mm; }
.bank { columns: 54mm; }
.key ol { columns: 1; }
`;

/** Without `paper`, it prints on whichever the printer has. */
export function formatHtml(pages: readonly Page[], options: ExportOptions = {}): string {
	const {paper, largePrint} = options;
	const sheets = pages.filter(({isKey}) => !isKey).map((page) => `<article>\n${drawPage(page, options)}\n</article>`);
	const keys = pages.filter(({isKey}) => isKey).map((page) => drawKey(page, options));
	const [main, appendix] = sheets.length > 0 ? [sheets, keys] : [keys, []];
	const pageRule = `@page { ${paper ? `size: ${paper}; ` : ''}margin: 15mm; }`;
	return formatDocument({
		language: pages[0].puzzle.language,
		title: headingOf(pages[0], isolatedText),
		style: `\n${pageRule}${usualStyle}${largePrint ? largeStyle : ''}`,
		body: ['<main>', ...main, '</main>', ...appendix].join('\n'),
	});
}

/** With a name, a key is a place that a screen reader can go to, or pass by. */
function drawKey(page: Page, options: ExportOptions): string {
	const name = [headingOf(page, isolatedText), page.label].filter(Boolean).join(', ');
	return `<section class="key" aria-label="${escapeMarkup(name)}">\n${drawPage(page, options)}\n</section>`;
}

function drawPage(page: Page, options: ExportOptions): string {
	const {label, isKey, sides, bank} = page;
	const heading = `<h1>${headingOf(page, isolated)}${label ? ` <small>${label}</small>` : ''}</h1>`;
	const parts = [`<header>${heading}${isKey ? '' : `<p>${nameLineOf(page)}</p>`}</header>`, drawFigure(page, options)];
	if (sides.length > 0) {
		parts.push(`<div class="sides">${sides.map((side) => drawSide(side)).join('\n')}</div>`);
	}

	if (bank) {
		const groups = bank.groups.map((group) => drawGroup(group)).join('\n');
		parts.push(`<h2>${bank.heading}</h2>`, `<div class="bank">\n${groups}</div>`);
	}

	return parts.join('\n');
}

const drawSide = ({heading, items}: Section): string =>
	`<section><h2>${heading}</h2><ol>\n${items.map((item) => drawClue(item)).join('')}</ol></section>`;

function drawClue({number, text, lengths}: Item): string {
	const ending = lengths ? ` <span class="length">${lengths}</span>` : '';
	return `<li><b>${number}</b> <span>${isolated(text)}${ending}</span></li>\n`;
}

function drawGroup({heading, items}: Section): string {
	const words = items.map(({text}) => `<li>${isolated(text)}</li>`).join('');
	return `<section>${heading && `<h3>${heading}</h3>`}<ul>${words}</ul></section>`;
}

function drawFigure(page: Page, {paper, largePrint}: ExportOptions): string {
	const figure = figureOf(page.puzzle, largePrint);
	const side = largePrint ? largestSide(page, figure, paper ? areas[paper] : commonArea) : usualSide(page, figure);
	const picture = formatSvg(page.puzzle, !page.isKey, largePrint);
	return `<figure style="width: ${(side * figure.width).toFixed(1)}mm">\n${picture}</figure>`;
}

/** The grid must leave room for these, or it goes to the next page and leaves the title alone. */
function titleLinesOf(page: Page, lineLength: number): number {
	const {length} = headingOf(page) + (page.label ?? '');
	return Math.min(Math.ceil(length / lineLength), 6);
}

/** The grid shrinks to share its page with the text below, unless that would leave its cells too small. */
function usualSide(page: Page, {width, height}: Area): number {
	// Beside the name, a line of the title holds some 26 characters.
	const room = commonArea.height - headerHeight - 9.2 * (titleLinesOf(page, 26) - 1);
	const largest = Math.min(cellSide.most, commonArea.width / width, room / height);
	const sharing = (room - textHeight(page)) / height;
	const least = page.isKey ? cellSide.leastToRead : cellSide.leastToWrite;
	return sharing >= least ? Math.min(sharing, largest) : largest;
}

/** The grid takes all that the header leaves, at some 34 characters a line of title. */
function largestSide(page: Page, {width, height}: Area, area: Area): number {
	const room = area.height - headerHeight - 10.5 * titleLinesOf(page, 34);
	return Math.min(area.width / width, room / height);
}

/** An estimate, at some 42 characters a line of clues. Only the browser knows. */
function textHeight({puzzle: {clues}, isKey, sides, bank}: Page): number {
	const sideHeights = sides.map(({items}) =>
		items.reduce((sum, {text}) => sum + 1 + 4.9 * Math.ceil((text.length + 5) / 42), 11),
	);
	return isKey ? 20 + clues.length * 1.4 : Math.max(0, ...sideHeights) + (bank ? 20 + clues.length * 1.6 : 0);
}
