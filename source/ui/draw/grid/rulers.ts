// The row and column numbers around a grid.
import {columnRuler} from '../../../answers/grid-text.js';
import type {Cell} from '../../../crossword/layout.js';
import type {GridSize} from '../../../crossword/size.js';
import type {Size} from '../text.js';
import {theme} from '../theme.js';
import {axesOf, pictureSize, usualScale} from './scale.js';

const labelWidth = 3;
const rowLabel = (row: number): string => `${row} `.padStart(labelWidth);

/** With its numbers, and a gap on the right. */
export function gridBox(size: GridSize, scale = usualScale): Size {
	const {width, height} = pictureSize(size, scale);
	const gap = scale > usualScale ? 3 : 2;
	return {width: labelWidth + width + gap, height: 1 + height};
}

/** `corner` is the top left cell of the picture. Only large cells may start at another than the first. */
export function withRulers(picture: readonly string[], size: GridSize, scale: number, corner: Cell): string[] {
	const {across, down} = axesOf(size, scale);
	const centres = down.centres();
	const labelAt = (line: number): string =>
		centres.includes(line) ? theme.faint(rowLabel(corner.row + centres.indexOf(line))) : ' '.repeat(labelWidth);
	const smallRuler = ' '.repeat(labelWidth) + columnRuler(size).trimStart();
	const ruler = scale > usualScale ? numberedAt(across.centres(), corner.column) : smallRuler;
	return [theme.faint(ruler), ...picture.map((text, line) => labelAt(line) + text)];
}

function numberedAt(centres: readonly number[], first: number): string {
	let line = '';
	for (const [column, centre] of centres.entries()) {
		line += String(first + column).padStart(labelWidth + centre + 1 - line.length);
	}

	return line;
}
