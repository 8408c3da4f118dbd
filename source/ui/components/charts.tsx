import type {ReactElement} from 'react';
import type {Run} from '../../run/run.js';
import {diversity, type FitnessPoint} from '../../run/statistics.js';
import {drawChart} from '../draw/chart.js';
import {brief, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

const leastFitnessRange = 10;

type Runs = {readonly run: Run; readonly previous?: Run};

/** Best fitness as a line over mean fitness as an area. */
export function FitnessChart({run, previous, ...size}: Runs & Size): ReactElement {
	const [points, earlier] = [run.trace.points(), previous?.trace.points() ?? []];
	const values = [...points.flatMap(({best, mean}) => [best, mean]), ...earlier.map(({best}) => best)];
	const low = Math.floor(Math.min(...values));
	const high = Math.max(low + leastFitnessRange, Math.ceil(Math.max(...values)));
	const latest = points.at(-1)!;
	const legend = `${theme.accent(`⠒ best ${brief(latest.best)}`)} ▄ mean ${brief(latest.mean)}`;
	const heading = spread(theme.heading('Fitness'), legend, size.width);
	const lines = drawChart(
		{heading, run, points, earlier, low, high, line: ({best}) => best, area: ({mean}) => mean},
		size,
	);
	return <Lines width={size.width} lines={lines} />;
}

const percentDiverse = (point: FitnessPoint): number => 100 * point.diversity!;

/** Those that were measured, and the present generation. */
function diversityPoints({trace, generation, words}: Run): FitnessPoint[] {
	const points = trace.points();
	const latest = {...points.pop()!, diversity: diversity(generation.population, words)};
	return [...points.filter((point) => point.diversity !== undefined), latest];
}

export function drawDiversity({run, previous}: Runs, size: Size): string[] {
	const [points, earlier] = [diversityPoints(run), previous ? diversityPoints(previous) : []];
	const now = theme.accent(`⠒ now ${Math.round(percentDiverse(points.at(-1)!))}%`);
	const legend = previous ? `${theme.notice('⠄ before')}  ${now}` : now;
	const heading = spread(theme.heading('Diversity'), legend, size.width);
	return drawChart({heading, run, points, earlier, low: 0, high: 100, line: percentDiverse}, size);
}
