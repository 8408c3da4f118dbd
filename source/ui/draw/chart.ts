// Figures by generation. The scale is logarithmic, because most happens in the early generations.
import type {FitnessPoint} from '../../run/statistics.js';
import {figure, type Range} from './figures.js';
import {dotRowOf, drawPlot, type Stroke} from './plot.js';
import {headingLine, type Size} from './text.js';
import {theme, type Style} from './theme.js';

/** The heading and the axis. */
export const chartFrameHeight = 2;

const leastLabelWidth = 4;
const axisName = ' generation (log) ';

/** The axis has some room from the start, so that the chart grows from its corner. */
const shortestAxis = 20;

export type Series = {
	readonly points: readonly FitnessPoint[];
	readonly valueAt: (point: FitnessPoint) => number;
	readonly stroke: Stroke;
	readonly style: Style;
};

/** A character that stands on the first series. */
export type Marker = {readonly generation: number; readonly text: string; readonly style: Style};

export type Chart = {
	readonly title: string;
	/** The longest version first. */
	readonly legends: readonly string[];
	readonly series: readonly Series[];
	readonly marker?: Marker;
	readonly axis: Range;
};

export function drawChart({title, legends, series, marker, axis}: Chart, {width, height}: Size): string[] {
	const {low, high} = axis;
	const [top, bottom] = [figure(high, axis), figure(low, axis)];
	const labelWidth = Math.max(leastLabelWidth, top.length, bottom.length);
	const plotSize = {width: width - labelWidth - 1, height: height - chartFrameHeight};
	const lastGeneration = Math.max(...series.map(({points}) => points.at(-1)!.generation), shortestAxis);
	const dotOf = (generation: number): number =>
		Math.round((Math.log1p(generation) / Math.log1p(lastGeneration)) * (2 * plotSize.width - 1));
	const columnOf = (generation: number): number => Math.floor(dotOf(generation) / 2);

	const curves = series.map(({points, valueAt, ...look}) => ({
		...look,
		shares: atEachDot(points, dotOf).map((point) => (valueAt(point) - low) / (high - low)),
	}));
	const rowAt = (generation: number): number =>
		Math.floor(dotRowOf(curves[0].shares[dotOf(generation)], plotSize.height) / 4);
	const sign = marker && {...marker, row: rowAt(marker.generation), column: columnOf(marker.generation)};
	const labels = [top, ...Array.from({length: plotSize.height - 2}, () => ''), bottom];
	return [
		headingLine([title], legends, width),
		...drawPlot(curves, sign, plotSize).map((text, row) => `${labels[row].padStart(labelWidth)}│${text}`),
		`${' '.repeat(labelWidth)}└${drawGenerations(lastGeneration, columnOf, plotSize.width)}`,
	];
}

/** The axis, with its name, its ends, and the powers of ten that have room. */
function drawGenerations(last: number, columnOf: (generation: number) => number, width: number): string {
	const end = String(last);
	let line = `0─${axisName}`;
	for (let tick = 10; tick < last; tick *= 10) {
		const longer = line.padEnd(columnOf(tick), '─') + String(tick);
		line = columnOf(tick) > line.length && longer.length + 2 < width - end.length ? longer : line;
	}

	const room = width - end.length;
	const start = line.length <= room ? line : '0';
	return start.padEnd(room, '─').replace(axisName, theme.faint(axisName)) + end;
}

/** One point for each dot across. A point holds until the next. */
function atEachDot(points: readonly FitnessPoint[], dotOf: (generation: number) => number): FitnessPoint[] {
	const dots = points.map(({generation}) => dotOf(generation));
	return Array.from({length: dots.at(-1)! + 1}, (_, x) => points[dots.findLastIndex((dot) => dot <= x)]);
}
