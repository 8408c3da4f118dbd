import type {LinePlot, Series} from '../line-plot.js';
import {averageTrace, type Group, type RunRecord} from './summary.js';

/** Each by the name of its file. */
export type Plots = ReadonlyArray<readonly [string, LinePlot]>;

export function plotsOf(groups: readonly Group[], runs: readonly RunRecord[]): Plots {
	const counts = groups.map(({words}) => words);
	const series = (name: string, value: (group: Group) => number | undefined): Series => ({
		name,
		points: groups.map((group) => [group.words, value(group)]),
	});
	const byWords = (title: string, y: LinePlot['y'], ...lines: Series[]): LinePlot => ({
		title,
		x: {label: 'Number of words', ticks: counts.length <= 20 ? counts : undefined, tickFormat: 'd'},
		y,
		series: lines,
		marked: true,
		whyEmpty: 'No list was solved, so there is nothing to plot here.',
	});
	const trace = averageTrace(runs);
	const lastGeneration = trace.at(-1)!.generation;

	return [
		[
			'fitness',
			byWords(
				'Fitness in the final generation',
				{label: 'Fitness (points, mean over lists)'},
				series('Best of the population', (group) => group.finalBestFitness),
				series('Mean of the population', (group) => group.finalMeanFitness),
				series('Answer (solved lists)', (group) => group.answerFitness),
			),
		],
		[
			'generations',
			byWords(
				'Generations to the first valid crossword',
				{label: 'Generations', zero: true},
				series('Mean over solved lists', (group) => group.generationsToValid),
			),
		],
		[
			'time',
			byWords(
				'Time to the first valid crossword',
				{label: 'Time (ms)', zero: true},
				series('Mean over solved lists', (group) => group.millisecondsToValid),
			),
		],
		[
			'crossings',
			byWords(
				'Crossings in the answer',
				{label: 'Crossings (cells)', zero: true},
				series('Mean over solved lists', (group) => group.crossings),
			),
		],
		[
			'solved',
			byWords(
				'Share of lists solved',
				{label: 'Solved (%)', domain: [0, 100]},
				series('Valid when the run ended', (group) => (100 * group.solved) / group.runs),
			),
		],
		[
			'fitness-by-generation',
			{
				title: 'Fitness by generation',
				x: {
					label: 'Generation (log scale)',
					type: 'symlog',
					ticks: [0, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 1e5, 1e6].filter((tick) => tick <= lastGeneration),
					tickFormat: 'd',
				},
				y: {label: 'Fitness (points, mean over lists)'},
				series: [
					{name: 'Best of the population', points: trace.map(({generation, best}) => [generation, best])},
					{name: 'Mean of the population', points: trace.map(({generation, mean}) => [generation, mean])},
					{name: 'Layout kept so far', points: trace.map(({generation, kept}) => [generation, kept])},
				],
				marked: false,
			},
		],
	];
}
