// Small questions about a line or a cell.
import {tidy} from '../../text/escape.js';
import {isBlank} from '../decoding/decode.js';
import type {Row} from '../reading.js';

/** A spreadsheet may put a comment in quotes. Markdown's fence around a pasted list counts as one too. */
export const isComment = (text: string): boolean => /^\s*(?:"?#|```|\/\/)/.test(text);

export function withoutComment(text: string): string {
	const start = text.search(/\s#/);
	return start === -1 ? text : text.slice(0, start);
}

export const unquoted = (text: string): string => text.replace(/^["“]([^"“”]+)["”]$/, '$1');

/** A title without its label, its colon, or the quotes and empty cells that a spreadsheet puts around it. */
export const bare = (text: string): string =>
	unquoted(tidy(text.slice(0, 400)).replaceAll(/^[,;]+|[,;: ]+$/g, '')).replace(/^(?:title|topic) ?: ?/i, '');

export const tokensOf = (text: string, limit?: number): string[] =>
	withoutComment(text)
		.split(/[\s,;]+/, limit)
		.filter((token) => !isBlank(token));

/** Enough to tell a word from a phrase from a sentence: it counts no further than twelve. */
export const wordCount = (text: string): number => text.trim().split(/\s+/, 12).filter(Boolean).length;

export const hasCapital = (text: string): boolean => text !== text.toLowerCase();
export const isCapitals = (text: string): boolean => hasCapital(text) && text === text.toUpperCase();

export const filledCells = ({cells}: Row): string[] => cells.map((cell) => cell.trim()).filter(Boolean);

export const isWide = (row: Row): boolean => filledCells(row).length > 1;

export const columnOf = (rows: readonly Row[], place: number): string[] =>
	rows.map(({cells}) => cells[place]?.trim() ?? '').filter(Boolean);

/** Says of each text whether it is new. */
export function novelty(): (text: string) => boolean {
	const seen = new Set<string>();
	return (text) => seen.size < seen.add(text.toLowerCase()).size;
}

/** A row that comes again whole says nothing about which of its cells is the word. */
export function withoutCopies(rows: readonly Row[]): Row[] {
	const isNew = novelty();
	return rows.filter(({text, cells}) => cells.length < 2 || isNew(text));
}
