import {fixed, formatCsv, type Column} from '../../text/table.js';
import type {Group, RunRecord, Unread} from './summary.js';

export const groupColumns: ReadonlyArray<Column<Group>> = [
	{heading: ['', 'Words'], cell: (group) => String(group.words)},
	{heading: ['', 'Solved'], cell: (group) => `${group.solved}/${group.runs}`},
	{heading: ['Final mean', 'fitness'], cell: (group) => fixed(group.finalMeanFitness, 2)},
	{heading: ['Final best', 'fitness'], cell: (group) => fixed(group.finalBestFitness, 2)},
	{heading: ['Answer', 'fitness'], cell: (group) => fixed(group.answerFitness, 2)},
	{heading: ['Generations', 'to valid'], cell: (group) => fixed(group.generationsToValid, 1)},
	{heading: ['ms to', 'valid'], cell: (group) => fixed(group.millisecondsToValid, 2)},
	{heading: ['', 'Crossings'], cell: (group) => fixed(group.crossings, 1)},
];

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
] as const;

export const formatRuns = (records: ReadonlyArray<RunRecord | Unread>): string =>
	formatCsv(
		csvFields,
		records.map((record) => ({solved: false, ...record})),
	);
