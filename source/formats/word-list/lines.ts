// What the readers need to know about one line: its list marker, comment, tokens and clue separator.
import type {Line} from '../decode.js';

const marker = /^ *(?:\(?\d{1,4}[.):\]](?!\d)\s*|\(?[a-z][.)]\s+|[•·▪■◦‣●○➢✓\uF0A7\uF0B7]\s*|[*+–—-]\s+|o\t)/i;
const bareNumber = /^ *\d{1,4}(?: [–—-])? +(?=\S)/;

export const isBlank = (text: string): boolean => !/[^\s,;"]/.test(text);

/** A spreadsheet may put a comment in quotes. */
export const isComment = (text: string): boolean => /^\s*"?#/.test(text);

export const hasContent = ({text}: Line): boolean => !isBlank(text) && !isComment(text);

export const isMarked = (text: string): boolean => marker.test(text) || bareNumber.test(text);

/** Takes numbers and bullets off. A bare number counts only in a list of such lines, or `7 up` would read as `up`. */
export function withoutMarkers(lines: readonly Line[]): Line[] {
	const content = lines.filter(line => hasContent(line));
	const numbered = content.filter(({text}) => bareNumber.test(text)).length * 2 > content.length;
	return lines.map(({line, text}) => ({line, text: text.replace(numbered && bareNumber.test(text) ? bareNumber : marker, '')}));
}

export function withoutComment(text: string): string {
	const start = text.search(/\s#/);
	return start === -1 ? text : text.slice(0, start);
}

export const unquoted = (text: string): string => text.replace(/^["“](.+)["”]$/, '$1');

export const tokensOf = (text: string): string[] => withoutComment(text).split(/[\s,;]+/).filter(token => !isBlank(token));

/** Splits `word: clue`, `word - clue` or `word<TAB>clue` at the first separator. */
export function splitClue(text: string): {spelling: string; clue: string} | undefined {
	const trimmed = text.trim();
	const separator = /\t|:| [–—=-](?: |$)| -- |—|– /.exec(trimmed);
	if (!separator || trimmed.slice(0, separator.index).includes(' #')) {
		return undefined;
	}

	return {spelling: trimmed.slice(0, separator.index).trim(), clue: trimmed.slice(separator.index + separator[0].length)};
}
