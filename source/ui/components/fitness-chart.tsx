import type {ReactElement} from 'react';
import type {Run} from '../../run/run.js';
import type {FitnessPoint} from '../../run/statistics.js';
import {Dots} from '../draw/dots.js';
import {blankLines, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

export const validMark = '✓';
export const restartMark = '↺';
export const leastChartHeight = 6;

const labelWidth = 5;
const eighths = ' ▁▂▃▄▅▆▇█';

/** Both axes have some room from the start, so that the chart grows from its corner. */
const shortestAxis = 20;

/** In characters, and the share of the height at which a fitness lies. */
type Frame = {readonly columns: number; readonly rows: number; readonly shareOf: (fitness: number) => number};

/** Best fitness as a line over mean fitness as an area, and an earlier run's best as a dotted line. Generations run on a log scale, as the early ones matter most. */
export function FitnessChart({
	run,
	previous,
	width,
	height,
}: {readonly run: Run; readonly previous?: Run} & Size): ReactElement {
	const [points, earlier] = [run.trace.points(), previous?.trace.points() ?? []];
	const columns = width - labelWidth - 1;
	const rows = height - 3;
	const lastGeneration = Math.max(run.generation.number, previous?.generation.number ?? 0, shortestAxis);
	const positionOf = (generation: number): number =>
		Math.round((Math.log1p(generation) / Math.log1p(lastGeneration)) * (2 * columns - 1));
	const values = [...points.flatMap(({best, mean}) => [best, mean]), ...earlier.map(({best}) => best)];
	const low = Math.floor(Math.min(...values));
	const high = Math.max(low + shortestAxis / 2, Math.ceil(Math.max(...values)));
	const plot = drawPlot(seriesOf(points, positionOf), seriesOf(earlier, positionOf), {
		columns,
		rows,
		shareOf: (fitness) => (fitness - low) / (high - low),
	});

	const axis = [...'─'.repeat(columns)];
	for (const {generation} of points.filter(({restarted}) => restarted)) {
		axis[Math.floor(positionOf(generation) / 2)] = restartMark;
	}

	if (run.firstValid !== undefined) {
		axis[Math.floor(positionOf(run.firstValid) / 2)] = theme.good(validMark);
	}

	const labels = [high, ...blankLines(rows - 2), low].map((label) => String(label).padStart(labelWidth));
	const {best, mean} = points.at(-1)!;
	const lines = [
		spread(theme.heading('Fitness'), `${theme.accent(`⠒ best ${brief(best)}`)} ▄ mean ${brief(mean)}`, width),
		...plot.map((line, row) => `${labels[row]}│${line}`),
		`${' '.repeat(labelWidth)}└${axis.join('')}`,
		spread(`${' '.repeat(labelWidth)} 0 ${theme.faint('generation (log)')}`, String(lastGeneration), width),
	];
	return <Lines width={width} lines={lines} />;
}

export const brief = (fitness: number): string => fitness.toFixed(fitness <= -99.95 ? 0 : 1);

/** One point for each dot across; a point holds until the next. */
function seriesOf(points: readonly FitnessPoint[], positionOf: (generation: number) => number): FitnessPoint[] {
	const places = points.map(({generation}) => positionOf(generation));
	return Array.from({length: (places.at(-1) ?? -1) + 1}, (_, x) => points[places.findLastIndex((place) => place <= x)]);
}

function drawPlot(series: readonly FitnessPoint[], earlier: readonly FitnessPoint[], frame: Frame): string[] {
	const {rows, shareOf} = frame;
	const before = drawCurve(earlier, frame, 2);
	return drawCurve(series, frame, 1).map((line, row) =>
		[...line]
			.map((character, column) => {
				const point = series.at(2 * column);
				if (character !== ' ') {
					return theme.accent(character);
				}

				if (before[row][column] !== ' ' || !point) {
					return theme.notice(before[row][column]);
				}

				const filled = Math.round(8 * (shareOf(point.mean) * rows - (rows - 1 - row)));
				return theme.faint(eighths[Math.min(Math.max(filled, 0), 8)]);
			})
			.join(''),
	);
}

/** In braille, with a dot at every `spacing` across and up. */
function drawCurve(series: readonly FitnessPoint[], {columns, rows, shareOf}: Frame, spacing: number): string[] {
	const dots = new Dots(2 * columns, 4 * rows);
	const heights = series.map(({best}) => Math.round((1 - shareOf(best)) * (4 * rows - 1)));
	for (let x = 0; x < heights.length; x += spacing) {
		const ends = [heights[x], heights[x - spacing] ?? heights[x]];
		for (let y = Math.min(...ends); y <= Math.max(...ends); y += spacing) {
			dots.set(x, y);
		}
	}

	return dots.braille();
}
