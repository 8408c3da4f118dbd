import {comparisonPlots, formatComparisonPage} from '../reports/comparison/page.js';
import {
	entrantFields,
	entrantsOf,
	formatComparison,
	formatLapGenerations,
	formatLaps,
	type RecordedLap,
} from '../reports/comparison/results.js';
import {counted, withCommas} from '../text/phrases.js';
import {jsonLine} from '../text/escape.js';
import {OperatorError} from '../evolution/own/error.js';
import {lapOf} from '../run/comparison.js';
import {Search} from '../run/search.js';
import {algorithmOf, budgetOf, defaultRuns, lapTask, withSeeds, type Task} from '../run/task.js';
import {exitCodes, Failure} from '../errors/failure.js';
import {anyLists, isFolder} from '../system/folders.js';
import {baseName} from '../system/paths.js';
import {listFrom, loadListSource, nameOf} from '../system/read.js';
import {inParallel} from '../system/searches.js';
import {print, showProgress, tell, tellFailure} from '../system/streams.js';
import {makeFolder} from '../system/write.js';
import type {Options} from '../options/options.js';
import {idleUnderEveryValue, readVariation, type Variation} from '../options/vary.js';
import {randomSeed, taskFor} from '../options/task.js';
import {writeFindings} from './shared/findings.js';
import {expectOperands} from './flags/help.js';
import {filesNamedIn, refuseStartForFolder, withOperators, withStart} from './shared/inputs.js';
import {commandFor} from './flags/repeat.js';

/** One list, with its task under each value. */
type Contest = {readonly file: string; readonly tasks: readonly Task[]};

export async function compare(operands: readonly string[], given: Options): Promise<number> {
	expectOperands('compare', operands, 1, 1);
	const [source] = operands;
	const options = {seed: randomSeed(), ...given};
	const {output, runs = defaultRuns} = options;
	const asked = readVariation(options);
	const variation = {...asked, options: asked.options.map((value) => withOperators(value))};
	tell(...idleUnderEveryValue(variation));
	const budget = budgetFor(variation);
	if (options.partial) {
		throw new Failure('under --partial any two words that cross are valid, so there is no race; --pick N sets a goal');
	}

	if (output === '-') {
		throw new Failure('--output names a folder of files here, so it cannot be stdout');
	}

	if (isFolder(source)) {
		refuseStartForFolder(options);
	}

	const {files, notices} = isFolder(source) ? anyLists(source) : {files: [source], notices: []};
	tell(...notices);
	const {contests, exitCode} = await loadContests(files, variation, budget);
	if (contests.length === 0) {
		return exitCode;
	}

	if (output) {
		makeFolder(output);
	}

	const lists = contests.length > 1 ? ` on each of ${contests.length} lists` : '';
	tell(`${counted(runs, 'run')} a value${lists}, from seed ${options.seed}, of at most ${withCommas(budget)} children`);
	const laps = await runLaps(contests, runs, options);
	const comparison = {
		flag: variation.flag,
		budget,
		lists: contests.length,
		entrants: entrantsOf(variation.values, laps),
	};
	const {entrants} = comparison;
	await print(
		options.json
			? entrants.map((entrant) => jsonLine(entrantFields(comparison, entrant))).join('')
			: formatComparison(comparison),
	);
	if (output) {
		const setup = {
			source: nameOf(source),
			options: contests[0].tasks[0].options,
			command: commandFor('compare', source, options),
		};
		const pageWith = (figures: string): string => formatComparisonPage(comparison, setup, figures);
		const tables = {runs: formatLaps(comparison), generations: formatLapGenerations(comparison)};
		const findings = {plots: comparisonPlots(comparison), ...tables, pageWith};
		tell(`open ${await writeFindings(output, findings, [...files, ...filesNamedIn(options)])}`);
	}

	if (entrants.every(({valid}) => valid === 0)) {
		const limit = options.generations === undefined ? '--budget' : '--generations';
		throw new Failure(
			`no run found a crossword, so nothing is settled; try a larger ${limit}`,
			Math.max(exitCode, exitCodes.notValid),
		);
	}

	return exitCode;
}

function budgetFor({options}: Variation): number {
	const [first] = options;
	if (first.budget !== undefined && first.generations !== undefined) {
		throw new Failure('--budget and --generations both limit a run; leave one of them out');
	}

	const budget = budgetOf(options);
	const largest = Math.max(...options.map((value) => algorithmOf(value).population));
	if (budget < largest) {
		throw new Failure(`a budget of ${budget} children is less than one population of ${largest}`);
	}

	return budget;
}

/** A list that is unreadable or impossible would tell nothing about the values, so it is named and left out. */
async function loadContests(
	files: readonly string[],
	variation: Variation,
	budget: number,
): Promise<{contests: Contest[]; exitCode: number}> {
	const contests: Contest[] = [];
	let exitCode: number = exitCodes.valid;
	for (const file of files) {
		try {
			contests.push(await loadContest(file, variation, budget)); // eslint-disable-line no-await-in-loop
		} catch (error) {
			if (error instanceof OperatorError) {
				throw error;
			}

			exitCode = Math.max(exitCode, tellFailure(error).exitCode);
		}
	}

	return {contests, exitCode};
}

async function loadContest(file: string, {flag, values, options}: Variation, budget: number): Promise<Contest> {
	const source = await loadListSource(file, options[0]);
	const lists = options.map((value) => listFrom(file, source, value));
	tell(...lists[0].notices);
	const {start} = await withStart(options[0], lists[0]);
	const tasks = options.map((value, place) => ({
		...lapTask(taskFor(lists[place].entries, {...value, start}), budget, value.polish),
		tracesViolations: value.output !== undefined,
	}));
	const proofs = tasks.map((task) => new Search(task).decide().impossible);
	if (proofs.every((proof) => proof !== undefined)) {
		throw new Failure(`${nameOf(file)}: impossible: ${proofs[0]}`, exitCodes.notValid);
	}

	for (const [place, proof] of proofs.entries()) {
		if (proof !== undefined) {
			tell(`${nameOf(file)}: impossible with ${flag} ${values[place]}, so those runs count as failed: ${proof}`);
		}
	}

	return {file, tasks};
}

/** Each value's runs, all in the same order. The values take turns, so a busy machine slows them equally. */
async function runLaps(contests: readonly Contest[], runs: number, {jobs, output}: Options): Promise<RecordedLap[][]> {
	const starts = contests.flatMap(({file, tasks}) => {
		const seeded = tasks.map((task) => withSeeds(task, runs));
		return seeded[0].flatMap((_, run) => seeded.map((own, value) => ({file, value, task: own[run]})));
	});
	const results = inParallel(starts, jobs, async ({file, value, task}, search) => {
		const outcome = await search({task, warmUp: true, advised: false});
		const trace = output ? outcome.statistics.trace : [];
		return {
			value,
			lap: {
				...lapOf(outcome),
				file: baseName(nameOf(file)),
				seed: task.options.seed,
				generations: outcome.generations,
				trace,
			},
		};
	});

	const laps = contests[0].tasks.map((): RecordedLap[] => []);
	let done = 0;
	showProgress(done, starts.length, 'runs');
	for await (const {value, lap} of results) {
		laps[value].push(lap);
		showProgress(++done, starts.length, 'runs');
	}

	return laps;
}
