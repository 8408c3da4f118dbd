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

/** A row that comes again whole says nothing about which of its cells is the answer. */
export function withoutCopies(rows: readonly Row[]): Row[] {
	const isNew = novelty();
	return rows.filter(({text, cells}) => cells.length < 2 || isNew(text));
}

export const mean = (numbers: readonly number[]): number =>
	numbers.reduce((sum, number) => sum + number, 0) / (numbers.length || 1);

export const share = <Thing>(things: readonly Thing[], test: (thing: Thing) => unknown): number =>
	mean(things.map((thing) => (test(thing) ? 1 : 0)));

export const most = <Thing>(things: readonly Thing[], test: (thing: Thing) => unknown): boolean =>
	share(things, test) > 0.5;

/** Whether numbers count rows, perhaps with gaps as a crossword's do. */
export function countsUp(numbers: readonly number[]): boolean {
	const steps = numbers.slice(1).map((number, place) => number - numbers[place]);
	return share(steps, (step) => step > 0 && step < 7) >= 0.5;
}

export function once<Value>(make: () => Value): () => Value {
	let made: Value | undefined;
	return () => {
		made ??= make();
		return made;
	};
}
