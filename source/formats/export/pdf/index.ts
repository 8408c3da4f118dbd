// All lengths are points.
import {create, type Font} from 'fontkit';
import PdfDocument from 'pdfkit';
import {listed} from '../../text.js';
import type {Exported} from '../index.js';
import {hasRightToLeft} from '../markup.js';
import {headingOf, nameLine, type Page, type Paper} from '../worksheet.js';
import {bytesOf} from './bytes.js';
import {balanced, flowed, heightOf, textOf, wrapped, type Face, type Measure, type TextLine} from './flow.js';

export type Fonts = Record<Face, Uint8Array>;

const millimetre = 72 / 25.4;
const margin = 15 * millimetre;
const gutter = 5 * millimetre;
const titleSize = 18;
const paperSizes: Record<Paper, [number, number]> = {a4: [595.28, 841.89], letter: [612, 792]};
const largestCell = 12 * millimetre;

/** `cell` is the least that is acceptable, in millimetres. */
type Style = {readonly size: number; readonly columns: number; readonly cell: number; readonly isSideBySide?: boolean};

const styles = (columns: readonly number[], ...steps: Array<[number, number]>): Style[] =>
	steps.flatMap(([size, cell]) => columns.map((count) => ({size, cell, columns: count})));

// The first that lets grid and text share a page is taken. The last is the limit of what a child can read and write in.
const sideBySide: Style = {
	size: 11,
	columns: 2,
	cell: 8,
	isSideBySide: true,
};
const clueStyles = styles([2, 3], [11, 8], [10, 7], [9, 7], [9, 6], [8, 5.5]);
const wordStyles = styles([4, 6, 3], [11, 8], [10, 7], [9, 6], [8, 5]);

type Plan = {
	readonly size: number;
	readonly cell: number;
	readonly perPage: number;
	readonly columns: readonly TextLine[][];
};

export function formatPdf(pages: readonly Page[], fonts: Fonts, paper: Paper = 'a4'): Exported {
	const printer = new Printer(fonts, paperSizes[paper], pages[0].puzzle.title);
	for (const page of pages) {
		printer.print(page);
	}

	return {content: printer.finish(), notices: printer.notices()};
}

class Printer {
	private readonly pdf: PDFKit.PDFDocument;
	private readonly glyphs: Record<Face, Font>;
	private readonly widths = new Map<string, number>();
	private readonly lacking = new Set<string>();
	private hasRightToLeft = false;
	private readonly width: number;
	private readonly bottom: number;

	constructor(fonts: Fonts, size: [number, number], title: string) {
		// With a font of its own from the start, the library never looks for its built-in ones.
		const options = {
			size,
			margin: 0,
			autoFirstPage: false,
			font: fonts.regular as never,
			info: {Title: title, Creator: 'evocross'}, // eslint-disable-line @typescript-eslint/naming-convention
		};
		this.pdf = new PdfDocument(options).registerFont('regular', fonts.regular).registerFont('bold', fonts.bold);
		this.glyphs = {regular: create(fonts.regular) as Font, bold: create(fonts.bold) as Font};
		this.width = size[0] - 2 * margin;
		this.bottom = size[1] - margin;
	}

	print(page: Page): void {
		this.pdf.addPage();
		const top = this.drawHeader(page);
		const caption = page.sides.length === 0 ? page.bank?.heading : undefined;
		const gap = gutter + (caption ? 20 : 0);
		const {size, cell, perPage, columns} = this.plan(page, this.bottom - top - gap);
		this.drawGrid(page, top, cell);

		let y = top + cell * page.puzzle.height + gap;
		if (caption) {
			this.drawLines(
				[
					{
						text: caption,
						face: 'bold',
						height: 20,
						indent: 0,
						isRuled: true,
					},
				],
				[margin, y - 20],
				this.width,
				11,
			);
		}

		for (const [place, lines] of columns.entries()) {
			if (place > 0 && place % perPage === 0) {
				this.pdf.addPage();
				this.write(`${page.label ? `${page.label}, ` : ''}continued`, 'regular', 9, [margin, margin]);
				y = margin + 20;
			}

			this.drawLines(
				lines,
				[margin + (place % perPage) * (this.columnWidth(perPage) + gutter), y],
				this.columnWidth(perPage),
				size,
			);
		}
	}

	finish(): Uint8Array {
		this.pdf.end();
		return bytesOf(this.pdf);
	}

	notices(): string[] {
		const names = [...this.lacking].map(
			(character) => `"${character}" (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`,
		);
		const shown = names.length > 20 ? [...names.slice(0, 20), `${names.length - 20} more`] : names;
		return [
			...(names.length > 0 ? [`the PDF’s font lacks ${listed(shown)}, printed as □; --format html can show them`] : []),
			...(this.hasRightToLeft ? ['the PDF cannot order right-to-left text; --format html can'] : []),
		];
	}

	private readonly measure: Measure = (text, face) =>
		text.split(/(?= )/).reduce((sum, word) => sum + this.widthOf(word, face), 0);

	private widthOf(word: string, face: Face): number {
		const width =
			this.widths.get(face + word) ?? this.pdf.font(face).fontSize(1).widthOfString(this.printable(word, face));
		this.widths.set(face + word, width);
		return width;
	}

