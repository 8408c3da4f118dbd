import {spelled} from '../formats/flags.js';
import {endingFor, exportFormats, forKey, type ExportFormat} from '../formats/export/options.js';
import {describeLacks, lacksInWords} from '../formats/export/solution-word.js';
import {describeViolation, summarise} from '../formats/verdict.js';
import {poolOf} from '../formats/word-list/entries.js';
import type {Answer} from '../run/outcome.js';
import {exportedOrFailure, exporterFor} from '../system/exporter.js';
import {exitCodes, Failure} from '../system/failure.js';
import {endingOf, withSuffix} from '../system/paths.js';
import {loadList, nameOf, type LoadedList} from '../system/read.js';
import {tell} from '../system/streams.js';
import {deliver, Inputs, isStream, isTerminal} from '../system/write.js';
import {classSet} from './class-set.js';
import {expectOperands} from './flags/help.js';
import {judge} from './judge.js';
import {randomSeed} from './task.js';
import {algorithmFlags} from './flags/groups/algorithm.js';
import {searchFlags} from './flags/groups/search.js';
import {refuseIdleFlags} from './flags/groups/sheet.js';
import type {FlagName, Options} from './flags/table.js';
import {commandFor} from './flags/repeat.js';
import {searchAloud} from './solve.js';

type Crosswords = {readonly list: LoadedList; readonly answers: readonly Answer[]; readonly seed?: number};

/** The seed is no such flag, since it also places hints. */
const onlyForSearches = [...Object.keys({...searchFlags, ...algorithmFlags}), 'copies'].filter(
	(name) => name !== 'seed',
) as FlagName[];

/** The formats that an ending can ask for. */
const endings = exportFormats.filter((format) => endingFor(format) === format);

export async function exportPuzzle(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('export', operands, 1, 2);
	const {output} = options;
	const ending = endingOf(output ?? '').replace(/^htm$/, 'html');
	const format = options.format ?? endings.find((name) => name === ending) ?? 'html';
	refuseIdleFlags(format, options);
	if (format === 'pdf' && isTerminal(output ?? '-')) {
		throw new Failure('a PDF cannot be shown in a terminal; add --output puzzle.pdf');
	}

	const inputs = new Inputs(operands);
	if (output) {
		inputs.protect(output);
	}

	const {list, answers, seed} =
		operands.length === 2
			? await fromAnswer(operands[0], operands[1], options)
			: await fromSearch(operands[0], {seed: randomSeed(), ...options});
	if (answers.length === 0) {
		return exitCodes.notValid;
	}

	const exporter = await exporterFor(format);
	const {content, notices} = exportedOrFailure(exporter, answers, list, {title: list.title, ...options, seed});
	await deliver(content, output, inputs);
	tell(...notices);
	if (output && ending !== '' && ending !== endingFor(format)) {
		tell(describeMismatch(output, ending, format));
	}

	if (operands.length === 1) {
		tell(`seed ${seed}; repeat this with: ${commandFor('export', operands[0], {...options, seed})}`);
		if (options.key === 'none') {
			const beside = output && !isStream(output) ? withSuffix(output, '-key') : output;
			const keyOptions = {...forKey(format, options), output: beside, seed};
			tell(`get its key with: ${commandFor('export', operands[0], keyOptions)}`);
		}
	}

	return exitCodes.valid;
}

function describeMismatch(output: string, ending: string, format: ExportFormat): string {
	const cause = (endings as readonly string[]).includes(ending)
		? 'as --format says'
		: `since evocross cannot write .${ending} (only ${endings.join(', ')})`;
	return `wrote ${endingFor(format).toUpperCase()} into ${output}, ${cause}`;
}

async function fromAnswer(listFile: string, answerFile: string, options: Options): Promise<Crosswords> {
	const idle = onlyForSearches.find((name) => options[name] !== undefined);
	if (idle) {
		throw new Failure(`${spelled(idle)} is for a search, so it does not go with an ANSWER; leave one of them out`);
	}

	const {list, answer} = await judge(listFile, answerFile, options, 'follow');
	if (!answer.verdict.valid) {
		const faults = answer.verdict.violations.map((violation) => `  ${describeViolation(violation, answer.layout)}`);
		throw new Failure(
			[`${nameOf(answerFile)}: ${summarise(answer.verdict)}, so nothing was exported`, ...faults],
			exitCodes.notValid,
		);
	}

	return {list, answers: [answer], seed: options.seed};
}

function expectLetters({file, entries, alphabet}: LoadedList, solutionWord: string): void {
	const words = poolOf(entries).filter((word) => word !== undefined);
	const lacks = lacksInWords(words, solutionWord, alphabet);
	if (lacks.length > 0) {
		throw new Failure(`${nameOf(file)}: the whole list ${describeLacks(lacks, solutionWord)}, so no grid can spell it`);
	}
}

async function fromSearch(file: string, options: Options): Promise<Crosswords> {
	const list = await loadList(file, options);
	tell(...list.notices);
	if (options.solutionWord !== undefined) {
		expectLetters(list, options.solutionWord);
	}

	if (options.copies !== undefined) {
		return {list, answers: await classSet(list, options.copies, options), seed: options.seed};
	}

	const outcome = await searchAloud(list, options);
	return {list, answers: outcome.verdict.valid ? [outcome] : [], seed: outcome.options.seed};
}
