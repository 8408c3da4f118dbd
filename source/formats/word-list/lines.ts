// What there is to know about one line: its marker, comment, emphasis and separators.
import {isBlank, linesOf, type Line} from '../decode.js';
import {InputError} from '../input-error.js';
import type {TypedLine} from './reading.js';

const marker =
	/^ *(?:\(?\d{1,4}[.):\]](?!\d)\s*|\(?[a-z][.)]\s+|[•·▪■◦‣●○➢✓\uF0A7\uF0B7]\s*|[*+–—-]\s+(?:\[[ x]] )?|o\t)/i;
const bareNumber = /^ *\d{1,4}(?: [–—-])? +(?=\S)(?![+x×*/÷=] )/;
const tabbedNumber = /^ *\d{1,4}\t/;
const emphasis = /(?<![\p{L}\d*_])(\*{1,3}|_{1,2}|`)(\p{L}[^*_`]{0,200})\1(?![\p{L}\d*_])/gu;

const longestLine = 100_000;
const mostCommentsKept = 1000;

/** Between a word and its clue: a tab, colon, equals sign or long dash, or a short dash with a space on either side. */
export const separator =
	/\t|(?<=\?) (?:Answer|A):|(?<!\d):|:(?!\d)|=|—| --? |(?<=[^\s-])--(?=[^-])| [–-]$|(?<=\S)[–-] | [–-] ?(?=\S)/;

/** A spreadsheet may put a comment in quotes. Markdown's fence around a pasted list counts as one too. */
export const isComment = (text: string): boolean => /^\s*(?:"?#|```)/.test(text);

export const withoutEmphasis = (text: string): string => text.replaceAll(emphasis, '$2');

export function withoutComment(text: string): string {
	const start = text.search(/\s#/);
	return start === -1 ? text : text.slice(0, start);
}

export const unquoted = (text: string): string => text.replace(/^["“](.+)["”]$/, '$1');

export const tokensOf = (text: string, limit?: number): string[] =>
	withoutComment(text)
		.split(/[\s,;]+/, limit)
		.filter((token) => !isBlank(token));

/** Enough to tell a word from a phrase from a sentence: it counts no further than twelve. */
export const wordCount = (text: string): number => text.trim().split(/\s+/, 12).filter(Boolean).length;

export const hasCapital = (text: string): boolean => text !== text.toLowerCase();

/** Where the first separator is, unless a comment starts before it. */
export function separatorIn(text: string): RegExpExecArray | undefined {
	const found = separator.exec(text) ?? undefined;
	return found && !text.slice(0, found.index).includes(' #') ? found : undefined;
}

export const most = <Thing>(things: readonly Thing[], test: (thing: Thing) => boolean): boolean =>
	things.filter((thing) => test(thing)).length * 2 > things.length;

export type Scan = {
	readonly lines: readonly TypedLine[];
	readonly comments: readonly Line[];
	/** Whether lines past the limit were left unread. */
	readonly isCut: boolean;
};

export function scan(text: string, mostLines: number): Scan {
	const content: Array<Line & {followsGap: boolean}> = [];
	const comments: Line[] = [];
	let last = 0;
	let followsGap = false;
	for (const found of linesOf(text)) {
		followsGap ||= found.line > last + 1;
		last = found.line;
		if (found.text.length > longestLine) {
			throw new InputError([{line: last, message: `is longer than ${longestLine.toLocaleString('en')} characters`}]);
		}

		// Excel's hint at the delimiter is no part of the list.
		if (isComment(found.text) || (last === 1 && /^"?sep=/.test(found.text))) {
			comments[Math.min(comments.length, mostCommentsKept)] = found;
		} else if (content.push({...found, followsGap}) > mostLines) {
			break;
		} else {
			followsGap = false;
		}
	}

	// A bare number counts only in a list of such lines, or `7 up` would read as `up`.
	const belowTitle = content.slice(
		Math.max(
			content
				.slice(0, -1)
				.slice(0, 4)
				.findIndex(({text}) => bareNumber.test(text)),
			0,
		),
	);
	const isNumbered = belowTitle.length > content.length / 3 && most(belowTitle, ({text}) => bareNumber.test(text));
	// Where nothing else has a tab, the numbers before it are no column of a table.
	const isTabbed = content.every(({text}) => !text.replace(tabbedNumber, '').trimEnd().includes('\t'));
	const numbers = [...(isNumbered ? [bareNumber] : []), ...(isTabbed ? [tabbedNumber] : [])];
	const lines = content.map(({line, text, followsGap}) => {
		const unmarked = text.replace(numbers.find((number) => number.test(text)) ?? marker, '');
		return {
			line,
			followsGap,
			text: withoutEmphasis(unmarked).trim(),
			isMarked: unmarked !== text,
			indent: /^\s*/.exec(text)![0].replaceAll('\t', '    ').length,
		};
	});
	return {lines: lines.filter(({text}) => !isBlank(text)), comments, isCut: content.length > mostLines};
}
