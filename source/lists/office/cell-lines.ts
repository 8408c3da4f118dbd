// A table may only lay out typed lines, such as `lamb: Baby sheep` in each cell. The user says so with a flag.
import {filledCells} from '../rows/cell-text.js';
import {most} from '../rows/measures.js';
import {holdsOnlyAnswers, type Pins, type Table} from '../reading.js';
import {separatorCalled} from '../sources/separators.js';

const longestGap = 20;

/** The cells as lines of text, if most have the separator, or if a single column is to be read as pairs of lines. */
export function linesInCells({rows}: Table, {separator, lines}: Pins): string | undefined {
	const cells = rows.flatMap((row) => filledCells(row));
	const gap = separator && !holdsOnlyAnswers(lines) && separatorCalled(separator).gap;
	const areLines = gap ? most(cells, (cell) => gap.test(cell)) : lines === 'pairs' && cells.length === rows.length;
	// Empty rows become blank lines, so that a single column keeps the numbers of its rows.
	const gapBefore = (place: number): string =>
		'\n'.repeat(Math.min(Math.abs(rows[place].line - (rows[place - 1]?.line ?? 1)), longestGap));
	return areLines ? rows.map((row, place) => gapBefore(place) + filledCells(row).join('\n')).join('') : undefined;
}
