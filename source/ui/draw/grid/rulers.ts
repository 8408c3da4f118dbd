// The row and column numbers around a grid.
import {columnRuler, rowLabel} from '../../../answers/grid-text.js';
import type {GridSize} from '../../../crossword/size.js';
import type {Size} from '../text.js';
import {theme} from '../theme.js';
import {axesOf, pictureSize, usualScale} from './scale.js';

const labelWidth = rowLabel(0).length;

/** With its numbers, and a gap on the right. */
export function gridBox(size: GridSize, scale = usualScale): Size {
	const {width, height} = pictureSize(size, scale);
	const gap = scale > usualScale ? 3 : 1;
	return {width: labelWidth + width + gap, height: 1 + height};
}

export function withRulers(picture: readonly string[], size: GridSize, scale: number): string[] {
	const {across, down} = axesOf(size, scale);
	const centres = down.centres();
	const labelAt = (line: number): string =>
		centres.includes(line) ? theme.faint(rowLabel(centres.indexOf(line))) : ' '.repeat(labelWidth);
	const ruler = scale > usualScale ? numberedAt(across.centres()) : columnRuler(size);
	return [theme.faint(ruler), ...picture.map((text, line) => labelAt(line) + text)];
}

function numberedAt(centres: readonly number[]): string {
	let line = '';
	for (const [column, centre] of centres.entries()) {
		line += String(column).padStart(labelWidth + centre + 1 - line.length);
	}

	return line;
}
