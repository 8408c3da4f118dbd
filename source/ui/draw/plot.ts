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

export const dotRowOf = (share: number, height: number): number => Math.round((1 - share) * (4 * height - 1));

/** Signs `over` hide the curves, and signs `under` show only where no curve is. */
export function drawPlot(
	curves: readonly Curve[],
	{over, under}: Record<'over' | 'under', Sign[]>,
	size: Size,
): string[] {
	const layers = curves.map((curve) => ({...curve, rows: drawCurve(curve, size)}));
	return Array.from({length: size.height}, (_, row) => {
		const line = new StyledLine();
		const [above, below] = [over, under].map((signs) => signs.filter((sign) => sign.row === row));
		for (let column = 0; column < size.width; column++) {
			const present = layers.filter(({rows}) => rows[row][column] !== ' ');
			const signs = present.length > 0 ? above : [...above, ...below];
			const sign = signs.find((sign) => sign.column === column);
			if (sign) {
				line.add(sign.text, sign.style);
			} else if (present.length > 0) {
				const shown = shownOf(present, column);
				line.add(merged(shown.map(({rows}) => rows[row][column])), shown[0].style);
			} else {
				line.addSpace();
			}
		}

		return line.toString();
	});
}

/** A character has one colour. Solid lines share it, and a dotted line takes turns with them. */
function shownOf<Layer extends Curve>(present: readonly Layer[], column: number): Layer[] {
	const dotted = present.filter(({stroke}) => stroke === 'dotted');
	const solid = present.filter(({stroke}) => stroke !== 'dotted');
	return dotted.length > 0 && (solid.length === 0 || column % 2 === 0) ? dotted : solid;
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
