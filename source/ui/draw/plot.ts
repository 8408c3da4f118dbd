// Lines of braille dots on top of each other.
import {Dots} from './dots.js';
import {StyledLine} from './styled-line.js';
import type {Size} from './text.js';
import type {Style} from './theme.js';

export type Stroke = 'thick' | 'thin' | 'dotted';

/** `shares` has one height for each dot across, from 0 at the bottom to 1 at the top. */
export type Curve = {readonly shares: readonly number[]; readonly stroke: Stroke; readonly style: Style};

/** One character in place of whatever the curves have there. */
export type Sign = {readonly row: number; readonly column: number; readonly text: string; readonly style: Style};

export const strokeSamples: Record<Stroke, string> = {thick: '⠶', thin: '⠒', dotted: '⠄'};

const blankBraille = 0x28_00;

export function dotRowOf(share: number, height: number): number {
	const depth = Math.min(Math.max(1 - share, 0), 1);
	return Math.round(depth * (4 * height - 1));
}

/** A dotted line shows only where no solid line is, so that it never breaks one. */
export function drawPlot(curves: readonly Curve[], sign: Sign | undefined, size: Size): string[] {
	const layers = curves.map((curve) => ({...curve, rows: drawCurve(curve, size)}));
	return Array.from({length: size.height}, (_, row) => {
		const line = new StyledLine();
		for (let column = 0; column < size.width; column++) {
			const present = layers.filter(({rows}) => rows[row][column] !== ' ');
			const solid = present.filter(({stroke}) => stroke !== 'dotted');
			const shown = solid.length > 0 ? solid : present;
			if (sign?.row === row && sign.column === column) {
				line.add(sign.text, sign.style);
			} else if (shown.length > 0) {
				line.add(merged(shown.map(({rows}) => rows[row][column])), shown[0].style);
			} else {
				line.addSpace();
			}
		}

		return line.toString();
	});
}

function merged(characters: readonly string[]): string {
	// eslint-disable-next-line no-bitwise -- Each dot is a bit.
	return String.fromCodePoint(characters.reduce((dots, text) => dots | text.codePointAt(0)!, blankBraille));
}

function drawCurve({shares, stroke}: Curve, {width, height}: Size): string[] {
	const dots = new Dots(2 * width, 4 * height);
	const spacing = stroke === 'dotted' ? 2 : 1;
	const thickness = stroke === 'thick' ? 1 : 0;
	const heights = shares.map((share) => dotRowOf(share, height));
	for (let x = 0; x < heights.length; x += spacing) {
		const ends = [heights[x], heights[x - spacing] ?? heights[x]];
		for (let y = Math.min(...ends); y <= Math.max(...ends) + thickness; y += spacing) {
			dots.set(x, y);
		}
	}

	return dots.braille();
}
