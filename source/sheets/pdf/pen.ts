// Text in a PDF: its width, its drawing, and what its font cannot show. All lengths are points.
import {create, type Font} from 'fontkit';
import {counted, firstFew} from '../../text/phrases.js';
import type {Face, Measure} from './flow.js';

export type Fonts = Record<Face, Uint8Array>;
export type Point = readonly [x: number, y: number];

function nameOf(character: string): string {
	const code = character.codePointAt(0)!.toString(16).toUpperCase();
	return `"${character}" (U+${code.padStart(4, '0')})`;
}

export class Pen {
	private readonly glyphs: Record<Face, Font>;
	private readonly widths = new Map<string, number>();
	private readonly lacking = new Set<string>();

	constructor(
		readonly pdf: PDFKit.PDFDocument,
		fonts: Fonts,
	) {
		pdf.registerFont('regular', fonts.regular).registerFont('bold', fonts.bold);
		this.glyphs = {regular: create(fonts.regular) as Font, bold: create(fonts.bold) as Font};
	}

	readonly measure: Measure = (text, face) =>
		text.split(/(?= )/).reduce((sum, word) => sum + this.widthOf(word, face), 0);

	/** The point is the text's top left corner. */
	write(text: string, face: Face, size: number, [x, y]: Point): void {
		this.pdf.font(face).fontSize(size).text(this.printable(text, face), x, y, {lineBreak: false});
	}

	writeCentred(text: string, face: Face, size: number, [middle, y]: Point): void {
		this.write(text, face, size, [middle - (size * this.measure(text, face)) / 2, y]);
	}

	writeUpTo(text: string, face: Face, size: number, [right, y]: Point): void {
		this.write(text, face, size, [right - size * this.measure(text, face), y]);
	}

	notices(): string[] {
		const names = [...this.lacking].map((character) => nameOf(character));
		const lack = `${counted(names.length, 'character')}, printed as □: ${firstFew(names)}`;
		return names.length > 0 ? [`the PDF’s font lacks ${lack}; --format html can show them`] : [];
	}

	private widthOf(word: string, face: Face): number {
		const width =
			this.widths.get(face + word) ?? this.pdf.font(face).fontSize(1).widthOfString(this.printable(word, face));
		this.widths.set(face + word, width);
		return width;
	}

	private printable(text: string, face: Face): string {
		return text.normalize('NFC').replaceAll(/[^ -~]/gu, (character) => {
			if (this.glyphs[face].hasGlyphForCodePoint(character.codePointAt(0)!)) {
				return character;
			}

			this.lacking.add(character);
			return '□';
		});
	}
}
