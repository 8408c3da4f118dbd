import {formatAnswer} from '../answers/answer.js';
import {outcomeFields} from '../answers/outcome.js';
import {counted} from '../text/phrases.js';
import {jsonLine} from '../text/escape.js';
import {exitCodes} from '../errors/failure.js';
import {answerPath, courseLists, exists} from '../system/folders.js';
import {baseName} from '../system/paths.js';
import {isReaderGone, print, tell} from '../system/streams.js';
import {Inputs, makeFolder, writeFile} from '../system/write.js';
import {randomSeed} from '../options/task.js';
import type {Options} from '../options/options.js';
import {searchEach, type Searched} from './shared/each-list.js';
import {expectOperands} from './flags/help.js';

export async function batch(operands: readonly string[], given: Options): Promise<number> {
	expectOperands('batch', operands, 0, 2);
	const [inputFolder = 'inputs', outputFolder = 'outputs'] = operands;
	const {files, notices} = courseLists(inputFolder);
	makeFolder(outputFolder);
	// Every list gets the same seed, so that `solve --seed` repeats any one of them.
	const options = {seed: randomSeed(), ...given};
	tell(...notices, `${counted(files.length, 'list')}, seed ${options.seed}`);

	const inputs = new Inputs(files);
	const onValid = ({file, list, outcome}: Searched): void => {
		writeFile(answerPath(outputFolder, file), formatAnswer(outcome, list.entries.length, options), inputs);
	};

	let worst: number = exitCodes.valid;
	let solved = 0;
	for await (const result of searchEach(files, options, {onValid})) {
		const hasFailed = 'failure' in result;
		const fields = hasFailed
			? {valid: false, error: result.failure.message}
			: outcomeFields(result.outcome, result.list.entries);
		const target = answerPath(outputFolder, result.file);
		if (fields.valid) {
			solved++;
		} else {
			worst = Math.max(worst, hasFailed ? result.failure.exitCode : exitCodes.notValid);
			tell(...(exists(target) ? [`${result.file}: the older ${target} stays as it was`] : []));
		}

		if (options.json) {
			await print(jsonLine({file: baseName(result.file), ...fields}));
		}

		if (isReaderGone()) {
			return worst;
		}
	}

	tell(`${solved}/${files.length} solved, answers in ${outputFolder}`);
	return worst;
}
