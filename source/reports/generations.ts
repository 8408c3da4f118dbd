// Generations.csv: how each run went, for a student's own plots.
import {violationKinds} from '../crossword/violation.js';
import type {FitnessPoint} from '../run/statistics.js';
import {formatCsv} from '../text/table.js';

/** Few enough for a spreadsheet to open and plot without delay. */
const mostRows = 50_000;

const figures = ['generation', 'children', 'best', 'mean', 'kept', ...violationKinds, 'crossings'] as const;

type Traced<Key extends string> = Record<Key, string | number> & {readonly trace: readonly FitnessPoint[]};

/** `keys` name the columns that tell the runs apart. Every run keeps its first and last generation. */
export function formatGenerations<Key extends string>(keys: readonly Key[], runs: ReadonlyArray<Traced<Key>>): string {
	const rowCount = runs.reduce((sum, {trace}) => sum + trace.length, 0);
	const stride = Math.ceil(rowCount / mostRows);
	const rows = runs.flatMap((run) => {
		const kept = run.trace.filter((_, place) => place % stride === 0 || place === run.trace.length - 1);
		const names = Object.fromEntries(keys.map((key) => [key, run[key]]));
		return kept.map(({violations, ...point}) => ({...names, ...point, ...violations}));
	});
	return formatCsv<string>([...keys, ...figures], rows);
}
