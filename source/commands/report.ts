import {summariseFailures, type Unsolved} from '../answers/failures.js';
import {formatReportPage} from '../reports/report/page.js';
import {formatGenerations} from '../reports/generations.js';
import {plotsOf} from '../reports/report/plots.js';
import {groupByWords, recordOf, type RunRecord, type Unread} from '../reports/report/summary.js';
import {caveatsOn, formatRuns, groupColumns} from '../reports/report/tables.js';
import {formatTextTable} from '../text/table.js';
import {baseName} from '../system/paths.js';
import {exitCodes, Failure} from '../errors/failure.js';
import {anyLists, bundled} from '../system/folders.js';
import {print, tell} from '../system/streams.js';
import {makeFolder} from '../system/write.js';
import {randomSeed, timeLimitOf} from '../options/task.js';
import type {Options} from '../options/options.js';
import {searchEach} from './shared/each-list.js';
import {writeFindings} from './shared/findings.js';
import {expectOperands} from './flags/help.js';

export async function report(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('report', operands, 0, 1);
	const {output = 'report'} = options;
	if (output === '-') {
		throw new Failure('a report is a folder of files, so it cannot go to stdout');
	}

	const {files, notices} = anyLists(operands[0] ?? bundled('report'));
	tell(...notices);
	const settings = {seed: randomSeed(), ...options, timeLimit: timeLimitOf(options)};
	makeFolder(output);

	const records: Array<RunRecord | Unread> = [];
	const unsolved: Unsolved[] = [];
	for await (const result of searchEach(files, settings, {warmUp: true, tracesViolations: true, hidesFailures: true})) {
		const file = baseName(result.file);
		records.push('failure' in result ? {file, error: result.failure.message} : recordOf(file, result.outcome));
		if ('outcome' in result && !result.outcome.verdict.valid) {
			unsolved.push({file, outcome: result.outcome});
		}
	}

	tell(...summariseFailures(unsolved));

	const runs = records.filter((record) => 'solved' in record);
	if (runs.length === 0) {
		throw new Failure('none of the lists could be read, so there is nothing to report');
	}

	const groups = groupByWords(runs);
	const described = {source: operands[0] ?? 'the bundled samples', options: settings, records, groups};
	const pageWith = (figures: string): string => formatReportPage(described, figures);
	const tables = {runs: formatRuns(records), generations: formatGenerations(['file', 'words', 'seed'], runs)};
	const page = await writeFindings(output, {plots: plotsOf(groups, runs), ...tables, pageWith}, files);

	const solved = runs.filter(({solved}) => solved).length;
	await print(formatTextTable(groupColumns(groups), groups));
	const whereCausesAre = unsolved.length > 1 ? ['The page and runs.csv say why each list was not solved.'] : [];
	tell(
		...caveatsOn(records),
		...whereCausesAre,
		`${solved}/${files.length} solved, seed ${settings.seed}; open ${page}`,
	);
	if (runs.length < files.length) {
		return exitCodes.badInput;
	}

	return solved === files.length ? exitCodes.valid : exitCodes.notValid;
}
