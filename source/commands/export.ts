import {spelled} from '../formats/flags.js';
import {exportFormats, type ExportFormat} from '../formats/export/index.js';
import {describeOutcome, warningsFor} from '../formats/outcome.js';
import {counted} from '../formats/text.js';
import {describeViolation, summarise} from '../formats/verdict.js';
import type {Answer, Outcome} from '../run/outcome.js';
import {otherAnswers, shapeOf} from '../run/variety.js';
import {exportedOrFailure, exporterFor} from '../system/exporter.js';
import {exitCodes, Failure} from '../system/failure.js';
import {endingOf} from '../system/paths.js';
import {loadList, nameOf, type LoadedList} from '../system/read.js';
import {inParallel, withSeeds} from '../system/searches.js';
import {showProgress, tell} from '../system/streams.js';
import {deliver, Inputs, isTerminal} from '../system/write.js';
import {expectOperands} from './flags/help.js';
import {judge} from './judge.js';
import {randomSeed, taskFor} from './task.js';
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

/** A class set gives up after so many searches in a row that bring no new layout. */
const mostIdleSearches = 8;

export async function exportPuzzle(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('export', operands, 1, 2);
	const {output} = options;
	const ending = endingOf(output ?? '').replace(/^htm$/, 'html');
	const format = options.format ?? exportFormats.find((name) => name === ending) ?? 'html';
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
	tell(...notices, ...(ending === '' || ending === format ? [] : [describeMismatch(output!, ending, format)]));
	if (operands.length === 1) {
		tell(`seed ${seed}; repeat this with: ${commandFor('export', operands[0], {...options, seed})}`);
	}

	return exitCodes.valid;
}

function describeMismatch(output: string, ending: string, format: ExportFormat): string {
	const cause = (exportFormats as readonly string[]).includes(ending)
		? 'as --format says'
		: `since evocross cannot write .${ending} (only ${exportFormats.join(', ')})`;
	return `wrote ${format.toUpperCase()} into ${output}, ${cause}`;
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

async function fromSearch(file: string, options: Options): Promise<Crosswords> {
	const list = await loadList(file, options);
	tell(...list.notices);
	if (options.copies !== undefined) {
		return {list, answers: await classSet(list, options.copies, options), seed: options.seed};
	}

	const outcome = await searchAloud(list, options);
	return {list, answers: outcome.verdict.valid ? [outcome] : [], seed: outcome.options.seed};
}

/** Each copy has a seed of its own. Where two seeds give one layout, others are looked for. */
async function classSet({file, entries}: LoadedList, copies: number, options: Options): Promise<Answer[]> {
	const task = taskFor(entries, options);
	const tasks = withSeeds(task, 2 * copies + mostIdleSearches);
	const answers = new Map<string, Answer>();
	let failure: Outcome | undefined;
	tell(...warningsFor(task).map((warning) => `${nameOf(file)}: ${warning}`));
	for await (const outcome of inParallel(tasks.slice(0, copies), options.jobs, async (task, search) =>
		search({task}),
	)) {
		if (outcome.verdict.valid) {
			answers.set(shapeOf(outcome.layout), outcome);
		} else if (answers.size === 0) {
			tell(`${nameOf(file)}: ${describeOutcome(outcome, entries)}`);
			return [];
		} else {
			failure = outcome;
		}

		showProgress(answers.size, copies, 'layouts');
	}

	for (let next = copies, idle = 0; answers.size < copies && idle < mostIdleSearches && next < tasks.length; next++) {
		const others = otherAnswers(tasks[next], new Set(answers.keys()), options.pick ? 1 : copies - answers.size);
		idle = others.length > 0 ? 0 : idle + (failure ? mostIdleSearches / 2 : 1);
		for (const answer of others) {
			answers.set(shapeOf(answer.layout), answer);
		}
	}

	const cause = failure ? 'more would need a longer --time-limit' : 'the list seems to allow no more';
	tell(
		`${nameOf(file)}: ${answers.size < copies ? `found only ${counted(answers.size, 'different layout')}, not ${copies}; ${cause}` : counted(copies, 'different layout')}`,
	);
	return [...answers.values()];
}
