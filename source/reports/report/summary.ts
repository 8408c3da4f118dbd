// A report's runs, and their averages.
import {describeFailure} from '../../answers/outcome.js';
import type {Outcome, Statistics} from '../../run/outcome.js';
import type {Ending} from '../../run/search.js';
import {meanOf, type FitnessPoint} from '../../run/statistics.js';

export type RunRecord = Statistics & {
	readonly file: string;
	readonly seed: number;
	readonly solved: boolean;
	readonly ending?: Ending;
	/** Why the list was not solved, and what to try. */
	readonly cause?: string;
	readonly generations: number;
	readonly milliseconds: number;
	readonly crossings?: number;
	readonly area?: number;
	readonly placed?: number;
	readonly grid: string;
};

export function recordOf(file: string, outcome: Outcome): RunRecord {
	const {statistics, options, verdict, generations, seconds, places, size, ending} = outcome;
	return {
		...statistics,
		file,
		seed: options.seed,
		solved: verdict.valid,
		ending,
		cause: verdict.valid ? undefined : describeFailure(outcome),
		generations,
		milliseconds: seconds * 1000,
		grid: `${size.columns}x${size.rows}`,
		...(verdict.valid && {crossings: verdict.crossings, area: verdict.area, placed: places.length}),
	};
}

/** A list that could not be read. It has no word count, but it counts as unsolved. */
export type Unread = {readonly file: string; readonly error: string};

/** The final generation's fitness is a mean over all runs. The other means are over the solved runs. */
export type Group = {
	readonly words: number;
	readonly runs: number;
	readonly solved: number;
	readonly finalMeanFitness: number;
	readonly finalBestFitness: number;
	readonly answerFitness?: number;
	readonly generationsToValid?: number;
	readonly millisecondsToValid?: number;
	readonly crossings?: number;
};

function mean(values: ReadonlyArray<number | undefined>): number | undefined {
	const known = values.filter((value) => value !== undefined);
	return known.length === 0 ? undefined : meanOf(known);
}

export function groupByWords(runs: readonly RunRecord[]): Group[] {
	return [...new Set(runs.map(({words}) => words))]
		.sort((a, b) => a - b)
		.map((words) => {
			const group = runs.filter((run) => run.words === words);
			return {
				words,
				runs: group.length,
				solved: group.filter(({solved}) => solved).length,
				finalMeanFitness: mean(group.map((run) => run.finalMeanFitness))!,
				finalBestFitness: mean(group.map((run) => run.finalBestFitness))!,
				answerFitness: mean(group.filter(({solved}) => solved).map((run) => run.answerFitness)),
				generationsToValid: mean(group.map((run) => run.generationsToValid)),
				millisecondsToValid: mean(group.map((run) => run.millisecondsToValid)),
				crossings: mean(group.map((run) => run.crossings)),
			};
		});
}

type Fitnesses = Pick<FitnessPoint, 'best' | 'mean' | 'kept'>;
type AveragePoint = Fitnesses & {readonly generation: number};

/** Fitness by generation, averaged over the runs. One that has ended keeps its final fitness, so that none drops out. */
export function averageTrace(runs: readonly RunRecord[]): AveragePoint[] {
	const [longest] = runs.toSorted((a, b) => b.trace.at(-1)!.generation - a.trace.at(-1)!.generation);
	// All traces keep the same generations, so points with the same index belong together.
	return longest.trace.map(({generation}, index) => {
		const points = runs.map((run) => run.trace.at(index) ?? finalPointOf(run));
		const average = (field: keyof Fitnesses): number => meanOf(points.map((point) => point[field]));
		return {generation, best: average('best'), mean: average('mean'), kept: average('kept')};
	});
}

const finalPointOf = ({finalBestFitness, finalMeanFitness, answerFitness}: RunRecord): Fitnesses => ({
	best: finalBestFitness,
	mean: finalMeanFitness,
	kept: answerFitness,
});
