// Figures by generation. The scale is logarithmic, because most happens in the early generations.
import stringWidth from 'string-width';
import type {Run} from '../../run/run.js';
import type {FitnessPoint} from '../../run/statistics.js';
import {dotRowOf, drawPlot, type Sign, type Stroke} from './plot.js';
import {spread, type Size} from './text.js';
import {theme, type Style} from './theme.js';

export const validMark = '✓';
export const restartMark = '↺';
export const leastChartHeight = 6;

const labelWidth = 5;
/** The axis, and the numbers under it. */
const axisHeight = 2;
const axisName = 'generation (log)';

/** The axis has some room from the start, so that the chart grows from its corner. */
const shortestAxis = 20;

export type Series = {
	readonly points: readonly FitnessPoint[];
	readonly figure: (point: FitnessPoint) => number;
	readonly stroke: Stroke;
	readonly style: Style;
};

/** A sign at one value. Without a value, it is a line from top to bottom, behind the series. */
export type Marker = {
	readonly generation: number;
	readonly value?: number;
	readonly text: string;
	readonly style: Style;
};

export type Chart = {
	readonly title: string;
	readonly legend: readonly string[];
	readonly run: Run;
	readonly series: readonly Series[];
	readonly markers?: readonly Marker[];
	readonly low: number;
	readonly high: number;
};

export function drawChart(chart: Chart, {width, height}: Size): string[] {
	const {run, series, markers = [], low, high} = chart;
	const heading = headingOf(chart, width);
	const plotSize = {width: width - labelWidth - 1, height: height - heading.length - axisHeight};
	const lastGeneration = Math.max(...series.map(({points}) => points.at(-1)!.generation), shortestAxis);
	const dotOf = (generation: number): number =>
		Math.round((Math.log1p(generation) / Math.log1p(lastGeneration)) * (2 * plotSize.width - 1));
	const columnOf = (generation: number): number => Math.floor(dotOf(generation) / 2);
	const shareOf = (value: number): number => (value - low) / (high - low);
	const rowOf = (value: number): number => Math.floor(dotRowOf(shareOf(value), plotSize.height) / 4);

	const curves = series.map(({points, figure, ...look}) => ({
		...look,
		shares: atEachDot(points, dotOf).map((point) => shareOf(figure(point))),
	}));
	const signsOf = ({generation, value, ...look}: Marker): Sign[] => {
		const rows = value === undefined ? Array.from({length: plotSize.height}, (_, row) => row) : [rowOf(value)];
		return rows.map((row) => ({...look, row, column: columnOf(generation)}));
	};

	const over = markers.filter(({value}) => value !== undefined).flatMap((marker) => signsOf(marker));
	const under = markers.filter(({value}) => value === undefined).flatMap((marker) => signsOf(marker));
	const labels = new Map(ticksBetween(low, high, plotSize.height).map((value) => [rowOf(value), String(value)]));
	const plot = drawPlot(curves, {over, under}, plotSize);

	const axis = [...'─'.repeat(plotSize.width)];
	for (const {generation} of run.trace.points().filter(({restarted}) => restarted)) {
		axis[columnOf(generation)] = restartMark;
	}

	if (run.firstValid !== undefined) {
		axis[columnOf(run.firstValid)] = theme.good(validMark);
	}

	const indent = ' '.repeat(labelWidth);
	return [
		...heading,
		...plot.map((text, row) => `${(labels.get(row) ?? '').padStart(labelWidth)}│${text}`),
		`${indent}└${axis.join('')}`,
		`${indent} ${drawGenerations(lastGeneration, columnOf, plotSize.width)}`,
	];
}

/** What does not fit beside the title goes on a second line. What does not fit there is left out. */
function headingOf({title, legend}: Chart, width: number): string[] {
	const gap = '  ';
	const fitting = (items: readonly string[], room: number): string[] =>
		items.filter((_, place) => stringWidth(items.slice(0, place + 1).join(gap)) <= room);
	const first = fitting(legend, width - title.length - 1);
	const second = fitting(legend.slice(first.length), width - 1);
	const top = spread(theme.heading(title), first.join(gap), width);
	return second.length > 0 ? [top, spread('', second.join(gap), width)] : [top];
}

/** Both ends, and on a tall chart some round numbers between them. */
function ticksBetween(low: number, high: number, rows: number): number[] {
	const leastStep = (4 * (high - low)) / rows;
	const step = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500].find((step) => step >= leastStep) ?? high - low;
	const first = Math.ceil(low / step) * step;
	const round = Array.from({length: Math.ceil((high - first) / step)}, (_, place) => first + place * step);
	const isClear = (tick: number): boolean => Math.min(tick - low, high - tick) >= leastStep / 2;
	return [...round.filter((tick) => isClear(tick)), low, high];
}

/** 0, the name of the axis, the powers of ten that have room, and the last generation. */
function drawGenerations(last: number, columnOf: (generation: number) => number, width: number): string {
	const end = String(last);
	let line = `0 ${axisName}`;
	for (let tick = 10; tick < last; tick *= 10) {
		const longer = line.padEnd(columnOf(tick)) + String(tick);
		line = columnOf(tick) > line.length + 1 && longer.length + 1 < width - end.length ? longer : line;
	}

	return spread(line.replace(axisName, theme.faint(axisName)), end, width);
}

/** One point for each dot across. A point holds until the next. */
function atEachDot(points: readonly FitnessPoint[], dotOf: (generation: number) => number): FitnessPoint[] {
	const dots = points.map(({generation}) => dotOf(generation));
	return Array.from({length: dots.at(-1)! + 1}, (_, x) => points[dots.findLastIndex((dot) => dot <= x)]);
}
