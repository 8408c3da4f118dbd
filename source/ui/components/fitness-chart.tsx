import type {ReactElement} from 'react';
import type {FitnessPoint} from '../../run/statistics.js';
import {Dots} from '../draw/dots.js';
import {blankLines, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Run} from '../../run/run.js';
import {Lines} from './lines.js';

export const validMark = '✓';
export const restartMark = '↺';

const labelWidth = 5;
const eighths = ' ▁▂▃▄▅▆▇█';

/** Both axes have some room from the start, so that the chart grows from its corner. */
const shortestAxis = 20;

/** Best fitness as a line over mean fitness as an area. Generations run on a log scale, as the early ones matter most. */
export function FitnessChart({run, width, height}: {readonly run: Run} & Size): ReactElement {
	const points = run.trace.points();
	const columns = width - labelWidth - 1;
	const rows = height - 3;
	const lastGeneration = Math.max(run.generation.number, shortestAxis);
	const positionOf = (generation: number): number => Math.round(Math.log1p(generation) / Math.log1p(lastGeneration) * ((2 * columns) - 1));
	const low = Math.floor(Math.min(...points.map(({mean}) => mean)));
	const high = Math.max(low + shortestAxis, Math.ceil(points.at(-1)!.best));
	const shareOf = (fitness: number): number => (fitness - low) / (high - low);

	// One point for each dot across; a point holds until the next.
	const placed = points.map(point => ({point, x: positionOf(point.generation)}));
	const series = Array.from({length: placed.at(-1)!.x + 1}, (_, x) => placed.findLast(place => place.x <= x)!.point);
	const plot = drawPlot(series, shareOf, columns, rows);

	const axis = [...'─'.repeat(columns)];
	for (const {x} of placed.filter(({point}) => point.restarted)) {
		axis[Math.floor(x / 2)] = restartMark;
	}

	if (run.firstValid !== undefined) {
		axis[Math.floor(positionOf(run.firstValid) / 2)] = theme.good(validMark);
	}

	const labels = [high, ...blankLines(rows - 2), low].map(label => String(label).padStart(labelWidth));
	const {best, mean} = points.at(-1)!;
	const lines = [
		spread(theme.heading('Fitness'), `${theme.accent(`⠒ best ${brief(best)}`)} ▄ mean ${brief(mean)}`, width),
		...plot.map((line, row) => `${labels[row]}│${line}`),
		`${' '.repeat(labelWidth)}└${axis.join('')}`,
		spread(`${' '.repeat(labelWidth)} 0 ${theme.faint('generation (log)')}`, String(lastGeneration), width),
	];
	return <Lines width={width} lines={lines}/>;
}

export const brief = (fitness: number): string => fitness.toFixed(fitness <= -99.95 ? 0 : 1);

function drawPlot(series: readonly FitnessPoint[], shareOf: (fitness: number) => number, columns: number, rows: number): string[] {
	const dots = new Dots(2 * columns, 4 * rows);
	const heights = series.map(({best}) => Math.round((1 - shareOf(best)) * ((4 * rows) - 1)));
	for (const [x, top] of heights.entries()) {
		// The best only ever rises, so each step is drawn down to the one before.
		for (let y = top; y <= (heights[x - 1] ?? top); y++) {
			dots.set(x, y);
		}
	}

	return dots.braille().map((line, row) => [...line].map((character, column) => {
		const point = series.at(2 * column);
		if (character !== ' ' || !point) {
			return theme.accent(character);
		}

		const filled = Math.round(8 * ((shareOf(point.mean) * rows) - (rows - 1 - row)));
		return theme.faint(eighths[Math.min(Math.max(filled, 0), 8)]);
	}).join(''));
}
