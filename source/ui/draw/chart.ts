// A figure by generation, on a log scale since the early generations matter most.
import type {Run} from '../../run/run.js';
import type {FitnessPoint} from '../../run/statistics.js';
import {Dots} from './dots.js';
import {blankLines, spread, type Size} from './text.js';
import {theme} from './theme.js';

export const validMark = '✓';
export const restartMark = '↺';
export const leastChartHeight = 6;

const labelWidth = 5;
const eighths = ' ▁▂▃▄▅▆▇█';

/** The axis has some room from the start, so that the chart grows from its corner. */
const shortestAxis = 20;

type Figure = (point: FitnessPoint) => number;

export type Chart = {
	readonly heading: string;
	readonly run: Run;
	readonly points: readonly FitnessPoint[];
	/** Those of the run before, whose line is dotted. */
	readonly earlier: readonly FitnessPoint[];
	readonly line: Figure;
	readonly area?: Figure;
	readonly low: number;
	readonly high: number;
};

export function drawChart(chart: Chart, {width, height}: Size): string[] {
	const {heading, run, points, earlier, line, area, low, high} = chart;
	const plotSize = {width: width - labelWidth - 1, height: height - 3};
	const lastGeneration = Math.max(points.at(-1)!.generation, earlier.at(-1)?.generation ?? 0, shortestAxis);
	const dotOf = (generation: number): number =>
		Math.round((Math.log1p(generation) / Math.log1p(lastGeneration)) * (2 * plotSize.width - 1));
	const sharesOf = (trace: readonly FitnessPoint[], figure: Figure): number[] =>
		atEachDot(trace, dotOf).map((point) => (figure(point) - low) / (high - low));
	const plot = drawPlot(
		{line: sharesOf(points, line), before: sharesOf(earlier, line), area: area ? sharesOf(points, area) : []},
		plotSize,
	);

	const axis = [...'─'.repeat(plotSize.width)];
	for (const {generation} of points.filter(({restarted}) => restarted)) {
		axis[Math.floor(dotOf(generation) / 2)] = restartMark;
	}

	if (run.firstValid !== undefined) {
		axis[Math.floor(dotOf(run.firstValid) / 2)] = theme.good(validMark);
	}

	const labels = [high, ...blankLines(plotSize.height - 2), low].map((label) => String(label).padStart(labelWidth));
	const indent = ' '.repeat(labelWidth);
	return [
		heading,
		...plot.map((row, place) => `${labels[place]}│${row}`),
		`${indent}└${axis.join('')}`,
		spread(`${indent} 0 ${theme.faint('generation (log)')}`, String(lastGeneration), width),
	];
}

/** One point for each dot across; a point holds until the next. */
function atEachDot(points: readonly FitnessPoint[], dotOf: (generation: number) => number): FitnessPoint[] {
	const dots = points.map(({generation}) => dotOf(generation));
	return Array.from({length: (dots.at(-1) ?? -1) + 1}, (_, x) => points[dots.findLastIndex((dot) => dot <= x)]);
}

/** Each as shares of the height, one for each dot across. */
type Layers = Record<'line' | 'before' | 'area', readonly number[]>;

function drawPlot({line, before, area}: Layers, size: Size): string[] {
	const dotted = drawCurve(before, size, 2);
	const drawCell = (own: string, row: number, column: number): string => {
		const earlier = dotted[row][column];
		// A character has one colour, so where the two lines meet they take turns.
		if (earlier !== ' ' && (own === ' ' || column % 2 === 0)) {
			return theme.notice(earlier);
		}

		const filled = Math.round(8 * ((area.at(2 * column) ?? 0) * size.height - (size.height - 1 - row)));
		return own === ' ' ? theme.faint(eighths[Math.min(Math.max(filled, 0), 8)]) : theme.accent(own);
	};

	return drawCurve(line, size, 1).map((cells, row) =>
		[...cells].map((own, column) => drawCell(own, row, column)).join(''),
	);
}

/** In braille, with a dot at every `spacing` across and up. */
function drawCurve(shares: readonly number[], {width, height}: Size, spacing: number): string[] {
	const dots = new Dots(2 * width, 4 * height);
	const heights = shares.map((share) => Math.round((1 - share) * (4 * height - 1)));
	for (let x = 0; x < heights.length; x += spacing) {
		const ends = [heights[x], heights[x - spacing] ?? heights[x]];
		for (let y = Math.min(...ends); y <= Math.max(...ends); y += spacing) {
			dots.set(x, y);
		}
	}

	return dots.braille();
}
