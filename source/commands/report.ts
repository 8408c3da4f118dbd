import {formatReportPage} from '../formats/report/page.js';
import {drawPlots} from '../formats/report/plots.js';
import {groupByWords, recordOf, type RunRecord, type Unread} from '../formats/report/summary.js';
import {formatRuns, groupColumns} from '../formats/report/tables.js';
import {formatTextTable} from '../formats/table.js';
import {baseName, within} from '../system/paths.js';
import {exitCodes, Failure} from '../system/failure.js';
import {anyLists, bundled} from '../system/folders.js';
import {print, tell} from '../system/streams.js';
import {Inputs, makeFolder, writeFile} from '../system/write.js';
import {randomSeed, timeLimitOf} from './task.js';
import type {Options} from './flags/table.js';
import {searchEach} from './each-list.js';
import {expectOperands} from './flags/help.js';

export async function report(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('report', operands, 0, 1);
	const {output = 'report'} = options;
	if (output === '-') {
		throw new Failure('a report is a folder of files, so it cannot go to stdout');
	}

	const files = anyLists(operands[0] ?? bundled('report'));
	const settings = {seed: randomSeed(), ...options, timeLimit: timeLimitOf(options)};
	makeFolder(output);

	const records: Array<RunRecord | Unread> = [];
	for await (const result of searchEach(files, settings, {warmUp: true})) {
		const file = baseName(result.file);
		records.push('failure' in result ? {file, error: result.failure.message} : recordOf(file, result.outcome));
	}

	const runs = records.filter((record) => 'solved' in record);
	if (runs.length === 0) {
		throw new Failure('none of the lists could be read, so there is nothing to report');
	}

	const groups = groupByWords(runs);
	const plots = drawPlots(groups, runs);
	const page = formatReportPage({
		source: operands[0] ?? 'the bundled samples',
		options: settings,
		records,
		groups,
		plots,
	});
	const inputs = new Inputs(files);
	const pictures = plots.map(({name, svg}) => [`${name}.svg`, svg]);
	const contents = [['runs.csv', formatRuns(records)], ...pictures, ['index.html', page]];
	for (const [name, text] of contents) {
		writeFile(within(output, name), text, inputs);
	}

	const solved = runs.filter(({solved}) => solved).length;
	await print(formatTextTable(groupColumns, groups));
	tell(`${solved}/${files.length} solved, seed ${settings.seed}; open ${within(output, 'index.html')}`);
	if (runs.length < files.length) {
		return exitCodes.badInput;
	}

	return solved === files.length ? exitCodes.valid : exitCodes.notValid;
}
