// The verdict on one answer, by `check`'s own judgement, and its reason in one line.
import {describeViolation, summarise} from '../../answers/verdict.js';
import {exitCodes, Failure, orFailure} from '../../errors/failure.js';
import {answerStem} from '../../system/folders.js';
import {sourceOf, type LoadedList} from '../../system/read.js';
import {counted} from '../../text/phrases.js';
import {examineAgainst, exitCodeOf, isLayoutValid, type Examined} from '../check/examine-answer.js';
import {describeMisnumbered} from '../check/misnumbered.js';

/** In the order in which a file goes through them. */
export const stages = ['missing', 'empty', 'no layout', 'layout', 'passed'] as const;

export type Mark = {
	readonly list: LoadedList;
	readonly answer?: Uint8Array;
	readonly stage: (typeof stages)[number];
	readonly reason: string;
	/** About the format of an answer that passes. */
	readonly warning?: string;
	readonly isMisnumbered?: boolean;
};

export const answerName = (list: LoadedList): string => `outputs/${answerStem(list.file)}.txt`;

export const hasPassed = ({stage}: Mark): boolean => stage === 'passed';
export const isAnswered = ({stage}: Mark): boolean => stage !== 'missing' && stage !== 'empty';
export const hasLayout = ({stage}: Mark): boolean => stage === 'layout' || stage === 'passed';

export function markOf(list: LoadedList, answer: Uint8Array | undefined, lists: readonly LoadedList[]): Mark {
	const name = answerName(list);
	if (!answer?.length) {
		return answer
			? {list, answer, stage: 'empty', reason: `no answer: ${name} is empty`}
			: {list, stage: 'missing', reason: 'no answer'};
	}

	const examined = examine(list, answer);
	if (exitCodeOf(examined) === exitCodes.valid) {
		return {
			list,
			answer,
			stage: 'passed',
			reason: summarise(examined.crossword!.answer.verdict),
			warning: examined.notes.at(0),
		};
	}

	const misnumbered = describeMisnumbered(name, answer, lists);
	if (misnumbered) {
		return {list, answer, stage: 'layout', reason: misnumbered, isMisnumbered: true};
	}

	const reasons = reasonsOf(examined).map((reason) => reason.replace(/^outputs\//, ''));
	return {list, answer, stage: examined.crossword ? 'layout' : 'no layout', reason: reasons.join('; ')};
}

function examine(list: LoadedList, answer: Uint8Array): Examined {
	const answerFile = answerName(list);
	const sources = {listSource: sourceOf(list.file, list.bytes), answerSource: sourceOf(answerFile, answer)};
	const examined = orFailure(() => examineAgainst(list, {listFile: list.file, answerFile, ...sources, rules: {}}));
	return examined instanceof Failure ? {refusal: examined, notes: []} : examined;
}

function reasonsOf(examined: Examined): string[] {
	const {refusal, crossword, mixUp} = examined;
	const ofFile = refusal?.lines.slice(0, 1) ?? [];
	if (!crossword || isLayoutValid(examined)) {
		return [...ofFile, ...(crossword ? ['the crossword itself is valid'] : [])];
	}

	const {layout, verdict} = crossword.answer;
	const [first, ...others] = verdict.violations;
	const more = others.length > 0 ? `, and ${counted(others.length, 'more violation')}` : '';
	return [mixUp ?? describeViolation(first, layout) + more, ...ofFile];
}
