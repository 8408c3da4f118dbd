// What `check` and `grade` say of an answer that is right, but for another list than its name says.
import {listsSolvedBy} from '../../answers/other-list.js';
import {answerStem} from '../../system/folders.js';
import {baseName} from '../../system/paths.js';
import type {LoadedList} from '../../system/read.js';

/** `output3.txt is the answer to input1.txt` */
export function describeMisnumbered(
	file: string,
	answer: Uint8Array,
	lists: readonly LoadedList[],
): string | undefined {
	const solved = listsSolvedBy(answer, lists);
	const isOwn = (list: LoadedList): boolean => baseName(file).toLowerCase() === `${answerStem(list.file)}.txt`;
	return solved.length === 0 || solved.some((list) => isOwn(list))
		? undefined
		: `${file} is the answer to ${baseName(solved[0].file)}`;
}

export const numberingAdvice = 'take the number of each output from the name of its input';
