import {cellKey, type Layout} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import {lettersAgree, squaresOf, type Square} from '../crossword/squares.js';
import type {Violation} from '../crossword/violation.js';
import type {Answer} from '../run/answer.js';

export const emptyMark = '·';
export const faultMark = '!';

const numbersBelow = (length: number): number[] => [...Array.from({length}).keys()];

/** Every other column is numbered, since a cell is only two characters wide. */
export function columnRuler({columns}: GridSize): string {
	const numbered = numbersBelow(columns).filter((column) => column % 2 === 0);
	const labels = numbered.map((column) => String(column).padEnd(4));
	return `    ${labels.join('')}`.trimEnd();
}

export const rowLabel = (row: number): string => `${String(row).padStart(2)}  `;

export const letterOf = (square: Square): string => (lettersAgree(square) ? square.occupants[0].letter : '*');

/** The cells to point at, by `cellKey`. For a word that leaves the grid, that is its last cell inside. */
export function offendingCells(violations: readonly Violation[], {rows, columns}: GridSize): Set<string> {
	const nearest = (line: number, lines: number): number => Math.min(Math.max(line, 0), lines - 1);
	const cells = violations.flatMap(({cells}) => cells);
	return new Set(cells.map(({row, column}) => cellKey({row: nearest(row, rows), column: nearest(column, columns)})));
}

/** One string a grid row, made of what `draw` gives for each cell. */
export function drawCells(
	layout: Layout,
	size: GridSize,
	draw: (square: Square | undefined, key: string) => string,
): string[] {
	const squares = squaresOf(layout);
	const keysIn = (row: number): string[] => numbersBelow(size.columns).map((column) => cellKey({row, column}));
	const drawRow = (keys: string[]): string => keys.map((key) => draw(squares.get(key), key)).join('');
	return numbersBelow(size.rows).map((row) => drawRow(keysIn(row)));
}

/** The grid with row and column numbers, and a mark after each cell that breaks a rule. */
export function formatGrid({layout, size, verdict}: Answer): string {
	const offending = offendingCells(verdict.violations, size);
	const rows = drawCells(layout, size, (square, key) => {
		const letter = square ? letterOf(square) : emptyMark;
		return letter + (offending.has(key) ? faultMark : ' ');
	});
	const labelled = rows.map((cells, row) => (rowLabel(row) + cells).trimEnd());
	return [columnRuler(size), ...labelled].map((line) => `${line}\n`).join('');
}
