import {faultMark, formatGrid} from '../answers/grid-text.js';
import {describeAnswer} from '../answers/outcome.js';
import {printable, jsonLine} from '../text/escape.js';
import {describeViolation, verdictFields} from '../answers/verdict.js';
import {baseName} from '../system/paths.js';
import {exitCodes, Failure} from '../errors/failure.js';
import {answerPath, courseLists, exists, isFolder} from '../system/folders.js';
import {nameOf} from '../system/read.js';
import {isReaderGone, print, tell, tellFailure} from '../system/streams.js';
import type {Options} from '../options/options.js';
import {judge} from './judge.js';
import {expectOperands} from './flags/help.js';

export async function check(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('check', operands, 2, 2);
	const [lists, answers] = operands;
	if (!isFolder(lists)) {
		return checkOne(lists, answers, options, false);
	}

	if (!isFolder(answers)) {
		throw new Failure(`${answers} is not a folder; to check the lists in ${lists}, name the folder of their answers`);
	}

	const {files, notices} = courseLists(lists);
	tell(...notices);
	const results: number[] = [];
	for (const file of files) {
		results.push(await checkOne(file, answerPath(answers, file), options, true)); // eslint-disable-line no-await-in-loop
		if (isReaderGone()) {
			return Math.max(...results);
		}
	}

	tell(`${results.filter((result) => result === exitCodes.valid).length}/${files.length} valid`);
	return Math.max(...results);
}

async function checkOne(listFile: string, answerFile: string, options: Options, amongMany: boolean): Promise<number> {
	const file = baseName(nameOf(listFile));
	try {
		// `batch` leaves an unsolved list without an answer, so that is a result and not bad input.
		if (amongMany && !exists(answerFile)) {
			throw new Failure(`${listFile}: no answer, as ${answerFile} is missing`, exitCodes.notValid);
		}

		const {list, answer} = await judge(listFile, answerFile, options, 'mention');
		const {layout, verdict} = answer;
		if (options.json) {
			await print(jsonLine({file, valid: verdict.valid, ...verdictFields(answer, list.entries, options)}));
		} else {
			const grid = amongMany && verdict.valid ? '' : formatGrid(answer);
			const legend = verdict.valid ? '' : ` (cells are row,column; ${faultMark} marks them)`;
			const faults = verdict.violations.map((violation) => `  ${describeViolation(violation, layout)}\n`);
			const summary = `${printable(file)}: ${describeAnswer(answer, list.entries, options)}${legend}\n`;
			await print(grid + summary + faults.join(''));
		}

		return verdict.valid ? exitCodes.valid : exitCodes.notValid;
	} catch (error) {
		const {exitCode, message} = tellFailure(error);
		if (options.json) {
			await print(jsonLine({file, valid: false, error: message}));
		}

		return exitCode;
	}
}
