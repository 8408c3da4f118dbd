import {formatAnswer} from '../formats/answer.js';
import {counted} from '../formats/text.js';
import {jsonLine} from '../formats/verdict.js';
import {baseName} from '../system/paths.js';
import {exitCodes} from '../system/failure.js';
import {answerPath, courseLists, exists} from '../system/folders.js';
import {loadList} from '../system/read.js';
import {describeOutcome, outcomeFields} from '../formats/outcome.js';
import {outcomeOf} from '../run/outcome.js';
import {Search} from '../run/search.js';
import {
	isReaderGone, print, showProgress, tell, tellFailure,
} from '../system/streams.js';
import {Inputs, makeFolder, writeFile} from '../system/write.js';
import {randomSeed, taskFor, type Options} from './options.js';
import {expectOperands} from './help.js';

type Batch = {readonly options: Options; readonly inputs: Inputs};
type Result = {readonly exitCode: number; readonly fields: Record<string, unknown>};

export async function batch(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('batch', operands, 0, 2);
	const [inputFolder = 'inputs', outputFolder = 'outputs'] = operands;
	const {files, notices} = courseLists(inputFolder);
	makeFolder(outputFolder);
	// Every list gets the same seed, so that `solve --seed` repeats any one of them.
	const batch = {options: {seed: randomSeed(), ...options}, inputs: new Inputs(files)};
	tell(...notices, `${counted(files.length, 'list')}, seed ${batch.options.seed}`);

	let worst: number = exitCodes.valid;
	let solved = 0;
	/* eslint-disable no-await-in-loop -- One list at a time keeps memory flat. */
	for (const [done, file] of files.entries()) {
		showProgress(done, files.length, baseName(file));
		const target = answerPath(outputFolder, file);
		const {exitCode, fields} = await solveOne(file, target, batch);
		worst = Math.max(worst, exitCode);
		if (exitCode === exitCodes.valid) {
			solved++;
		} else if (exists(target)) {
			tell(`${file}: the older ${target} stays as it was`);
		}

		if (options.json) {
			await print(jsonLine({file: baseName(file), ...fields}));
		}

		if (isReaderGone()) {
			return worst;
		}
	}
	/* eslint-enable no-await-in-loop */

	tell(`${solved}/${files.length} solved, answers in ${outputFolder}`);
	return worst;
}

async function solveOne(file: string, target: string, {options, inputs}: Batch): Promise<Result> {
	try {
		const list = await loadList(file, options);
		tell(...list.notices);
		const outcome = outcomeOf(new Search(taskFor(list.entries, options)).finish());
		if (outcome.verdict.valid) {
			writeFile(target, formatAnswer(outcome, list.entries.length, options), inputs);
		} else {
			tell(`${file}: ${describeOutcome(outcome, list.entries)}`);
		}

		return {exitCode: outcome.verdict.valid ? exitCodes.valid : exitCodes.notValid, fields: outcomeFields(outcome, list.entries)};
	} catch (error) {
		const {exitCode, message} = tellFailure(error);
		return {exitCode, fields: {valid: false, error: message}};
	}
}
