// How much goes into a grid, by whole commands. With --beside, another build takes turns with this one.
import fs from 'node:fs';
import path from 'node:path';
import {benchList, cli, sample} from '../helpers/cli.js';
import {timed} from './commands.js';
import {fixed, mean, median, printTable, sum, withInterval} from './figures.js';
import {listsIn, wordsIn, workspace} from './workspace.js';

const solve = (command, file, ...flags) => JSON.parse(timed(command, 'solve', file, '--json', ...flags).stdout);
const seedsUpTo = (count) => Array.from({length: count}, (_, index) => index + 1);

/** Each run of each build, by turns. */
function byTurns(builds, files, seeds, flags) {
	const turnOn = (file, seed) =>
		Object.values(builds).map((command) => ({...solve(command, file, '--seed', 100 * seed, ...flags), file}));
	const turns = seedsUpTo(seeds).flatMap((seed) => files.map((file) => turnOn(file, seed)));
	return Object.keys(builds).map((build, column) => ({build, runs: turns.map((turn) => turn[column])}));
}

const buildsOf = (beside) => ({evocross: cli, ...(beside && {beside})});
const validOf = (runs) => runs.filter(({valid}) => valid);

/** A folder named like `lists-15x10` is solved on that grid. */
function sizeFlagsFor(folder) {
	const size = /\d+x\d+$/.exec(folder)?.[0];
	return size ? ['--size', size] : [];
}

/** By list, the crossings of the published crossword, if the folder has them in `crossings.tsv`. */
function settersOf(folder) {
	const file = path.join(folder, 'crossings.tsv');
	const rows = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n') : [];
	return new Map(
		rows.map((row) => row.split('\t')).map(([list, crossings]) => [path.join(folder, list), Number(crossings)]),
	);
}

/** Each folder's lists of at least `--least-words`, solved with the given flags. */
function densityRows({folders, given, seeds, beside, leastWords}, flags) {
	return (given ? folders : [benchList('course')]).flatMap((folder) => {
		const files = listsIn(folder).filter((file) => wordsIn(file).length >= (given ? leastWords : 20));
		const setters = settersOf(folder);
		const builds = byTurns(buildsOf(beside), files, seeds, [...flags, ...sizeFlagsFor(folder)]);
		return builds.map(({build, runs}, place) => {
			const pairs = runs
				.map((run, turn) => [run, builds.at(-1).runs[turn]])
				.filter((pair) => validOf(pair).length === 2);
			const asDense = validOf(runs).filter(({file, crossings}) => crossings >= setters.get(file));
			return {
				lists: `${files.length} of ${path.basename(folder)}`,
				build,
				valid: `${validOf(runs).length}/${runs.length}`,
				crossings: fixed(mean(validOf(runs).map((run) => run.crossings)), 2),
				'Δ where both valid':
					beside && place === 0 ? withInterval(pairs.map(([own, other]) => own.crossings - other.crossings)) : '',
				'as dense as the setter': setters.size > 0 ? `${asDense.length}/${runs.length}` : '',
				'mean ms': fixed(mean(runs.map((run) => run.milliseconds)), 0),
			};
		});
	});
}

export function crossings(settings) {
	const {packSeconds, seeds} = settings;
	const rows = densityRows(settings, ['--time-limit', packSeconds, '--polish', 1e9]);
	printTable(`Crossings after ${packSeconds} s on one thread, ${seeds} seeds`, rows);
}

/** What a user gets with no flags. */
export function defaults(settings) {
	printTable(`Crossings with the default polish, ${settings.seeds} seeds`, densityRows(settings, []));
}

export function hard({folders, seeds, seconds, beside}) {
	const rows = folders.flatMap((folder) => {
		const flags = ['--time-limit', seconds, '--polish', 0, '--jobs', 2, ...sizeFlagsFor(folder)];
		return byTurns(buildsOf(beside), listsIn(folder), seeds, flags).map(({build, runs}) => ({
			lists: path.basename(folder),
			build,
			valid: `${validOf(runs).length}/${runs.length}`,
			'median ms': fixed(median(validOf(runs).map((run) => run.milliseconds)), 0),
		}));
	});
	printTable(`Valid within ${seconds} s, racing on two threads, ${seeds} seeds`, rows);
}

export function partial({folders, seeds, seconds, beside}) {
	const rows = folders.flatMap((folder) => {
		const flags = ['--partial', '--time-limit', seconds, '--polish', 1e9];
		return byTurns(buildsOf(beside), listsIn(folder), seeds, flags).map(({build, runs}) => ({
			lists: path.basename(folder),
			build,
			'words in all, a seed': fixed(sum(runs.map(({words}) => words.length)) / seeds),
		}));
	});
	printTable(`Words placed with --partial in ${seconds} s a list, one thread, ${seeds} seeds`, rows);
}

/** The lesson's first bet, from start to exit. */
export function comparison() {
	const command = ['compare', sample('example.txt'), '--preset', 'textbook', '--vary', 'crossover-rate=0,0.9'];
	const rows = seedsUpTo(3).map((seed) => {
		const {milliseconds} = timed(cli, ...command, '--seed', 100 * seed);
		return {seed: 100 * seed, seconds: fixed(milliseconds / 1000)};
	});
	printTable('The textbook GA on the example, with and without crossover: 30 runs each', rows);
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
