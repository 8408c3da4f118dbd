// A finished comparison, as a table, as JSON and as CSV.
import {
	differenceBetween,
	fewestRuns,
	standingOf,
	type Difference,
	type Finding,
	type Lap,
	type Standing,
} from '../../run/comparison.js';
import type {FitnessPoint} from '../../run/statistics.js';
import {fixed, formatCsv, formatTextTable, type Column} from '../../text/table.js';
import {printable} from '../../text/escape.js';
import {withCommas} from '../../text/phrases.js';
import {formatGenerations} from '../generations.js';
import {describeChildrenPerValid, describeDifference, describeQuartile, findingTold, isOnlyBound} from './sentence.js';

export type RecordedLap = Lap & {
	readonly file: string;
	readonly seed: number;
	readonly generations: number;
	readonly trace: readonly FitnessPoint[];
};

/** One value of the varied flag. The first has no difference, because the others are compared with it. */
export type Entrant = Standing & {
	readonly value: string;
	readonly laps: readonly RecordedLap[];
	readonly difference?: Difference;
};

export type Comparison = {
	readonly flag: string;
	readonly budget: number;
	/** How many lists the runs were made on. */
	readonly lists: number;
	readonly entrants: readonly Entrant[];
};

export function entrantsOf(values: readonly string[], laps: ReadonlyArray<readonly RecordedLap[]>): Entrant[] {
	return values.map((value, place) => ({
		...standingOf(laps[place]),
		value,
		laps: laps[place],
		difference: place === 0 ? undefined : differenceBetween(laps[0], laps[place], values.length - 1),
	}));
}

export const columnsOf = ({flag}: Comparison): Array<Column<Entrant>> => [
	{heading: ['', flag], cell: ({value}) => value, isText: true},
	{heading: ['', 'Valid'], cell: ({valid, runs}) => `${valid}/${runs}`},
	{heading: ['Children', 'per valid'], cell: ({childrenPerValid}) => describeChildrenPerValid(childrenPerValid)},
	{heading: ['Median', 'children'], cell: ({quartiles}) => describeQuartile(quartiles[1])},
	{heading: ['', 'Quartiles'], cell: ({quartiles: [lower, , upper]}) => describeRange(lower, upper)},
	{heading: ['', 'Crossings'], cell: ({crossings}) => fixed(crossings, 1)},
	{heading: ['ms a', 'run'], cell: ({seconds}) => fixed(1000 * seconds, 1)},
];

const describeRange = (lower?: number, upper?: number): string =>
	lower === undefined ? describeQuartile(lower) : `${describeQuartile(lower)} to ${describeQuartile(upper)}`;

/** A sentence for each value but the first. */
export const sentencesOf = ({flag, entrants: [first, ...others]}: Comparison): string[] =>
	others.map(({value, difference}) => `${flag} ${value} against ${first.value}: ${describeDifference(difference!)}`);

/** No number of runs could show a difference in children. */
const polishNote = 'Polishing starts after the first valid crossword, so compare the crossings and the time.';

export function notesOn({flag, budget, lists, entrants}: Comparison): string[] {
	const hasFailures = entrants.some(({valid, runs}) => valid < runs);
	return [
		'Children per valid: all children, of failed runs too, divided by the valid runs.',
		...(hasFailures ? [`A run fails if ${withCommas(budget)} children give no valid crossword.`] : []),
		...(lists > 1 ? [`The runs on all ${lists} lists are added up, so the hardest lists count most.`] : []),
		...(lists > 1 && hasFailures ? ['Crossings: a mean over the valid runs, which may be on different lists.'] : []),
		...(flag === 'polish' ? [polishNote] : notesOnCertainty(entrants.flatMap(({difference}) => difference ?? []))),
	];
}

function notesOnCertainty(differences: readonly Difference[]): string[] {
	if (!differences[0].hasEnoughRuns) {
		return [`A difference can be clear only with ${fewestRuns(differences.length)} runs or more.`];
	}

	const told = differences.flatMap((difference) => findingTold(difference) ?? []);
	const isAnyTypical = differences.some((difference) => findingTold(difference) === difference.typical);
	const isAnyOpen = differences.some((difference) => !findingTold(difference) && hasValidRun(difference));
	const notes: Array<[applies: boolean, text: string]> = [
		[isAnyTypical, 'The typical run: the median ratio of two runs with the same seed.'],
		[told.length > 0, `${subjectOfConfidence(told, differences.length, isAnyTypical)} with 95% confidence.`],
		[isAnyTypical, 'One failure costs the whole --budget. More --runs may settle the average.'],
		[isAnyOpen, '"No clear difference" does not mean equal: more --runs may show one.'],
	];
	return notes.filter(([applies]) => applies).map(([, text]) => text);
}

const hasValidRun = ({valid, firstValid}: Difference): boolean => valid + firstValid > 0;

/** The average and the typical run each have their own 5% of false alarms. */
function subjectOfConfidence(told: readonly Finding[], comparisons: number, isAnyTypical: boolean): string {
	if (comparisons > 1) {
		return `All these findings ${isAnyTypical ? 'of one kind ' : ''}hold together`;
	}

	return told.some((finding) => isOnlyBound(finding)) ? 'The "at least" figure holds' : 'The range in brackets holds';
}

export function formatComparison(comparison: Comparison): string {
	const lines = ['', ...sentencesOf(comparison), '', ...notesOn(comparison)];
	return (
		formatTextTable(columnsOf(comparison), comparison.entrants) + lines.map((line) => `${printable(line)}\n`).join('')
	);
}

/** JSON has no way to write a figure that is infinite or unknown, and it would drop a missing one. */
// eslint-disable-next-line @typescript-eslint/no-restricted-types
const figureOrNull = (figure: number | undefined): number | null => (Number.isFinite(figure) ? figure! : null);

const findingFields = ({verdict, ratio, low, high}: Finding): Record<string, unknown> => ({
	verdict,
	ratio: figureOrNull(ratio),
	interval: [low, figureOrNull(high)],
});

export function entrantFields({flag, budget}: Comparison, entrant: Entrant): Record<string, unknown> {
	const {value, runs, valid, childrenPerValid, quartiles, crossings, seconds, difference, laps} = entrant;
	const [lowerQuartile, median, upperQuartile] = quartiles.map((children) => figureOrNull(children));
	return {
		flag,
		value,
		runs,
		valid,
		verdict: 'unclear',
		baseline: difference === undefined,
		...(difference && {
			...findingFields(difference),
			typical: findingFields(difference.typical),
			sentence: describeDifference(difference),
		}),
		childrenPerValid: figureOrNull(childrenPerValid),
		children: {lowerQuartile, median, upperQuartile},
		crossings: figureOrNull(crossings),
		milliseconds: Math.round(seconds * 1e5) / 100,
		seed: laps[0].seed,
		budget,
	};
}

const csvFields = [
	'flag',
	'value',
	'file',
	'seed',
	'valid',
	'children',
	'generations',
	'crossings',
	'milliseconds',
] as const;

export function formatLapGenerations({flag, entrants}: Comparison): string {
	const runs = entrants.flatMap(({value, laps}) => laps.map((lap) => ({...lap, flag, value})));
	return formatGenerations(['flag', 'value', 'file', 'seed'], runs);
}

export function formatLaps({flag, entrants}: Comparison): string {
	const records = entrants.flatMap(({value, laps}) =>
		laps.map((lap) => ({...lap, flag, value, milliseconds: 1000 * lap.seconds})),
	);
	return formatCsv(csvFields, records);
}
