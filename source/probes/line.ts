// A layout as the line that a program is sent: `cat 5 5 0 cup 5 5 1`.
import type {Direction, Layout} from '../crossword/layout.js';

export const lineOf = (layout: Layout): string =>
	layout.map(({word, row, column, direction}) => `${word} ${row} ${column} ${direction}`).join(' ');

export const layoutOf = (line: string): Layout =>
	[...line.matchAll(/(\S+) (\d+) (\d+) ([01])/g)].map(([, word, row, column, direction]) => ({
		word,
		row: Number(row),
		column: Number(column),
		direction: Number(direction) as Direction,
	}));
