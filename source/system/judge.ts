import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import type {LineForm} from '../formats/word-list/item.js';
import {Failure} from './failure.js';
import {loadAnswer, loadList, type LoadedList} from './read.js';
import {tell} from './streams.js';

export type Judged = {readonly list: LoadedList; readonly layout: Layout; readonly verdict: Verdict};

/** Reads a list and its answer, and holds them against the rules. */
export async function judge(listFile: string, answerFile: string, options: {lines?: LineForm}): Promise<Judged> {
	if (listFile === '-' && answerFile === '-') {
		throw new Failure('only one of WORDS and ANSWER can come from stdin');
	}

	const list = await loadList(listFile, options.lines);
	tell(...list.notices);
	const {layout, notices} = await loadAnswer(answerFile, list.words);
	tell(...notices);
	return {list, layout, verdict: check(layout)};
}
