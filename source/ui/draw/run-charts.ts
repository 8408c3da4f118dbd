// The two charts of a run. In each, the run before the last change is a dotted line.
import type {Run} from '../../run/run.js';
import {diversity, type FitnessPoint} from '../../run/statistics.js';
import {chartFrameHeight, drawChart, type Series} from './chart.js';
import {axisFor, fitnessWriterFor, rangeOf} from './figures.js';
import {strokeSamples} from './plot.js';
import type {Size} from './text.js';
import {theme} from './theme.js';

export const validMark = '✓';
export const leastFitnessHeight = chartFrameHeight + 5;

const present = {stroke: 'thick', style: theme.heading} as const;
const average = {stroke: 'thin', style: theme.plain} as const;
const earlier = {stroke: 'dotted', style: theme.faint} as const;

type Runs = {readonly run: Run; readonly previous?: Run};

const bestAt = ({best}: FitnessPoint): number => best;

/** The highest and the mean fitness of each generation. */
export function drawFitness({run, previous}: Runs, size: Size): string[] {
	const points = run.trace.points();
	const series: Series[] = [
		{points, valueAt: bestAt, ...present},
		{points, valueAt: ({mean}) => mean, ...average},
		...(previous ? [{points: previous.trace.points(), valueAt: bestAt, ...earlier}] : []),
	];
	const axis = axisFor(rangeOf(series.flatMap(({points, valueAt}) => points.map((point) => valueAt(point)))));

	const now = points.at(-1)!;
	const write = fitnessWriterFor(run);
	// "Best" is kept for the best of the run, which may be from an earlier generation.
	const [fittest, mean] = [`fittest ${write(now.best)}`, `mean ${write(now.mean)}`];
	const keyed = [`${strokeSamples.thick} ${fittest}`, `${strokeSamples.thin} ${mean}`];
	const legends = [keyed.join('  '), keyed.join(' '), `${fittest} ${mean}`, fittest];
	const {firstValid} = run;
	const marker = firstValid === undefined ? undefined : {generation: firstValid, text: validMark, style: theme.valid};
	return drawChart({title: 'Fitness', legends, series, marker, axis}, size);
}

const percentDiverse = (point: FitnessPoint): number => 100 * point.diversity!;

/** The generations in which diversity was measured, and the present one. */
function diversityPoints({trace, generation, words}: Run): FitnessPoint[] {
	const points = trace.points();
	const latest = {...points.pop()!, diversity: diversity(generation.population, words)};
	return [...points.filter((point) => point.diversity !== undefined), latest];
}

export function drawDiversity({run, previous}: Runs, size: Size): string[] {
	const points = diversityPoints(run);
	const series: Series[] = [
		{points, valueAt: percentDiverse, ...present},
		...(previous ? [{points: diversityPoints(previous), valueAt: percentDiverse, ...earlier}] : []),
	];
	const now = `${Math.round(percentDiverse(points.at(-1)!))}% of crossings differ`;
	const legends = [...(previous ? [`${strokeSamples.dotted} before  ${now}`] : []), now];
	return drawChart({title: 'Diversity', legends, series, axis: {low: 0, high: 100}}, size);
}
