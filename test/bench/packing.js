// How much goes into a grid, by whole commands. With --beside, another build takes turns with this one.
import fs from 'node:fs';
import path from 'node:path';
import {benchList, cli, sample} from '../helpers/cli.js';
import {timed} from './commands.js';
import {fixed, mean, median, printTable, sum} from './figures.js';
import {workspace} from './workspace.js';

const wordsIn = (file) => fs.readFileSync(file, 'utf8').trim().split(/\s+/);
const listsIn = (folder) =>
	fs
		.readdirSync(folder)
		.filter((name) => /^input\d+\.txt$/.test(name))
		.map((name) => path.join(folder, name));
const solve = (command, file, ...flags) => JSON.parse(timed(command, 'solve', file, '--json', ...flags).stdout);
const seedsUpTo = (count) => Array.from({length: count}, (_, index) => index + 1);

/** Each run of each build, by turns. */
function byTurns(builds, files, seeds, flagsFor) {
	const runs = seedsUpTo(seeds).flatMap((seed) =>
		files.map((file) =>
			Object.values(builds).map((command) => solve(command, file, '--seed', 100 * seed, ...flagsFor(command))),
		),
	);
	return Object.keys(builds).map((build, column) => ({build, runs: runs.map((turn) => turn[column])}));
}

const buildsOf = (beside) => ({evocross: cli, ...(beside && {beside})});
const validOf = (runs) => runs.filter(({valid}) => valid);

/** Crossings after a second, on each folder's lists of at least `--least-words`. */
export function crossings({folders, given, seeds, beside, leastWords, packSeconds}) {
	printTable(
		`Crossings after ${packSeconds} s on one thread, ${seeds} seeds`,
		(given ? folders : [benchList('course')]).flatMap((folder) => {
			const files = listsIn(folder).filter((file) => wordsIn(file).length >= (given ? leastWords : 20));
			return byTurns(buildsOf(beside), files, seeds, () => ['--time-limit', packSeconds, '--polish', 1e9]).map(
				({build, runs}) => ({
					lists: `${files.length} of ${path.basename(folder)}`,
					build,
					valid: `${validOf(runs).length}/${runs.length}`,
					crossings: fixed(mean(validOf(runs).map((run) => run.crossings)), 2),
				}),
			);
		}),
	);
}

/** A folder named like `lists-15x10` is solved on that grid. The other build may know neither sizes nor threads, so it gets one thread and only 20×20. */
export function hard({folders, seeds, seconds, beside}) {
	printTable(
		`Valid within ${seconds} s, racing on two threads, ${seeds} seeds`,
		folders.flatMap((folder) => {
			const size = /\d+x\d+$/.exec(folder)?.[0];
			const flagsFor = (command) => [
				'--time-limit',
				seconds,
				'--polish',
				0,
				...(command === cli ? ['--jobs', 2] : []),
				...(size ? ['--size', size] : []),
			];
			return byTurns(buildsOf(size ? undefined : beside), listsIn(folder), seeds, flagsFor).map(({build, runs}) => ({
				lists: path.basename(folder),
				build,
				valid: `${validOf(runs).length}/${runs.length}`,
				'median ms': fixed(median(validOf(runs).map((run) => run.milliseconds)), 0),
			}));
		}),
	);
}

export function partial({folders, seeds, seconds}) {
	printTable(
		`Words placed with --partial in ${seconds} s a list, one thread`,
		folders.flatMap((folder) =>
			seedsUpTo(seeds).map((seed) => {
				const placed = (polish) =>
					listsIn(folder).map(
						(file) => solve(cli, file, '--partial', '--seed', seed, '--time-limit', seconds, ...polish).words.length,
					);
				const [whole, usual] = [placed(['--polish', 1e9]), placed([])];
				return {
					lists: path.basename(folder),
					seed,
					'each list': whole.join(' '),
					'in all': sum(whole),
					'with the default polish': sum(usual),
				};
			}),
		),
	);
}

export function large() {
	printTable(
		'90 everyday words on 30×30 within 10 s, 4 lists of each kind',
		[sample('report'), benchList('course')].map((folder) => {
			const pool = [...new Set(listsIn(folder).flatMap((file) => wordsIn(file)))];
			const lists = seedsUpTo(4).map((number) => pool.filter((_, place) => place % 7 === number).slice(0, 90));
			const runs = lists.map((words) => {
				const file = path.join(workspace, 'ninety.txt');
				fs.writeFileSync(file, words.join('\n'));
				return solve(cli, file, '--size', 30, '--polish', 0, '--seed', 1);
			});
			return {
				'words from': path.basename(folder),
				letters: lists.map((words) => words.join('').length).join(' '),
				valid: `${validOf(runs).length}/${runs.length}`,
				'slowest ms': fixed(Math.max(...runs.map((run) => run.milliseconds)), 0),
			};
		}),
	);
}
