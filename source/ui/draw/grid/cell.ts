import {emptyMark} from '../../../answers/grid-text.js';
import type {ViolationKind} from '../../../crossword/violation.js';
import {type Paint, type Style, theme} from '../theme.js';

/** How one cell of a grid looks, at any size. */
export type CellLook = {
	readonly letter: string;
	/** With a paint, the cell is a tile. Without one, the letter stands on the background. */
	readonly paint?: Paint;
	/** For the letter alone. */
	readonly style?: Style;
	/** Where there is no colour, this stands after the letter instead. */
	readonly mark?: string;
};

/** Row by row. */
export type CellLooks = ReadonlyArray<readonly CellLook[]>;

/** How each kind of violation shows on the grid. No word of a search is ever outside it. */
export type Samples = Record<Exclude<ViolationKind, 'outside'>, string>;

export const emptyCell: CellLook = {letter: emptyMark, style: theme.faint};
