import {cellKey, type Layout} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import {lettersAgree, squaresOf, type Square} from '../crossword/squares.js';
import type {Violation} from '../crossword/violation.js';
import type {Answer} from '../run/outcome.js';

export const emptyMark = '·';
export const faultMark = '!';

const numbersBelow = (length: number): number[] => [...Array.from({length}).keys()];

/** Every other column is numbered, since a cell is only two characters wide. */
export const columnRuler = ({columns}: GridSize): string =>
	`    ${numbersBelow(columns)
		.filter((column) => column % 2 === 0)
		.map((column) => String(column).padEnd(4))
		.join('')}`.trimEnd();
export const rowLabel = (row: number): string => `${String(row).padStart(2)}  `;

export const letterOf = (square: Square): string => (lettersAgree(square) ? square.occupants[0].letter : '*');

/** The cells to point at, by `cellKey`. For a word that leaves the grid, that is its last cell inside. */
export function offendingCells(violations: readonly Violation[], {rows, columns}: GridSize): Set<string> {
	const nearest = (line: number, lines: number): number => Math.min(Math.max(line, 0), lines - 1);
	return new Set(
		violations
			.flatMap(({cells}) => cells)
			.map(({row, column}) => cellKey({row: nearest(row, rows), column: nearest(column, columns)})),
	);
}

/** One string a grid row, made of what `draw` gives for each cell. */
export function drawCells(
	layout: Layout,
	size: GridSize,
	draw: (square: Square | undefined, key: string) => string,
): string[] {
	const squares = squaresOf(layout);
	return numbersBelow(size.rows).map((row) =>
		numbersBelow(size.columns)
			.map((column) => {
				const key = cellKey({row, column});
				return draw(squares.get(key), key);
			})
			.join(''),
	);
}

/** The grid with row and column numbers, and a mark after each cell that breaks a rule. */
export function formatGrid({layout, size, verdict}: Answer): string {
	const offending = offendingCells(verdict.violations, size);
	const rows = drawCells(
		layout,
		size,
		(square, key) => (square ? letterOf(square) : emptyMark) + (offending.has(key) ? faultMark : ' '),
	);
	return [columnRuler(size), ...rows.map((cells, row) => (rowLabel(row) + cells).trimEnd())]
		.map((line) => `${line}\n`)
		.join('');
}
