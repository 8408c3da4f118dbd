import {endingFor, exportFormats, forKey, type ExportFormat} from '../../sheets/options.js';
import {describeLacks, lacksInWords} from '../../sheets/solution-word.js';
import {usableWordsOf} from '../../lists/entries/index.js';
import {exportedOrFailure, exporterFor} from '../../system/exporter.js';
import {exitCodes, Failure} from '../../errors/failure.js';
import {endingOf, withSuffix} from '../../system/paths.js';
import {loadList, nameOf, type LoadedList} from '../../system/read.js';
import {tell} from '../../system/streams.js';
import {deliver, Inputs, isStream, isTerminal} from '../../system/write.js';
import {randomSeed, taskFor} from '../../options/task.js';
import {refuseForFormat} from '../../options/relations.js';
import type {Options} from '../../options/options.js';
import {expectOperands} from '../flags/help.js';
import {commandFor} from '../flags/repeat.js';
import {filesNamedIn, withOperators, withStart} from '../shared/inputs.js';
import {searchAloud} from '../solve.js';
import {fromAnswer, type Crosswords} from './saved-answer.js';
import {classSet} from './class-set.js';

/** The formats that an ending can ask for. */
const endings = exportFormats.filter((format) => endingFor(format) === format);

export async function exportPuzzle(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('export', operands, 1, 2);
	const {output} = options;
	const ending = endingOf(output ?? '').replace(/^htm$/, 'html');
	const format = options.format ?? endings.find((name) => name === ending) ?? 'html';
	refuseForFormat(format, options);
	if (format === 'pdf' && isTerminal(output ?? '-')) {
		throw new Failure('a PDF cannot be shown in a terminal; add --output puzzle.pdf');
	}

	const inputs = new Inputs([...operands, ...filesNamedIn(options)]);
	if (output) {
		inputs.protect(output);
	}

	const {list, answers, seed, generations} =
		operands.length === 2
			? await fromAnswer(operands[0], operands[1], options)
			: await fromSearch(operands[0], {seed: randomSeed(), ...options});
	if (answers.length === 0) {
		return exitCodes.notValid;
	}

	const exporter = await exporterFor(format);
	const {content, notices} = exportedOrFailure(exporter, answers, list, {...options, seed});
	await deliver(content, output, inputs);
	tell(...notices);
	if (output && ending !== '' && ending !== endingFor(format)) {
		tell(describeMismatch(output, ending, format));
	}

	// A time limit would stop the next search at another generation, and so give another puzzle.
	const repeated = {...options, seed, generations, timeLimit: undefined};
	if (operands.length === 1) {
		tell(`seed ${seed}; repeat this with: ${commandFor('export', operands, repeated)}`);
	}

	if (options.key === 'none') {
		const beside = output && !isStream(output) ? withSuffix(output, '-key') : output;
		const isSeedIdle = operands.length === 2 && options.solutionWord === undefined;
		const keyOptions = {...forKey(format, repeated), output: beside, seed: isSeedIdle ? undefined : seed};
		tell(`get its key with: ${commandFor('export', operands, keyOptions)}`);
	}

	return exitCodes.valid;
}

function describeMismatch(output: string, ending: string, format: ExportFormat): string {
	const cause = (endings as readonly string[]).includes(ending)
		? 'as --format says'
		: `since evocross cannot write .${ending} (only ${endings.join(', ')})`;
	return `wrote ${endingFor(format).toUpperCase()} into ${output}, ${cause}`;
}

function expectLetters({file, entries, alphabet}: LoadedList, solutionWord: string): void {
	const words = usableWordsOf(entries);
	const lacks = lacksInWords(words, solutionWord, alphabet);
	if (lacks.length > 0) {
		throw new Failure(`${nameOf(file)}: the whole list ${describeLacks(lacks, solutionWord)}, so no grid can spell it`);
	}
}

async function fromSearch(file: string, given: Options): Promise<Crosswords> {
	const list = await loadList(file, given);
	tell(...list.notices);
	const options = await withStart(withOperators(given), list);
	if (options.solutionWord !== undefined) {
		expectLetters(list, options.solutionWord);
	}

	// A limit that the user has set is used to its end.
	const mayGiveUp = options.timeLimit === undefined && options.generations === undefined;
	const task = {...taskFor(list.entries, options), mayGiveUp};
	if (options.copies !== undefined) {
		return {list, ...(await classSet(list, task, options.copies, options)), seed: options.seed};
	}

	const outcome = await searchAloud(list, options, task);
	const answers = outcome.verdict.valid ? [outcome] : [];
	return {list, answers, seed: outcome.options.seed, generations: outcome.generations};
}
