// A small drawing of a layout.
import {drawCells, emptyMark, faultMark, letterOf, offendingCells, rowLabel} from '../answers/grid-text.js';
import {outlineOf} from '../crossword/layout.js';
import {courseSize} from '../crossword/size.js';
import type {Probe} from './index.js';

const mostRows = 7;

/** Only the rows and columns that hold words, with the marks of `check`. */
export function pictureOf({layout, verdict}: Probe): string[] {
	// The marks of a whole word or island would hide those of two letters that touch.
	const local = verdict.violations.filter(({kind}) => kind !== 'uncrossed' && kind !== 'disconnected');
	const marked = offendingCells(local.length > 0 ? local : verdict.violations, courseSize);
	const {top, left, height, width} = outlineOf(layout);
	const rows = drawCells(
		layout,
		courseSize,
		(square, key) => (square ? letterOf(square) : emptyMark) + (marked.has(key) ? faultMark : ' '),
	)
		.slice(top, top + height)
		.map((cells) => cells.slice(2 * left, 2 * (left + width)));
	const labelled = rows.map((cells, index) => rowLabel(top + index) + cells);
	if (height <= mostRows) {
		return labelled;
	}

	// A row that has letters in the same cells as both its neighbours shows nothing new.
	const patterns = rows.map((cells) => cells.replaceAll(/[a-z]/g, 'a'));
	const isDull = (index: number): boolean =>
		patterns[index - 1] === patterns[index] && patterns[index + 1] === patterns[index];
	return labelled.flatMap((row, index) => {
		if (!isDull(index)) {
			return row;
		}

		return isDull(index - 1) ? [] : ' ⋮';
	});
}
