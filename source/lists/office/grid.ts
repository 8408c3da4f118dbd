// A table of any office format as cells in their places, and how its merged cells fill the rows.
import {mostColumns, type Row} from '../reading.js';
import {tally} from '../rows/measures.js';
import {allowance, mostRows} from './archive.js';

/** A cell with text. It starts at `column`, counted from 0, and is merged over so many columns and rows. */
export type Cell = {
	readonly column: number;
	readonly text: string;
	readonly isBold?: boolean;
	readonly width?: number;
	readonly height?: number;
};

export type GridRow = {
	readonly line: number;
	readonly cells: readonly Cell[];
	/** Whether the file marks it as a header, in another way than by bold type. */
	readonly isHeader?: boolean;
	readonly isHidden?: boolean;
};

export type Grid = {readonly rows: readonly GridRow[]; readonly hiddenColumns?: readonly number[]};

/** A row with its cells by column. */
export type LaidRow = Row & {readonly source: GridRow};

/** Counts what one file lays out. A file can repeat a text or a row at no cost, so its own size is no limit. */
export type Budget = Readonly<Record<'countText' | 'countRows', (amount: number) => void>>;

export const newBudget = (): Budget => ({
	countText: allowance(2_000_000, 'characters'),
	countRows: allowance(mostRows, 'rows'),
});

const columnsOf = ({column, width = 1}: Cell): number[] =>
	Array.from({length: Math.min(width, mostColumns - column)}, (_, offset) => column + offset);

/**
A merged cell's text stands in each row that it covers, and in each column that is in use.
A column is not in use if it only widens its neighbour. A cell that is alone in its row stays one cell.
*/
export function laidOut({rows}: Grid, {countText}: Budget): LaidRow[] {
	const filled = rows.filter(({cells}) => cells.length > 0);
	const inUse = columnsInUse(filled);
	const laid: LaidRow[] = [];
	let reaching: Array<Cell & {readonly end: number}> = [];
	for (const source of filled) {
		const {line} = source;
		const own = source.cells.filter(({column}) => column < mostColumns);
		const above = reaching.filter(({end}) => line < end);
		const cells: string[] = [];
		for (const cell of [...above, ...own]) {
			const isAlone = above.length + own.length === 1;
			for (const column of columnsOf(cell).filter((one) => one === cell.column || (!isAlone && inUse.has(one)))) {
				countText(cell.text.length + 1);
				cells[column] = cell.text;
			}
		}

		const reachingFurther = above.filter(({column}) => !own.some((cell) => cell.column === column));
		reaching = [...reachingFurther, ...own.map((cell) => ({...cell, end: line + (cell.height ?? 1)}))];
		const mergedUp = reachingFurther.map(({column}) => column);
		laid.push({...rowOf(line, cells, laid.at(-1)), source, ...(mergedUp.length > 0 && {mergedUp})});
	}

	return laid.filter(({text}) => text !== '');
}

export function rowOf(line: number, sparse: readonly string[], above: Row | undefined): Row {
	const cells = Array.from(sparse, (cell = '') => cell);
	return {line, cells, text: cells.join('\t').trim(), followsGap: line > (above?.line ?? 0) + 1};
}

function columnsInUse(rows: readonly GridRow[]): Set<number> {
	const counts = tally(rows.flatMap(({cells}) => cells).map(({column}) => column));
	return new Set([...counts].filter(([, count]) => count * 2 > rows.length).map(([column]) => column));
}
