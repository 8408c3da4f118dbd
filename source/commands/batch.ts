import fs from 'node:fs';
import path from 'node:path';
import type {Settings} from '../evolution/settings.js';
import {formatAnswer} from '../formats/answer.js';
import {counted} from '../formats/text.js';
import {jsonLine} from '../formats/verdict.js';
import {exitCodes} from '../system/failure.js';
import {answerPath, courseLists} from '../system/folders.js';
import {expectOperands, settingsFrom, type Options} from './options.js';
import {loadList} from '../system/read.js';
import {describeOutcome, outcomeFields, search} from '../run/search.js';
import {
	isReaderGone, print, showProgress, tell, tellFailure,
} from '../system/streams.js';
import {Inputs, makeFolder, writeFile} from '../system/write.js';

type Batch = {readonly options: Options; readonly settings: Settings; readonly inputs: Inputs};
type Result = {readonly exitCode: number; readonly fields: Record<string, unknown>};

export async function batch(operands: readonly string[], options: Options): Promise<number> {
	expectOperands(operands, 0, 2, 'batch [INPUTS] [OUTPUTS]');
	const [inputFolder = 'inputs', outputFolder = 'outputs'] = operands;
	const {files, notices} = courseLists(inputFolder);
	makeFolder(outputFolder);
	// Every list gets the same seed, so that `solve --seed` repeats any one of them.
	const batch = {options, settings: settingsFrom(options), inputs: new Inputs(files)};
	tell(...notices, `${counted(files.length, 'list')}, seed ${batch.settings.seed}`);

	let worst: number = exitCodes.valid;
	let solved = 0;
	/* eslint-disable no-await-in-loop -- One list at a time keeps memory flat. */
	for (const [done, file] of files.entries()) {
		showProgress(done, files.length, path.basename(file));
		const target = answerPath(outputFolder, file);
		const {exitCode, fields} = await solveOne(file, target, batch);
		worst = Math.max(worst, exitCode);
		if (exitCode === exitCodes.valid) {
			solved++;
		} else if (fs.existsSync(target)) {
			tell(`${file}: the older ${target} stays as it was`);
		}

		if (options.json) {
			await print(jsonLine({file: path.basename(file), ...fields}));
		}

		if (isReaderGone()) {
			return worst;
		}
	}
	/* eslint-enable no-await-in-loop */

	tell(`${solved}/${files.length} solved, answers in ${outputFolder}`);
	return worst;
}

async function solveOne(file: string, target: string, {options, settings, inputs}: Batch): Promise<Result> {
	try {
		const list = await loadList(file, options.lines);
		tell(...list.notices);
		const outcome = search(list.words, settings, options.timeLimit);
		if (outcome.verdict.valid) {
			writeFile(target, formatAnswer(outcome.layout), inputs);
		} else {
			tell(`${file}: ${describeOutcome(outcome)}`);
		}

		return {exitCode: outcome.verdict.valid ? exitCodes.valid : exitCodes.notValid, fields: outcomeFields(outcome, list)};
	} catch (error) {
		const {exitCode, message} = tellFailure(error);
		return {exitCode, fields: {valid: false, error: message}};
	}
}
