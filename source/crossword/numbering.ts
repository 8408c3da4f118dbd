import {cellKey, type Layout} from './layout.js';

/** Each word's clue number: starting cells are counted in reading order, so words that start together share one. */
export function clueNumbers(layout: Layout): number[] {
	const starts = layout.toSorted((a, b) => a.row - b.row || a.column - b.column).map((placed) => cellKey(placed));
	const distinctStarts = [...new Set(starts)];
	return layout.map((placed) => distinctStarts.indexOf(cellKey(placed)) + 1);
}
