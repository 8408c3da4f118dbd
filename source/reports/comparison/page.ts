import {max, min, quantile} from 'simple-statistics';
import {defaultWeights} from '../../evolution/fitness/penalties.js';
import type {SearchOptions} from '../../run/task.js';
import {formatDocument} from '../../text/markup.js';
import type {LinePlot, Series} from '../line-plot.js';
import {definitions, describeSettings, safe, style, trialsNote} from '../parts.js';
import type {Plots} from '../report/plots.js';
import {formatHtmlTable} from '../../text/table.js';
import {withCommas} from '../../text/phrases.js';
import {columnsOf, notesOn, sentencesOf, type Comparison, type Entrant, type RecordedLap} from './results.js';

const pointCount = 200;

export function comparisonPlots({flag, entrants}: Comparison): Plots {
	const budgets = budgetsToPlot(entrants.flatMap(({laps}) => laps));
	const plot = (title: string, y: LinePlot['y'], seriesOf: (entrant: Entrant) => Omit<Series, 'name'>): LinePlot => ({
		title,
		x: {label: 'Children made (log scale)', type: 'log', tickFormat: '~s'},
		y,
		series: entrants.map((entrant) => ({name: `${flag} ${entrant.value}`, ...seriesOf(entrant)})),
		marked: false,
	});

	return [
		[
			'fitness',
			plot('Highest fitness: median run, and the middle half', {label: 'Fitness (points)'}, ({laps}) =>
				fitnessCurve(laps, budgets),
			),
		],
		[
			'solved',
			plot('Share of runs solved, by budget', {label: 'Valid (%)', domain: [0, 100]}, ({laps}) =>
				solvedCurve(laps, budgets),
			),
		],
	];
}

/** Evenly spread on a log scale, from the smallest first population to the longest run. */
function budgetsToPlot(laps: readonly RecordedLap[]): number[] {
	const least = min(laps.map(({trace}) => trace[0].children));
	const longest = max(laps.map(({children, trace}) => Math.max(children, trace.at(-1)!.children)));
	const most = Math.max(longest, 2 * least);
	const below = Array.from({length: pointCount}, (_, step) => least * (most / least) ** (step / pointCount));
	return [...below, most];
}

/** A run that has ended keeps its last value, so that none drops out. */
function fitnessCurve(laps: readonly RecordedLap[], budgets: readonly number[]): Omit<Series, 'name'> {
	const firstPopulation = laps[0].trace[0].children;
	const spread = budgets
		.filter((budget) => budget >= firstPopulation)
		.map((budget) => {
			const bests = laps.map(({trace}) => trace.findLast(({children}) => children <= budget)!.best);
			return {x: budget, low: quantile(bests, 0.25), median: quantile(bests, 0.5), high: quantile(bests, 0.75)};
		});
	return {points: spread.map(({x, median}) => [x, median]), band: spread};
}

function solvedCurve(laps: readonly RecordedLap[], budgets: readonly number[]): Omit<Series, 'name'> {
	const solvedWithin = (budget: number): number =>
		laps.filter(({valid, children}) => valid && children <= budget).length;
	return {points: budgets.map((budget) => [budget, (100 * solvedWithin(budget)) / laps.length])};
}

function scaleNote({flag}: Comparison): string {
	const mayChangeFitness = ['fitness', 'preset', ...Object.keys(defaultWeights)].includes(flag);
	return mayChangeFitness
		? 'Where the values use different fitness functions, a higher curve is not a better one.'
		: '';
}

type Setup = {readonly source: string; readonly options: SearchOptions; readonly command: string};

export function formatComparisonPage(
	comparison: Comparison,
	{source, options, command}: Setup,
	figures: string,
): string {
	const {flag, budget, entrants} = comparison;
	const title = `Evolving crosswords: ${flag} compared`;
	return formatDocument({
		title,
		style,
		body: `<h1>${safe(title)}</h1>
${sentencesOf(comparison)
	.map((sentence) => `<p><strong>${safe(sentence)}</strong></p>`)
	.join('\n')}
${formatHtmlTable(columnsOf(comparison), entrants)}
${notesOn(comparison)
	.map((note) => `<p>${safe(note)}</p>`)
	.join('\n')}
<p>A child is any individual that a run makes, those of the random first population too. A run's children are counted
up to the first one that the rule checker passes. The median and the quartiles describe single runs, with failed runs ranked
last. Crossings are a mean over the valid runs only. Every value had the same seeds. <a href="runs.csv">runs.csv</a> has every run, and
<a href="generations.csv">generations.csv</a> how each one went.</p>
${figures}
<p>The fitness plot shows the highest fitness in each generation's population. It can fall where there is no elite, or at a restart.
A run that has ended keeps its last value. ${trialsNote(options, flag)}
${scaleNote(comparison)}</p>
<h2>Settings of the first value</h2>
${definitions([['Words', source], ...describeSettings(options), ['Budget', `${withCommas(budget)} children a run`], ['Command', command]])}`,
	});
}
