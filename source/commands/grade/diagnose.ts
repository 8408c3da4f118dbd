// Why a program left lists without an answer, in lines that a beginner can act on.
import {looksLikeAnswer} from '../../answers/loose-answer.js';
import {unlessRefused} from '../../errors/input-error.js';
import {baseName} from '../../system/paths.js';
import type {Ending} from '../../system/programs/running.js';
import {counted, firstFew} from '../../text/phrases.js';
import {describeMisnumbered, numberingAdvice} from '../check/misnumbered.js';
import {crashOf, endOfError, lastLinesOf, type Problem} from '../shared/program-faults.js';
import {adviceOn, backslashAdvice, inputsOf, type Evidence} from './advice.js';
import {answerName, isAnswered} from './mark.js';

/** The likeliest cause comes first. */
export function diagnose(evidence: Evidence): Problem[] {
	const {marks, ending} = evidence;
	const strays = marks.every((mark) => isAnswered(mark)) ? [] : straysOf(evidence);
	const misplaced = misnumbering(evidence, strays) ?? wrongPlace(strays);
	const end = crashOf(ending) ?? stop(evidence) ?? (strays.length > 0 ? undefined : earlyEnd(evidence));
	const explained = end && {...end, details: [...end.details, ...adviceOn(evidence, strays.length > 0)]};
	return [misplaced, explained].filter((problem) => problem !== undefined);
}

/** Files that were meant as answers, but lie where no grader looks. */
function straysOf({marks, workspace}: Evidence): string[] {
	const expected = new Set(marks.filter(({answer}) => answer).map(({list}) => answerName(list)));
	const holdsAnswer = (name: string): boolean =>
		unlessRefused(() => looksLikeAnswer(workspace.read(name) ?? new Uint8Array())) ?? false;
	const isMeant = (name: string): boolean => /out(?:put)?[_ -]?\d/i.test(baseName(name)) || holdsAnswer(name);
	return workspace.newFiles().filter((name) => !expected.has(name) && isMeant(name));
}

function misnumbering({marks, workspace}: Evidence, strays: readonly string[]): Problem | undefined {
	const lists = marks.map(({list}) => list);
	const numbered = strays.filter((name) => /^outputs\/output\d+\.txt$/.test(name));
	const example = [
		...numbered.flatMap((name) => describeMisnumbered(name, workspace.read(name) ?? new Uint8Array(), lists) ?? []),
		...marks.filter(({isMisnumbered}) => isMisnumbered).map(({reason}) => reason),
	].at(0);
	const details = [`To mend that, ${numberingAdvice}. A folder’s files may be listed in any order.`];
	return example === undefined ? undefined : {summary: `Its answers have wrong numbers: ${example}`, details};
}

function wrongPlace(strays: readonly string[]): Problem | undefined {
	const details = [
		'The answer to inputs/input1.txt belongs in outputs/output1.txt, and so on.',
		...(strays.some((name) => name.includes('\\')) ? [backslashAdvice] : []),
	];
	return strays.length > 0 ? {summary: `It wrote somewhere else: ${firstFew(strays, 2)}`, details} : undefined;
}

const unclosedAdvice = 'A file stays empty until it is closed, so close each answer as soon as it is written.';

function stop({marks, ending, endless, timeLimit}: Evidence): Problem | undefined {
	if (!ending.wasStopped) {
		return undefined;
	}

	if (endless) {
		return {summary: `It was stopped, since ${endless} grew without end`, details: []};
	}

	const answered = marks.filter((mark) => isAnswered(mark)).length;
	if (answered === marks.length) {
		return {summary: `It had not ended ${timeLimit} s after its last answer, and was stopped`, details: []};
	}

	const advice = 'A longer --time-limit gives it more time. If it never finishes a list, try check-fitness.';
	const hasEmpty = marks.some(({stage}) => stage === 'empty');
	return {
		summary: `It was stopped after ${timeLimit} s without ${answered > 0 ? 'a further' : 'an'} answer`,
		details: [...(hasError(ending) ? lastWords(ending) : []), ...(hasEmpty ? [unclosedAdvice] : []), advice],
	};
}

/** It ended with exit code 0. */
function earlyEnd({marks, ending}: Evidence): Problem | undefined {
	const answered = marks.filter((mark) => isAnswered(mark)).length;
	if (answered === marks.length) {
		return undefined;
	}

	const ended = (summary: string, advice: string): Problem => ({summary, details: [...lastWords(ending), advice]});
	const empty = marks.filter(({stage}) => stage === 'empty').length;
	if (empty > 0) {
		return ended(`It left ${counted(empty, 'file')} empty`, `Did it give up? ${unclosedAdvice}`);
	}

	return answered === 0
		? ended('It ended, and wrote nothing', `It must start by itself, read ${inputsOf(marks)}, and write into outputs/.`)
		: ended(
				`It ended after ${answered} of ${marks.length} lists`,
				`It must answer all the lists, here ${inputsOf(marks)}.`,
			);
}

/** A program that catches its error may still print it. */
const hasError = ({errors}: Ending): boolean => /Error|Exception/.test(errors);

function lastWords(ending: Ending): string[] {
	const lines = hasError(ending) ? endOfError(ending.errors) : lastLinesOf(ending.printed, 2);
	return lines.length > 0 ? ['Its last output was:', ...lines.map((line) => `  ${line}`)] : [];
}
