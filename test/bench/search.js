import path from 'node:path';
import {fixed, mean, median, percentile, printTable, sum, withInterval} from './figures.js';
import {jobsFor} from './jobs.js';

const peer = 'crossword-layout-generator';
const runJob = jobsFor('worker');
const validOf = (runs) => runs.filter(({valid}) => valid);
const solvedOf = (runs) => `${validOf(runs).length}/${runs.length}`;
const meanOf = (runs, field, digits) => fixed(mean(runs.map((run) => run[field])), digits);

/** Time to the first valid crossword, for each solver. */
export function solvers({folders, seeds, seconds, alone}) {
	printTable(
		`To the first valid crossword: ${seeds} seeds, at most ${seconds} s a list. Times, crossings and area are over the valid answers.`,
		folders.flatMap((folder) => {
			let ours;
			return ['evocross', ...(alone ? [] : ['greedy restarts', peer])].map((name) => {
				const {
					runs: {[name]: runs},
					peakMegabytes,
				} = runJob({
					names: [name],
					folder,
					seeds: name === peer ? 1 : seeds,
					seconds,
				});
				const times = validOf(runs).map(({firstValid}) => firstValid);
				ours ??= runs;
				// A rival that solves only the easy lists is compared with our time on those.
				const ourTimes = ours
					.filter(({list}) => validOf(runs).some((run) => run.list === list))
					.map(({firstValid}) => firstValid ?? Infinity);
				return {
					lists: path.basename(folder),
					solver: name,
					valid: solvedOf(runs),
					'median ms': fixed(median(times), 2),
					'× ours, same lists': name === 'evocross' ? '' : fixed(median(times) / median(ourTimes), 2),
					'95% ms': fixed(percentile(times, 0.95), 2),
					crossings: meanOf(validOf(runs), 'crossings', 1),
					area: meanOf(validOf(runs), 'area', 0),
					'children/s': fixed(
						(1000 * sum(runs.map(({children}) => children))) / sum(runs.map(({milliseconds}) => milliseconds)),
						0,
					),
					'peak MB': fixed(peakMegabytes, 0),
				};
			});
		}),
	);
}

/** What the evolution and greedy restarts make of the same time. */
export function density({folders: [folder], polishSeconds: seconds}) {
	const {runs} = runJob({
		names: ['evocross', 'greedy restarts'],
		folder,
		seeds: 1,
		seconds,
		polish: true,
	});
	printTable(
		`After ${seconds} s a list on ${path.basename(folder)}, 1 seed`,
		Object.entries(runs).map(([solver, runs]) => ({
			solver,
			valid: solvedOf(runs),
			crossings: meanOf(validOf(runs), 'crossings', 2),
			area: meanOf(validOf(runs), 'area', 0),
		})),
	);
}

export function ablation({folders, ablationSeeds: seeds, ablationSeconds: seconds}) {
	const title = `Operators at equal time: ${seeds} seeds, ${seconds} s a list. Differences are from both operators, run for run, with 95% intervals.`;
	printTable(
		title,
		folders.flatMap((folder) => {
			const {runs} = runJob({
				names: ['evocross', 'mutation alone', 'crossover alone'],
				folder,
				seeds,
				seconds,
				polish: true,
			});
			return Object.entries(runs).map(([name, own]) => {
				const pairs = name === 'evocross' ? [] : own.map((run, index) => [run, runs.evocross[index]]);
				return {
					lists: path.basename(folder),
					operators: name === 'evocross' ? 'both' : name,
					valid: solvedOf(own),
					'median ms to valid': fixed(median(validOf(own).map(({firstValid}) => firstValid)), 2),
					strays: meanOf(own, 'strays', 2),
					'Δ strays': withInterval(pairs.map(([run, both]) => run.strays - both.strays)),
					crossings: meanOf(validOf(own), 'crossings', 2),
					'Δ crossings': withInterval(
						pairs.filter((pair) => validOf(pair).length === 2).map(([run, both]) => run.crossings - both.crossings),
					),
				};
			});
		}),
	);
}
