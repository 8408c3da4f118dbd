// All lengths are points.
import PdfDocument from 'pdfkit';
import {hasRightToLeft} from '../../text/markup.js';
import {counted, firstFew, listed} from '../../text/phrases.js';
import {figureOf} from '../figure.js';
import type {Exported} from '../index.js';
import {labelsOf} from '../language.js';
import {placesOf} from '../notices.js';
import type {ExportOptions, Paper} from '../options.js';
import {clueText} from '../puzzle.js';
import {headingOf, largePrintSize, nameLineOf, type Page} from '../worksheet.js';
import {bytesOf} from './bytes.js';
import {wrapped, type TextLine} from './flow.js';
import {drawFigure} from './grid.js';
import {Pen, type Fonts, type Point} from './pen.js';
import {columnWidth, gutter, millimetre, Planner} from './plan.js';

const margin = 15 * millimetre;
const paperSizes: Record<Paper, [number, number]> = {a4: [595.28, 841.89], letter: [612, 792]};

/** The sizes of the text around the grid and the clues. `line` is the height of a caption or a running head. */
const usualType = {title: 18, leastTitle: 8, aside: 10, caption: 11, runningHead: 9, line: 20};
const largeType: typeof usualType = {
	title: 22,
	leastTitle: largePrintSize,
	aside: largePrintSize,
	caption: largePrintSize,
	runningHead: largePrintSize,
	line: 30,
};

export function formatPdf(pages: readonly Page[], fonts: Fonts, options: ExportOptions): Exported {
	const {paper = 'a4', largePrint = false} = options;
	const pdf = new PdfDocument({
		size: paperSizes[paper],
		margin: 0,
		autoFirstPage: false,
		// With a font of its own from the start, the library never looks for its built-in ones.
		font: fonts.regular as never,
		lang: pages[0].puzzle.language,
		info: {Title: headingOf(pages[0]), Creator: 'evocross'}, // eslint-disable-line @typescript-eslint/naming-convention
	});
	const pen = new Pen(pdf, fonts);
	const printer = new Printer(pen, paperSizes[paper], largePrint);
	for (const page of pages) {
		printer.print(page);
	}

	pdf.end();
	return {content: bytesOf(pdf), notices: [...pen.notices(), ...describeRightToLeft(pages)]};
}

function describeRightToLeft(pages: readonly Page[]): string[] {
	const sheets = pages.filter(({isKey}) => !isKey).map(({puzzle}) => puzzle);
	const clues = placesOf(sheets, (clue) => hasRightToLeft(clueText(clue)));
	const places = [
		...(hasRightToLeft(pages[0].puzzle.title) ? ['the title'] : []),
		...(clues.length > 0 ? [`${counted(clues.length, 'clue')}: ${firstFew(clues)}`] : []),
	];
	return places.length > 0 ? [`the PDF cannot order right-to-left text in ${listed(places)}; --format html can`] : [];
}

class Printer {
	private readonly width: number;
	private readonly bottom: number;
	private readonly type: typeof usualType;

	constructor(
		private readonly pen: Pen,
		[paperWidth, paperHeight]: [number, number],
		private readonly isLarge: boolean,
	) {
		this.width = paperWidth - 2 * margin;
		this.bottom = paperHeight - margin;
		this.type = isLarge ? largeType : usualType;
	}

