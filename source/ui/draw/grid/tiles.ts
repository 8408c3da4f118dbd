// A grid of large cells in colour. Each character is four quarters, and each quarter belongs to one cell.
import {theme, type Paint, type Style} from '../theme.js';
import {StyledLine} from '../styled-line.js';
import type {CellLook, CellLooks} from './cell.js';
import {axesOf, type Axis} from './scale.js';

/** The index adds 1 for the top left quarter, 2 for top right, 4 for bottom left and 8 for bottom right. */
const blocks = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';

type Quarters = ReadonlyArray<Paint | undefined>;

export function drawTiles(cells: CellLooks, scale: number): string[] {
	const {across, down} = axesOf({columns: cells[0].length, rows: cells.length}, scale);
	const columns = spansOf(across);
	return spansOf(down).map((row) => {
		const line = new StyledLine();
		for (const column of columns) {
			const quarters = [
				cells[row.first]?.[column.first]?.paint,
				cells[row.first]?.[column.second]?.paint,
				cells[row.second]?.[column.first]?.paint,
				cells[row.second]?.[column.second]?.paint,
			];
			const [paint] = quarters;
			if (row.isCentre && column.isCentre) {
				addLetter(line, cells[row.first][column.first]);
			} else if (quarters.some((other) => other !== paint)) {
				addEdge(line, quarters);
			} else if (paint) {
				line.add(seamAt(cells, row, column), paint.text);
			} else {
				line.addSpace();
			}
		}

		return line.toString();
	});
}

/** The cells under the two halves of a character, and the cell under the character after it. */
type Span = {readonly first: number; readonly second: number; readonly next: number; readonly isCentre: boolean};

const spansOf = (axis: Axis): Span[] =>
	Array.from({length: axis.length}, (_, place) => {
		const first = axis.cellAt(2 * place);
		const isCentre = first >= 0 && axis.centreOf(first) === place;
		return {first, second: axis.cellAt(2 * place + 1), next: axis.cellAt(2 * place + 2), isCentre};
	});

function addLetter(line: StyledLine, {letter, paint, style = theme.plain}: CellLook): void {
	line.add(style(letter), paint?.text ?? theme.plain);
}

/** A thin line between two tiles. It runs through the character or along its far edge, wherever the tiles meet. */
function seamAt(cells: CellLooks, row: Span, column: Span): string {
	const isTile = (y: number, x: number): boolean => cells[y]?.[x]?.paint !== undefined;
	if (column.first !== column.second) {
		return row.first === row.second ? '│' : '┼';
	}

	if (row.first !== row.second) {
		return '─';
	}

	if (column.next !== column.first && isTile(row.first, column.next)) {
		return '▕';
	}

	return row.next !== row.first && isTile(row.next, column.first) ? '▁' : ' ';
}

/** A character has only two colours. Where it needs more, the background stays and the tiles share one colour. */
function addEdge(line: StyledLine, quarters: Quarters): void {
	const blockOf = (isFilled: (paint: Paint | undefined) => boolean): string =>
		blocks[quarters.reduce((sum, paint, place) => sum + (isFilled(paint) ? 2 ** place : 0), 0)];
	const countOf = (wanted: Paint): number => quarters.filter((paint) => paint === wanted).length;
	const painted = quarters.filter((paint) => paint !== undefined);
	if (painted.length < quarters.length) {
		const [commonest] = painted.sort((a, b) => countOf(b) - countOf(a));
		line.add(blockOf(Boolean), commonest.block);
		return;
	}

	const back = painted.find(({behind}) => behind)!;
	const front = painted.find((paint) => paint !== back)!;
	const style: Style = (text) => back.behind!(front.block(text));
	line.add(
		blockOf((paint) => paint !== back),
		style,
	);
}
