import fs from 'node:fs';
import {formatAnswer} from '../formats/answer.js';
import {jsonLine} from '../formats/verdict.js';
import {exitCodes} from '../system/failure.js';
import {expectOperands, settingsFrom, type Options} from './options.js';
import {loadList, nameOf} from '../system/read.js';
import {describeOutcome, outcomeFields, search} from '../run/search.js';
import {print, tell} from '../system/streams.js';
import {deliver, Inputs} from '../system/write.js';

export async function solve(operands: readonly string[], options: Options): Promise<number> {
	expectOperands(operands, 1, 1, 'solve WORDS|-');
	const [file] = operands;
	const {output, json} = options;
	const inputs = new Inputs([file]);
	if (output) {
		inputs.protect(output);
	}

	const list = await loadList(file, options.lines);
	tell(...list.notices);
	const outcome = search(list.words, settingsFrom(options), options.timeLimit);
	const {valid} = outcome.verdict;
	tell(`${nameOf(file)}: ${describeOutcome(outcome)}`);

	if (json) {
		await print(jsonLine(outcomeFields(outcome, list)));
	}

	if (valid && (output ?? !json)) {
		await deliver(formatAnswer(outcome.layout), output, inputs);
	} else if (output && fs.existsSync(output)) {
		tell(`the older ${output} stays as it was`);
	}

	return valid ? exitCodes.valid : exitCodes.notValid;
}
