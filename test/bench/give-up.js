// What `export` loses and saves by giving up early.
import fs from 'node:fs';
import path from 'node:path';
import {benchList, cli} from '../helpers/cli.js';
import {timed} from './commands.js';
import {fixed, printTable} from './figures.js';
import {jobsFor} from './jobs.js';
import {listsIn, wordsIn, workspace} from './workspace.js';

/** Of other machines, as a multiple of this one's. */
const speeds = [0.25, 0.5, 1, 2];

const givenUp = (runs) => `${runs.filter(({givesUp}) => givesUp).length}/${runs.length}`;

export function giveUp({folders, given, seeds}) {
	const runJob = jobsFor('give-up-worker');
	const rows = (given ? folders : ['tight', 'crowded'].map((name) => benchList(name))).flatMap((folder) => {
		const [, columns, rows] = /(\d+)x(\d+)$/.exec(folder) ?? [];
		const runs = runJob({
			lists: listsIn(folder).map((file) => wordsIn(file)),
			seeds: Array.from({length: seeds}, (_, index) => 100 * (index + 1)),
			size: columns && {columns: Number(columns), rows: Number(rows)},
			speeds,
		});
		return speeds.map((speed) => ({
			lists: path.basename(folder),
			speed: `${speed}×`,
			'solved runs that it would lose': givenUp(runs.filter((run) => run.speed === speed && run.valid)),
			'failed runs that it cuts short': givenUp(runs.filter((run) => run.speed === speed && !run.valid)),
		}));
	});
	printTable(`Giving up, against 10 s of processor time a run, ${seeds} seeds`, rows);
	printTable(
		'The whole export of a list of everyday words that does not fit',
		[46, 50, 60, 100].map((count) => wait(count)),
	);
}

function wait(count) {
	const pool = [...new Set(listsIn(benchList('course')).flatMap((file) => wordsIn(file)))];
	const file = path.join(workspace, 'long.txt');
	fs.writeFileSync(
		file,
		pool
			.filter((_, place) => place % 7 === 0)
			.slice(0, count)
			.join('\n'),
	);
	return {words: count, seconds: fixed(timed(cli, 'export', file, '--seed', 1).milliseconds / 1000)};
}
