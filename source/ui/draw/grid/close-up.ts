// A part of the grid in large cells, for a screen on which the whole grid cannot have them.
import {outlineOf, type Layout, type Outline} from '../../../crossword/layout.js';
import type {GridSize} from '../../../crossword/size.js';
import type {Size} from '../text.js';
import {gridBox} from './rulers.js';
import {leastLargeScale} from './scale.js';

/** Of the grid's rows, and of its columns. A smaller part would give a false idea of the grid. */
const leastShare = 2 / 3;

/** As many rows and columns as the room holds, with the words in their middle. Only empty ones are left out. */
export function closeUpOf(layout: Layout, size: GridSize, room: Size): Outline | undefined {
	const width = mostOf(size.columns, (columns) => gridBox({...size, columns}, leastLargeScale).width <= room.width);
	const height = mostOf(size.rows, (rows) => gridBox({...size, rows}, leastLargeScale).height <= room.height);
	const words = outlineOf(layout);
	if (
		width < Math.max(words.width, leastShare * size.columns) ||
		height < Math.max(words.height, leastShare * size.rows)
	) {
		return undefined;
	}

	return {
		top: clamped(words.top - Math.floor((height - words.height) / 2), size.rows - height),
		left: clamped(words.left - Math.floor((width - words.width) / 2), size.columns - width),
		width,
		height,
	};
}

const mostOf = (limit: number, fits: (count: number) => boolean): number =>
	Array.from({length: limit}, (_, step) => limit - step).find((count) => fits(count)) ?? 0;

const clamped = (start: number, last: number): number => Math.min(Math.max(start, 0), last);
