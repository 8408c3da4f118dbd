// All lengths are points.
import {isDigit, type Figure} from '../figure.js';
import {largePrintSize} from '../worksheet.js';
import type {Pen, Point} from './pen.js';

type Look = {readonly side: number; readonly isKey: boolean; readonly isLarge: boolean};

/** How far the font's baseline lies below the top of a line, at a size of 1. */
const ascent = 0.93;
const digitHeight = 0.74;

/** In large print, it grows towards the size of the text for as long as a letter fits below it. */
function numberSizeFor({side, isKey, isLarge}: Look): number {
	const usual = Math.max(0.25 * side, 5);
	const most = (isKey ? 0.32 : 0.47) * side;
	return isLarge ? Math.max(usual, Math.min(most, largePrintSize)) : usual;
}

/** The point is the middle of the figure's upper edge. */
export function drawFigure(pen: Pen, figure: Figure, [middle, top]: Point, look: Look): void {
	const {side, isKey, isLarge} = look;
	const {pdf} = pen;
	const left = middle - (side * figure.width) / 2;
	const boxes = figure.boxes.map((box) => ({...box, x: left + box.x * side, y: top + box.y * side}));
	for (const {x, y} of boxes.filter(({mark}) => mark)) {
		pdf.save();
		pdf.circle(x + side / 2, y + side / 2, side / 2).fill('#d9d9d9');
		pdf.restore();
	}

	if (figure.hatching.length > 0) {
		for (const {x, y, reach} of figure.hatching) {
			pdf.moveTo(left + x * side, top + y * side).lineTo(left + (x + reach) * side, top + (y - reach) * side);
		}

		pdf.lineWidth(0.5).stroke();
	}

	for (const {x, y} of boxes) {
		pdf.rect(x, y, side, side);
	}

	pdf.lineWidth(isLarge ? 1.2 : 0.8).stroke();
	const numberSize = numberSizeFor(look);
	const numberTop = 1.8 - (ascent - digitHeight) * numberSize;
	for (const {letter, number, isGiven, mark, x, y} of boxes) {
		if (number) {
			pen.write(String(number), 'regular', numberSize, [x + 1.2, y + numberTop]);
		}

		if (mark) {
			pen.writeUpTo(String(mark), 'regular', numberSize, [x + side - 1, y + side - 1.4 - ascent * numberSize]);
		}

		if (isKey || isGiven) {
			// A letter makes way for a mark, or else for a large number.
			const [drop, size] = mark ? [0.21, 0.5] : [isLarge ? 0.36 : 0.31, 0.56];
			pen.writeCentred(letter, isDigit(letter) ? 'bold' : 'regular', size * side, [x + side / 2, y + drop * side]);
		}
	}

	if (figure.caption) {
		const {text, size, baseline} = figure.caption;
		pen.writeCentred(text, 'regular', size * side, [middle, top + (baseline - ascent * size) * side]);
	}
}
