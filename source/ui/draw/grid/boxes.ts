// A grid of large cells without colour: each tile is a box of lines.
import type {CellLooks} from './cell.js';

/** The index adds 1 for a line that goes up, 2 for down, 4 for left and 8 for right. */
const joints = ' ╵╷│╴┘┐┤╶└┌├─┴┬┼';

/** The scale is a multiple of 4. */
export function drawBoxes(cells: CellLooks, scale: number): string[] {
	const isTile = (row: number, column: number): boolean => cells[row]?.[column]?.paint !== undefined;
	const hasLineAbove = (row: number, column: number): boolean => isTile(row, column) || isTile(row - 1, column);
	const hasLineLeft = (row: number, column: number): boolean => isTile(row, column) || isTile(row, column - 1);

	const characterAt = (x: number, y: number): string => {
		const [column, row] = [Math.floor(x / scale), Math.floor((2 * y) / scale)];
		const [right, below] = [x % scale, y % (scale / 2)];
		if (right === 0 && below === 0) {
			const arms = [
				hasLineLeft(row - 1, column),
				hasLineLeft(row, column),
				hasLineAbove(row, column - 1),
				hasLineAbove(row, column),
			];
			return joints[arms.reduce((sum, isDrawn, place) => sum + (isDrawn ? 2 ** place : 0), 0)];
		}

		if (below === 0) {
			return hasLineAbove(row, column) ? '─' : ' ';
		}

		if (right === 0) {
			return hasLineLeft(row, column) ? '│' : ' ';
		}

		const {letter, mark} = cells[row][column];
		const text = below === scale / 4 ? [letter, mark] : [];
		return text[right - scale / 2] ?? ' ';
	};

	return Array.from({length: (cells.length * scale) / 2 + 1}, (_, y) =>
		Array.from({length: cells[0].length * scale + 1}, (_, x) => characterAt(x, y)).join(''),
	);
}
