import {formatAnswer} from '../answers/answer.js';
import {describeOutcome, outcomeFields, warningsFor} from '../answers/outcome.js';
import {jsonLine} from '../text/escape.js';
import type {Progress} from '../run/job.js';
import {counted} from '../text/phrases.js';
import type {Outcome} from '../run/outcome.js';
import {exitCodes} from '../errors/failure.js';
import {exists} from '../system/folders.js';
import {loadList, nameOf, type LoadedList} from '../system/read.js';
import {bestOfSeeds} from '../system/searches.js';
import {print, showProgress, showStatus, tell} from '../system/streams.js';
import {deliver, Inputs} from '../system/write.js';
import {taskFor} from '../options/task.js';
import type {Options} from '../options/options.js';
import {filesNamedIn, withOperators, withStart} from './shared/inputs.js';
import {expectOperands} from './flags/help.js';

export async function solve(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('solve', operands, 1, 1);
	const [file] = operands;
	const {output, json} = options;
	const inputs = new Inputs([file, ...filesNamedIn(options)]);
	if (output) {
		inputs.protect(output);
	}

	const list = await loadList(file, options);
	tell(...list.notices);
	const outcome = await searchAloud(list, await withStart(withOperators(options), list));
	const {valid} = outcome.verdict;
	if (json) {
		await print(jsonLine(outcomeFields(outcome, list.entries)));
	}

	if (valid && (output ?? !json)) {
		await deliver(formatAnswer(outcome, list.entries.length, options), output, inputs);
	} else if (output && exists(output)) {
		tell(`the older ${output} stays as it was`);
	}

	return valid ? exitCodes.valid : exitCodes.notValid;
}

/** Searches one list, and says on stderr how it goes. */
export async function searchAloud(
	{file, entries}: LoadedList,
	options: Options,
	task = taskFor(entries, options),
): Promise<Outcome> {
	tell(...warningsFor(task).map((warning) => `${nameOf(file)}: ${warning}`));
	const outcome = await bestOfSeeds(task, options.jobs ?? 1, showSearch);
	tell(`${nameOf(file)}: ${describeOutcome(outcome, entries)}`);
	return outcome;
}

function showSearch({joined, words, crossings, violations, generations, seconds}: Progress): void {
	const figures = `${counted(crossings, 'crossing')}, generation ${generations}, ${Math.floor(seconds)} s`;
	if (violations === undefined) {
		showProgress(joined, words, `words, ${figures}`);
	} else {
		showStatus(`${counted(violations, 'violation')}, ${figures}`);
	}
}
