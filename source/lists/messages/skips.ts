// What is said about the lines that gave no entry.
import {tidy} from '../../text/escape.js';
import {quoted} from '../../text/phrases.js';
import type {Notice, SkipKind} from '../notice.js';
import type {Skipped} from '../reading.js';

/** Each completes "skipped as …". `inspect --json` gives it as the `reason`. */
export const skipReasons: Readonly<Record<SkipKind, string>> = {
	comment: 'a comment',
	underline: 'an underline',
	tableRule: 'a table’s rule',
	title: 'a title',
	header: 'a header',
	heading: 'a heading',
	furtherLine: 'a further line',
	date: 'a date',
	formLine: 'a name, date or class line',
	total: 'a total',
	example: 'a note on the word above',
	outsideTable: 'text outside the table',
	hiddenRow: 'a hidden row',
	emptyRow: 'an empty row',
	mergedRow: 'a further row of the word above',
	wordlessRow: 'a row with no word and no clue',
};

/** Nobody takes these for entries, so they get no notice. */
const markup = new Set<SkipKind>(['comment', 'underline', 'tableRule']);

/** Whether a skipped line has anything in it that could have been an entry. */
export const holdsText = ({kind}: Skipped): boolean =>
	!markup.has(kind) && kind !== 'emptyRow' && kind !== 'wordlessRow';

export const skipNotices = (skipped: readonly Skipped[]): Notice[] =>
	skipped
		.filter(({kind}) => !markup.has(kind))
		.map(({line, text, kind}) => ({line, kind, message: `skipped ${quoted(tidy(text))} as ${skipReasons[kind]}`}));

export const isAboutSkip = ({kind}: Notice): boolean => kind !== undefined && kind in skipReasons;
