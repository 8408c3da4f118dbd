// A grid on which words may lie on top of each other. Each letter of each word is a tile, and a cell is a stack of tiles.
import {across} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {bitRun} from '../board/bits.js';
import {directionOf, lineOf, startOf, type Gene} from '../board/gene.js';

export const rowStep = 32;
export const cellAt = (row: number, column: number): number => row * rowStep + column;

export const noTile = 0;
const firstTileOf = (word: number): number => (word + 1) << 5;
export const wordOf = (tile: number): number => (tile >> 5) - 1;
export const offsetOf = (tile: number): number => tile & 31;

export class Stacks {
	/** By cell. */
	readonly top: Uint16Array;
	// By tile.
	readonly below: Uint16Array;
	readonly letters: Uint16Array;

	// By row, with a bit for each column. They have an empty row at the end.
	readonly filled: Int32Array;
	/** Cells with more than one tile. */
	readonly shared: Int32Array;
	/** Cells from which a word goes on to the right. */
	readonly goesRight: Int32Array;
	readonly goesDown: Int32Array;

	private readonly lengths: Int32Array;
	/** The memory of `top` and of the rows, so that one call clears them all. */
	private readonly grid: Int32Array;

	constructor(words: readonly string[], size: GridSize) {
		this.lengths = new Int32Array(words.map((word) => word.length));
		this.below = new Uint16Array(firstTileOf(words.length));
		this.letters = new Uint16Array(firstTileOf(words.length));
		for (const [word, text] of words.entries()) {
			const codes = [...text].map((letter) => letter.codePointAt(0)!);
			this.letters.set(codes, firstTileOf(word));
		}

		const rows = size.rows + 1;
		this.grid = new Int32Array(4 * rows + cellAt(rows, 0) / 2);
		const rowMasks = (place: number): Int32Array => this.grid.subarray(place * rows, (place + 1) * rows);
		this.filled = rowMasks(0);
		this.shared = rowMasks(1);
		this.goesRight = rowMasks(2);
		this.goesDown = rowMasks(3);
		this.top = new Uint16Array(this.grid.buffer, 4 * rows * Int32Array.BYTES_PER_ELEMENT);
	}

	clear(): void {
		this.grid.fill(0);
	}

	add(word: number, gene: Gene): void {
		const {top, below, filled, shared} = this;
		const first = firstTileOf(word);
		const end = first + this.lengths[word];
		if (directionOf(gene) === across) {
			const row = lineOf(gene);
			const span = bitRun(startOf(gene), end - first);
			shared[row] |= filled[row] & span;
			filled[row] |= span;
			this.goesRight[row] |= span & (span >> 1);
			for (let tile = first, cell = cellAt(row, startOf(gene)); tile < end; tile++, cell++) {
				below[tile] = top[cell];
				top[cell] = tile;
			}

			return;
		}

		const {goesDown} = this;
		const column = lineOf(gene);
		const bit = 1 << column;
		for (let tile = first, row = startOf(gene); tile < end; tile++, row++) {
			shared[row] |= filled[row] & bit;
			filled[row] |= bit;
			goesDown[row] |= tile < end - 1 ? bit : 0;
			below[tile] = top[cellAt(row, column)];
			top[cellAt(row, column)] = tile;
		}
	}
}
