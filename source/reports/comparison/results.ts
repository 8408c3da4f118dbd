// A finished comparison, as a table, as JSON and as CSV.
import {
	differenceBetween,
	fewestRuns,
	hasFailures,
	standingOf,
	type Difference,
	type Lap,
	type Standing,
} from '../../run/comparison.js';
import type {FitnessPoint} from '../../run/statistics.js';
import {fixed, formatCsv, formatTextTable, type Column} from '../../text/table.js';
import {printable} from '../../text/escape.js';
import {describeDifference, describeQuartile} from './sentence.js';
import {withCommas} from '../../text/phrases.js';

export type RecordedLap = Lap & {
	readonly file: string;
	readonly seed: number;
	readonly generations: number;
	readonly trace: readonly FitnessPoint[];
};

/** One value of the varied flag. The first has no difference, since the others are held against it. */
export type Entrant = Standing & {
	readonly value: string;
	readonly laps: readonly RecordedLap[];
	readonly difference?: Difference;
};

export type Comparison = {readonly flag: string; readonly budget: number; readonly entrants: readonly Entrant[]};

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

export function notesOn({budget, entrants}: Comparison): string[] {
	const others = entrants.length - 1;
	const intervals = others > 1 ? 'The intervals are widened so that they hold at 95% together.' : 'Intervals are 95%.';
	const tooFew = `Too few runs to tell: a difference can be clear only from ${fewestRuns(others)} on.`;
	const failures = `A failed run counts as its whole budget of ${withCommas(budget)} children.`;
	return [
		entrants[0].runs < fewestRuns(others) ? tooFew : intervals,
		...(entrants.some(({laps}) => hasFailures(laps)) ? [failures] : []),
	];
}

export function formatComparison(comparison: Comparison): string {
	const lines = ['', ...sentencesOf(comparison), '', ...notesOn(comparison)];
	return (
		formatTextTable(columnsOf(comparison), comparison.entrants) + lines.map((line) => `${printable(line)}\n`).join('')
	);
}

export function entrantFields({flag, budget}: Comparison, entrant: Entrant): Record<string, unknown> {
	const {value, runs, valid, quartiles, crossings, seconds, difference, laps} = entrant;
	// JSON would drop a missing field, and a quartile among the failed runs is worth knowing of.
	const [lowerQuartile, median, upperQuartile] = quartiles.map((children) => children ?? null);
	return {
		flag,
		value,
		runs,
		valid,
		verdict: difference?.verdict ?? 'unclear',
		baseline: difference === undefined,
		...(difference && {
			ratio: difference.ratio,
			interval: [difference.low, difference.high],
			sentence: describeDifference(difference),
		}),
		children: {lowerQuartile, median, upperQuartile},
		crossings: crossings ?? null,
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

export function formatLaps({flag, entrants}: Comparison): string {
	const records = entrants.flatMap(({value, laps}) =>
		laps.map((lap) => ({...lap, flag, value, milliseconds: 1000 * lap.seconds})),
	);
	return formatCsv(csvFields, records);
}
