import {cellKey, type Layout} from '../../../crossword/layout.js';
import type {GridSize} from '../../../crossword/size.js';
import {squaresOf, type Square} from '../../../crossword/squares.js';
import {hasColour, theme} from '../theme.js';
import {StyledLine} from '../styled-line.js';
import {drawBoxes} from './boxes.js';
import {emptyCell, type CellLook, type CellLooks} from './cell.js';
import {usualScale} from './scale.js';
import {drawTiles} from './tiles.js';

/** `lookOf` is asked about each cell that holds a letter. */
export function looksOf(
	layout: Layout,
	{rows, columns}: GridSize,
	lookOf: (square: Square, key: string) => CellLook,
): CellLooks {
	const squares = squaresOf(layout);
	return Array.from({length: rows}, (_, row) =>
		Array.from({length: columns}, (_, column) => {
			const key = cellKey({row, column});
			const square = squares.get(key);
			return square ? lookOf(square, key) : emptyCell;
		}),
	);
}

/** The lines have the size that `pictureSize` gives. */
export function drawPicture(cells: CellLooks, scale: number): string[] {
	if (scale <= usualScale) {
		return cells.map((row) => drawRow(row, scale));
	}

	return hasColour() ? drawTiles(cells, scale) : drawBoxes(cells, scale);
}

/** One small cell, for a legend. */
export const drawSample = (look: CellLook, scale = usualScale): string => drawRow([look], Math.min(scale, usualScale));

function drawRow(cells: readonly CellLook[], scale: number): string {
	const line = new StyledLine();
	for (const {letter, paint, style = theme.plain, mark = ' '} of cells) {
		const gap = (hasColour() ? ' ' : mark).repeat(scale - 1);
		if (paint) {
			line.add(style(letter) + gap, paint.text);
		} else {
			line.add(letter, style);
			line.add(gap, style === theme.faint ? style : theme.plain);
		}
	}

	return line.toString();
}
