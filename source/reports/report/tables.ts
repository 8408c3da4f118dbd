import {counted} from '../../text/phrases.js';
import {fixed, fixedFor, formatCsv, type Column} from '../../text/table.js';
import type {Group, RunRecord, Unread} from './summary.js';

export function groupColumns(groups: readonly Group[]): Array<Column<Group>> {
	const fitnesses = groups.flatMap((group) => [group.finalMeanFitness, group.finalBestFitness, group.answerFitness]);
	const asFitness = fixedFor(fitnesses.filter((fitness) => fitness !== undefined));
	return [
		{heading: ['', 'Words'], cell: (group) => String(group.words)},
		{heading: ['', 'Solved'], cell: (group) => `${group.solved}/${group.runs}`},
		{heading: ['Final mean', 'fitness'], cell: (group) => asFitness(group.finalMeanFitness)},
		{heading: ['Final best', 'fitness'], cell: (group) => asFitness(group.finalBestFitness)},
		{heading: ['Answer', 'fitness'], cell: (group) => asFitness(group.answerFitness)},
		{heading: ['Generations', 'to valid'], cell: (group) => fixed(group.generationsToValid, 1)},
		{heading: ['ms to', 'valid'], cell: (group) => fixed(group.millisecondsToValid, 2)},
		{heading: ['', 'Crossings'], cell: (group) => fixed(group.crossings, 1)},
	];
}

/** What a reader of the table must know if runs failed or were cut short. */
export function caveatsOn(records: ReadonlyArray<RunRecord | Unread>): string[] {
	const runs = records.filter((record) => 'solved' in record);
	const unread = records.length - runs.length;
	const unsolved = runs.filter(({solved}) => !solved).length;
	const impossible = runs.filter(({ending}) => ending === 'impossible').length;
	const incomplete = runs.filter(({placed, words}) => placed !== undefined && placed < words).length;
	const unpolished = runs.filter(({solved, ending}) => solved && ending !== 'finished').length;
	const outOfTime = runs.filter(({ending}) => ending === 'out of time').length;
	const restarted = runs.filter(({finalBeforeRestart}) => finalBeforeRestart).length;
	const caveats: Array<[count: number, text: string]> = [
		[unread, `The table and the plots leave out ${counted(unread, 'list')} that could not be read.`],
		[
			unsolved,
			`The last four columns leave out ${counted(unsolved, 'unsolved list')}, so they describe only the successes.`,
		],
		[
			impossible,
			`The final fitness includes ${counted(impossible, 'impossible list')}, where the search stopped early.`,
		],
		[
			incomplete,
			`Words were left out of ${counted(incomplete, 'solved list')}. "Words" counts them too, and "to valid" ends at the first crossword that --partial accepts.`,
		],
		[unpolished, `A limit stopped ${counted(unpolished, 'solved run')} early; a higher one might give better answers.`],
		[
			restarted,
			`${counted(restarted, 'run')} ended soon after a restart. There the final fitness is that of the last population before it, which had time to grow.`,
		],
		[outOfTime, `The time limit stopped ${counted(outOfTime, 'run')}, so the same seed may give other figures.`],
	];
	return caveats.filter(([count]) => count > 0).map(([, text]) => text);
}

const csvFields = [
	'file',
	'words',
	'seed',
	'solved',
	'generations',
	'milliseconds',
	'generationsToValid',
	'millisecondsToValid',
	'finalMeanFitness',
	'finalBestFitness',
	'answerFitness',
	'crossings',
	'area',
	'error',
	'placed',
	'grid',
	'cause',
	'finalBeforeRestart',
] as const;

export const formatRuns = (records: ReadonlyArray<RunRecord | Unread>): string =>
	formatCsv(
		csvFields,
		records.map((record) => ({solved: false, ...record})),
	);
