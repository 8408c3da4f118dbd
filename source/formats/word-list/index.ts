import {decodeLines} from '../decode.js';
import {InputError, type Fault} from '../input-error.js';
import {counted, quoted} from '../text.js';
import {readItems} from './form.js';
import type {Item, LineForm} from './item.js';
import {withoutMarkers} from './lines.js';
import {fold, spellingFault} from './spelling.js';
import {splitTitle} from './title.js';

export const mostWords = 200;
const fewestWords = 2;

/** `word` is what goes on the grid; `spelling` is what was typed. */
export type Entry = Item & {readonly word: string};
export type WordList = {readonly title?: string; readonly entries: readonly Entry[]; readonly notices: readonly Fault[]};

export class TooManyWordsError extends InputError {
	constructor() {
		super(`has more than ${mostWords} words, the most that a list may hold`);
	}
}

/** The one reader of word lists. It works out the lines' form unless one is given. */
export function parseWordList(bytes: Uint8Array, form?: LineForm): WordList {
	const decoded = decodeLines(bytes);
	// Excel's hint at the delimiter is no part of the list.
	const lines = decoded.lines.map(({line, text}) => ({line, text: line === 1 && /^"?sep=/.test(text) ? '' : text}));
	const {title, body, notices: titleNotices} = splitTitle(lines, form === undefined);
	const {items, notices} = readItems(withoutMarkers(body), form);
	const entries = entriesOf(items);
	return {title, entries, notices: [...decoded.notices, ...titleNotices, ...notices, ...repeats(entries)]};
}

/** Holds what was typed against rule 2. */
export function entriesOf(items: readonly Item[]): Entry[] {
	if (items.length > mostWords) {
		throw new TooManyWordsError();
	}

	const faults = items.flatMap(({line, spelling}): Fault[] => {
		const message = spellingFault(spelling);
		return message ? [{line, message}] : [];
	});
	if (items.length < fewestWords) {
		faults.push({message: items.length === 0 ? 'is empty: it holds no words' : `has only ${counted(items.length, 'word')}; a crossword needs at least two words`});
	}

	if (faults.length > 0) {
		throw new InputError(faults);
	}

	return items.map(item => ({...item, word: fold(item.spelling)}));
}

function repeats(entries: readonly Entry[]): Fault[] {
	return entries.flatMap(entry => {
		const first = entries.find(({word}) => word === entry.word)!;
		return first === entry ? [] : [{line: entry.line, message: `${quoted(entry.spelling)} is repeated from line ${first.line}, and will be placed again`}];
	});
}
