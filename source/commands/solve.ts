import {formatAnswer} from '../formats/answer.js';
import {jsonLine} from '../formats/verdict.js';
import {exists} from '../system/folders.js';
import {exitCodes} from '../system/failure.js';
import {loadList, nameOf} from '../system/read.js';
import {describeOutcome, outcomeFields} from '../formats/outcome.js';
import {defaultTimeLimit, Run} from '../run/run.js';
import {print, tell} from '../system/streams.js';
import {deliver, Inputs} from '../system/write.js';
import {settingsFrom, type Options} from './options.js';
import {expectOperands} from './help.js';

export async function solve(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('solve', operands, 1, 1);
	const [file] = operands;
	const {output, json} = options;
	const inputs = new Inputs([file]);
	if (output) {
		inputs.protect(output);
	}

	const list = await loadList(file, options.lines);
	tell(...list.notices);
	const outcome = new Run(list.words, settingsFrom(options), options.timeLimit ?? defaultTimeLimit).finish();
	const {valid} = outcome.answer.verdict;
	tell(`${nameOf(file)}: ${describeOutcome(outcome)}`);

	if (json) {
		await print(jsonLine(outcomeFields(outcome, list.entries)));
	}

	if (valid && (output ?? !json)) {
		await deliver(formatAnswer(outcome.answer.layout), output, inputs);
	} else if (output && exists(output)) {
		tell(`the older ${output} stays as it was`);
	}

	return valid ? exitCodes.valid : exitCodes.notValid;
}
