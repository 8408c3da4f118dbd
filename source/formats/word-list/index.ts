import {decodeLines} from '../decode.js';
import {entriesOf, type Entries, type ListRules} from './entries.js';
import {readItems} from './form.js';
import type {LineForm} from './item.js';
import {withoutMarkers} from './lines.js';
import {splitTitle} from './title.js';

export type ReadOptions = ListRules & {readonly lines?: LineForm};
export type WordList = Entries & {readonly title?: string};

/** The one reader of word lists. It works out the lines' form unless one is given. */
export function parseWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
	const form = options.lines;
	const decoded = decodeLines(bytes);
	// Excel's hint at the delimiter is no part of the list.
	const lines = decoded.lines.map(({line, text}) => ({line, text: line === 1 && /^"?sep=/.test(text) ? '' : text}));
	const {title, body, notices: titleNotices} = splitTitle(lines, form === undefined);
	const {items, notices} = readItems(withoutMarkers(body), form);
	const list = entriesOf(items, options);
	return {...list, title, notices: [...decoded.notices, ...titleNotices, ...notices, ...list.notices]};
}
