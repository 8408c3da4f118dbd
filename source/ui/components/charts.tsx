import type {ReactElement} from 'react';
import type {Run} from '../../run/run.js';
import {diversity, type FitnessPoint} from '../../run/statistics.js';
import {drawChart, leastChartHeight, restartMark, validMark, type Marker, type Series} from '../draw/chart.js';
import {strokeSamples} from '../draw/plot.js';
import {brief, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

export const keptMark = '◆';
export const densityMark = '┊';

/** Its legend may take two lines. */
export const leastFitnessHeight = leastChartHeight + 1;

const leastFitnessRange = 10;

const present = {stroke: 'thick', style: theme.accent} as const;
const average = {stroke: 'thin', style: theme.plain} as const;
const earlier = {stroke: 'dotted', style: theme.notice} as const;

const keyTo = ({stroke, style}: Pick<Series, 'stroke' | 'style'>, text: string): string =>
	style(`${strokeSamples[stroke]} ${text}`);

type Runs = {readonly run: Run; readonly previous?: Run};

/** The best and the mean fitness of each generation, and the answer that the run keeps at the place of its birth. */
export function FitnessChart({run, previous, ...size}: Runs & Size): ReactElement {
	const points = run.trace.points();
	const {best, mean, kept} = points.at(-1)!;
	const series: Series[] = [
		{points, figure: ({best}) => best, ...present},
		{points, figure: ({mean}) => mean, ...average},
		...(previous ? [{points: previous.trace.points(), figure: ({best}: FitnessPoint) => best, ...earlier}] : []),
	];
	const values = [kept, ...series.flatMap(({points, figure}) => points.map((point) => figure(point)))];
	const low = Math.floor(Math.min(...values));
	const high = Math.max(low + leastFitnessRange, Math.ceil(Math.max(...values)));

	// From this point on, even an elite does not keep the best fitness from falling.
	const turn = points.find(({seeksRings}) => seeksRings);
	const markers: Marker[] = [
		{generation: run.generation.bestBorn, value: kept, text: keptMark, style: theme.good},
		...(turn ? [{generation: turn.generation, text: densityMark, style: theme.faint}] : []),
	];
	const isWide = size.width >= 60;
	const legend = [
		keyTo(present, `best ${brief(best)}`),
		keyTo(average, `mean ${brief(mean)}`),
		theme.good(`${keptMark} kept ${isWide ? 'answer ' : ''}${brief(kept)}`),
		turn && `${densityMark} ${isWide ? 'from here, selection' : 'now'} by density`,
		isWide && run.restarts > 0 && `${restartMark} restart`,
		isWide && run.firstValid !== undefined && `${theme.good(validMark)} valid`,
	].filter((item) => typeof item === 'string');
	const lines = drawChart({title: 'Fitness', legend, run, series, markers, low, high}, size);
	return <Lines width={size.width} lines={lines} />;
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
		{points, figure: percentDiverse, ...present},
		...(previous ? [{points: diversityPoints(previous), figure: percentDiverse, ...earlier}] : []),
	];
	const now = keyTo(present, `now ${Math.round(percentDiverse(points.at(-1)!))}%`);
	const legend = previous ? [keyTo(earlier, 'before'), now] : [now];
	return drawChart({title: 'Diversity', legend, run, series, low: 0, high: 100}, size);
}
