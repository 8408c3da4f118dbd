// One dot a run, stacked over a log scale of children, with the failed runs in a heap of their own.
import {withCommas} from '../../text/phrases.js';
import type {Lap} from '../../run/comparison.js';
import type {Size} from './text.js';
import {theme} from './theme.js';

const failedWidth = 9;

/** 1, 2, 5, 10, 20, … */
const ladder = Array.from({length: 30}, (_, step) => [1, 2, 5][step % 3] * 10 ** Math.floor(step / 3));

export type Scale = {
	readonly width: number;
	readonly ticks: readonly number[];
	readonly columnOf: (children: number) => number;
};

/** From the round number below the quickest valid run to the one above the slowest. */
export function scaleFor(laps: readonly Lap[], budget: number, fullWidth: number): Scale {
	const counts = laps.filter(({valid}) => valid).map(({children}) => children);
	const [fewest, most] = counts.length > 0 ? [Math.min(...counts), Math.max(...counts)] : [budget / 100, budget - 1];
	const low = ladder.findLast((tick) => tick < fewest) ?? 1;
	const high = ladder.find((tick) => tick > most)!;
	const width = fullWidth - failedWidth;
	return {
		width,
		ticks: ladder.filter((tick) => tick >= low && tick <= high),
		columnOf: (children) => Math.round(((width - 1) * Math.log(children / low)) / Math.log(high / low)),
	};
}

export function drawDots(laps: readonly Lap[], scale: Scale, height: number): string[] {
	const valid = laps.filter(({valid}) => valid);
	const dots = stacked(
		valid.map(({children}) => scale.columnOf(children)),
		{width: scale.width, height},
	);
	const failures = stacked(
		laps.slice(valid.length).map(() => (failedWidth + 1) / 2),
		{width: failedWidth, height},
	);
	const rowOf = (heights: readonly number[], level: number, mark: string): string =>
		heights.map((count) => (count > level ? mark : ' ')).join('');
	const levels = Array.from({length: height}, (_, row) => height - 1 - row);
	return levels.map((level) => theme.valid(rowOf(dots, level, '●')) + theme.bad(rowOf(failures, level, '×')));
}

/** Each column's height. A dot whose column is full goes to the nearest with room. */
function stacked(columns: readonly number[], {width, height}: Size): number[] {
	const heights = Array.from({length: width}, () => 0);
	for (const wanted of columns) {
		const free = [...heights.keys()].filter((column) => heights[column] < height);
		const [nearest] = free.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
		heights[nearest]++;
	}

	return heights;
}

export const medianMark = '▲';

/** A median among the failed runs is marked under their heap. */
export function drawAxis({width, ticks, columnOf}: Scale, median: number | 'failed' | undefined): string {
	const axis = [...`${'─'.repeat(width)}  ${'─'.repeat(failedWidth - 2)}`];
	for (const tick of ticks) {
		axis[columnOf(tick)] = '┬';
	}

	if (median !== undefined) {
		axis[median === 'failed' ? width + (failedWidth + 1) / 2 : columnOf(median)] = theme.heading(medianMark);
	}

	return axis.join('');
}

/** A label that would run into the one before is left out. */
export function drawTickLabels({width, ticks, columnOf}: Scale): string {
	let line = '';
	for (const tick of ticks) {
		const label = withCommas(tick);
		const start = Math.min(Math.max(columnOf(tick) - Math.floor(label.length / 2), 0), width - label.length);
		line = line === '' || start > line.length ? line.padEnd(start) + label : line;
	}

	return line.padEnd(width) + 'failed'.padStart(failedWidth);
}