	print(page: Page): void {
		const {pen, width, type, isLarge} = this;
		pen.pdf.addPage();
		const top = this.drawHeader(page);
		const caption = this.captionOf(page);
		const captionHeight = caption.length * type.line;
		const figure = figureOf(page.puzzle, isLarge);
		const planner = new Planner(page, figure, {
			width,
			room: this.bottom - top - gutter,
			laterRoom: this.bottom - margin - type.line - captionHeight,
			captionHeight,
			measure: pen.measure,
		});
		const {size, cell, perPage, columns} = isLarge ? planner.large() : planner.usual();
		drawFigure(pen, figure, [margin + width / 2, top], {side: cell, isKey: page.isKey, isLarge});

		for (let first = 0; first < columns.length; first += perPage) {
			const onPage = columns.slice(first, first + perPage);
			if (first > 0) {
				this.continueOverleaf(page, onPage[0]);
			}

			const y = first > 0 ? margin + type.line : top + cell * figure.height + gutter;
			if (onPage.flat().length > 0) {
				this.drawLines(caption, [margin, y], width, type.caption);
			}

			for (const [place, lines] of onPage.entries()) {
				const x = margin + place * (columnWidth(width, perPage) + gutter);
				this.drawLines(lines, [x, y + captionHeight], columnWidth(width, perPage), size);
			}
		}
	}

	/** A fill-in's instruction. It runs across all columns, on each page that has words. */
	private captionOf({sides, bank}: Page): TextLine[] {
		const setting = {size: this.type.caption, width: this.width, measure: this.pen.measure};
		const texts = bank && sides.length === 0 ? wrapped(bank.heading, 'bold', setting) : [];
		const last = texts.length - 1;
		return texts.map((text, row) => ({text, face: 'bold', height: this.type.line, indent: 0, isRuled: row === last}));
	}

	private continueOverleaf({label, puzzle}: Page, lines: readonly TextLine[]): void {
		const {continued} = labelsOf(puzzle.language);
		const isSaidBelow = lines.some(({reminder}) => reminder?.[0] === lines[0]);
		const head = [label, isSaidBelow ? '' : continued].filter(Boolean).join(', ');
		this.pen.pdf.addPage();
		this.pen.write(head, 'regular', this.type.runningHead, [margin, margin]);
	}

	/** Returns where the grid may start. Name and version stand beside the title, or in large print below it. */
	private drawHeader(page: Page): number {
		const {pen, width, type} = this;
		const aside = [page.isKey ? undefined : nameLineOf(page), page.label].filter((text) => text !== undefined);
		if (this.isLarge) {
			const y = this.drawTitle(page, width) + 0.6 * type.aside;
			pen.write(aside.join('   '), 'regular', type.aside, [margin, y]);
			return y + (aside.length > 0 ? type.line : 0);
		}

		const asideWidth = type.aside * Math.max(0, ...aside.map((text) => pen.measure(text, 'regular')));
		const titleBottom = this.drawTitle(page, width - asideWidth - gutter);
		const asideTop = (row: number): number => margin + 7 + row * 14;
		for (const [row, text] of aside.entries()) {
			pen.writeUpTo(text, 'regular', type.aside, [margin + width, asideTop(row)]);
		}

		return Math.max(titleBottom, asideTop(aside.length)) + 0.6 * gutter;
	}

	/** Returns where it ends. A title too long for three lines is set smaller. */
	private drawTitle(page: Page, width: number): number {
		const {pen, type} = this;
		const title = headingOf(page);
		const fittingSize = (2.5 * width) / pen.measure(title, 'bold');
		const size = Math.min(type.title, Math.max(fittingSize, type.leastTitle));
		const lines = wrapped(title, 'bold', {size, width, measure: pen.measure}).slice(0, 12);
		for (const [row, text] of lines.entries()) {
			pen.write(text, 'bold', size, [margin, margin + row * 1.2 * size]);
		}

		return margin + lines.length * 1.2 * size;
	}

	private drawLines(lines: readonly TextLine[], [x, top]: Point, width: number, size: number): void {
		const {pen} = this;
		let y = top;
		for (const {text, face, height, indent, number, isRuled} of lines) {
			if (number) {
				pen.writeUpTo(number, 'bold', size, [x + indent - size / 2, y]);
			}

			pen.write(text, face, size, [x + indent, y]);
			if (isRuled) {
				const rule = y + 1.3 * size;
				pen.pdf.moveTo(x, rule).lineTo(x + width, rule);
				pen.pdf.lineWidth(0.6).stroke();
			}

			y += height;
		}
	}
}