	private columnWidth(count: number): number {
		return (this.width - gutter * (count - 1)) / count;
	}

	private plan(page: Page, room: number): Plan {
		const {puzzle, isKey, sides} = page;
		const fullCell = Math.min(largestCell, this.width / puzzle.width, room / puzzle.height);
		const blocksIn = ({size, columns, isSideBySide = false}: Omit<Style, 'cell'>) =>
			textOf(page, {size, width: this.columnWidth(columns), measure: this.measure}, isSideBySide);
		const longest = Math.max(...puzzle.clues.map(({spelling}) => this.measure(spelling, 'regular')));
		const isWordList = isKey || sides.length === 0;
		const holdsWords = ({size, columns}: Style): boolean =>
			columns === 3 || (longest + 2) * size <= this.columnWidth(columns);
		for (const style of [
			...(sides.length > 0 ? [sideBySide] : []),
			...(isWordList ? wordStyles.filter((style) => holdsWords(style)) : clueStyles),
		]) {
			const columns = balanced(blocksIn(style), style.columns);
			const cell = Math.min(fullCell, (room - Math.max(...columns.map((lines) => heightOf(lines)))) / puzzle.height);
			if (cell >= Math.min(style.cell * millimetre, fullCell)) {
				return {
					size: style.size,
					cell,
					columns,
					perPage: style.columns,
				};
			}
		}

		// The text goes on over as many pages as it takes, a little smaller if that saves one.
		const perPage = isWordList ? 3 : 2;
		const cell = Math.min(fullCell, 9 * millimetre);
		const heightOfColumn = (column: number): number =>
			column < perPage ? room - cell * puzzle.height : this.bottom - margin - 20;
		const plans = [10, 9].map((size) => ({
			size,
			cell,
			perPage,
			columns: flowed(blocksIn({size, columns: perPage}), heightOfColumn),
		}));
		return plans.sort((a, b) => Math.ceil(a.columns.length / perPage) - Math.ceil(b.columns.length / perPage))[0];
	}

	/** Returns where the grid may start. A title too long for three lines is set smaller. */
	private drawHeader(page: Page): number {
		const {label, isKey} = page;
		const title = headingOf(page);
		const aside = [...(isKey ? [] : [nameLine]), ...(label ? [label] : [])];
		const asideWidth = 10 * Math.max(0, ...aside.map((text) => this.measure(text, 'regular')));
		const width = this.width - asideWidth - gutter;
		const size = Math.min(titleSize, Math.max((2.5 * width) / this.measure(title, 'bold'), 8));
		const lines = wrapped(title, 'bold', {size, width, measure: this.measure}).slice(0, 12);
		for (const [row, text] of lines.entries()) {
			this.write(text, 'bold', size, [margin, margin + row * 1.2 * size]);
		}

		for (const [row, text] of aside.entries()) {
			this.write(text, 'regular', 10, [
				margin + this.width - 10 * this.measure(text, 'regular'),
				margin + 7 + row * 14,
			]);
		}

		return margin + Math.max(lines.length * 1.2 * size, 7 + aside.length * 14) + 0.6 * gutter;
	}

	private drawGrid({puzzle: {rows, width}, isKey}: Page, top: number, side: number): void {
		const left = margin + (this.width - side * width) / 2;
		const cells = rows.flatMap((cells, row) =>
			cells.flatMap((cell, column) => (cell ? {...cell, x: left + column * side, y: top + row * side} : [])),
		);
		for (const {x, y} of cells) {
			this.pdf.rect(x, y, side, side);
		}

		this.pdf.lineWidth(0.8).stroke();
		const letterSize = 0.56 * side;
		for (const {letter, number, isGiven, x, y} of cells) {
			if (number) {
				this.write(String(number), 'regular', Math.max(0.25 * side, 5), [x + 1.2, y + 0.8]);
			}

			if (isKey || isGiven) {
				this.write(letter, 'regular', letterSize, [
					x + (side - letterSize * this.measure(letter, 'regular')) / 2,
					y + 0.31 * side,
				]);
			}
		}
	}

	private drawLines(lines: readonly TextLine[], [x, top]: [number, number], width: number, size: number): void {
		let y = top;
		for (const {text, face, height, indent, number, isRuled} of lines) {
			if (number) {
				this.write(number, 'bold', size, [x + indent - size * (0.5 + this.measure(number, 'bold')), y]);
			}

			this.write(text, face, size, [x + indent, y]);
			if (isRuled) {
				this.pdf
					.moveTo(x, y + 1.3 * size)
					.lineTo(x + width, y + 1.3 * size)
					.lineWidth(0.6)
					.stroke();
			}

			y += height;
		}
	}

	private write(text: string, face: Face, size: number, [x, y]: [number, number]): void {
		this.pdf.font(face).fontSize(size).text(this.printable(text, face), x, y, {lineBreak: false});
	}

	private printable(text: string, face: Face): string {
		this.hasRightToLeft ||= hasRightToLeft(text);
		return text.normalize('NFC').replaceAll(/[^ -~]/gu, (character) => {
			if (this.glyphs[face].hasGlyphForCodePoint(character.codePointAt(0)!)) {
				return character;
			}

			this.lacking.add(character);
			return '□';
		});
	}
}
