// What may stand between the cells of a line, by the names that `--separator` takes.
import {unquoted, withoutComment} from '../rows/cell-text.js';
import {mostColumns, type FormName, type Row, type TypedLine} from '../reading.js';

export type Separator = {
	readonly name: string;
	readonly gap: RegExp;
	/** How likely it is to part columns, where most lines have it. */
	readonly odds: number;
	readonly sign?: string;
	/** For those that a CSV file may have, where quotes protect a cell. */
	readonly form?: FormName;
};

export const outsideBrackets = (...gaps: RegExp[]): RegExp =>
	new RegExp(String.raw`(?:${gaps.map(({source}) => source).join('|')})(?![^()]{0,40}\))`);

const colon = /(?<=\?) (?:Answer|A):|(?<!\d):+(?!\/\/)|:(?![\d/])/;
// After a comma, a dash starts an ending: `die Zange, -n`.
const dash = /—|(?<!,)\s(?:-{1,5}\s|[–-]$|[–-](?!>)\s{0,9}(?=\S))|(?<=[^\s-])-{2,5}(?=[^-])|(?<=[^\s¨-])[–-] /;
const sign = /<?[=-]{1,2}>|=+|[→↔]|\s~\s/;

/** Any of the marks that people type between a word and its clue. */
export const mark = outsideBrackets(/\t+(?:[–-] )?/, sign, colon, dash);

/** Of two that read a file alike, the earlier is named. */
export const separators: readonly Separator[] = [
	{name: 'tab', gap: /\t/, odds: 1, sign: '\t', form: 'tabs'},
	{name: 'semicolon', gap: /;/, odds: 1, sign: ';', form: 'semicolons'},
	{name: 'comma', gap: /,/, odds: 0.99, sign: ',', form: 'commas'},
	{name: 'pipe', gap: /(?<!\\)\|+/, odds: 1, sign: '|'},
	{name: 'colon', gap: outsideBrackets(colon), odds: 0.97, sign: ':'},
	{name: 'dash', gap: outsideBrackets(dash), odds: 0.97, sign: '-'},
	{name: 'mixed', gap: mark, odds: 0.96},
	{name: 'spaces', gap: /(?<=\S)(?: {2,}| ?\.{3,} ?)(?=\S)/, odds: 0.85},
	{name: 'slash', gap: /(?<![:/]) ?\/+ ?/, odds: 0.85},
	{name: 'question', gap: /(?<=\?) (?! *[–—=:-])/, odds: 0.95},
	{name: 'brackets', gap: / \((?![\d, -]+\)|(?:noun|verb|adj\w*|adv\w*|\w{1,2})\.?\))(?=[^()]{1,200}\)$)/, odds: 0.9},
	{name: 'phonetics', gap: / \[[^[\]]{1,60}] (?![\s:=(–—-])/, odds: 0.94},
	{name: 'hyphen', gap: /(?<=^[^\s–-]{2,30})[–-](?=[^\s-]+ \S)/, odds: 0.85},
	{name: 'space', gap: /(?<=^\S{1,100})\s/, odds: 0.45, sign: ' '},
];

/** By its name or its sign. Any other text parts cells just as it is. */
export function separatorCalled(text: string): Separator {
	const gap = new RegExp(text.replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`));
	return separators.find(({name, sign}) => name === text.toLowerCase() || sign === text) ?? {name: text, gap, odds: 1};
}

export function split(line: TypedLine, gap: RegExp): Row {
	const text = line.text.replace(/^\|(.*?)\|?$/, '$1');
	// A line that lacks the list's own gap may have a usual one. Inside a clue, # is text.
	const found = [gap, mark].find((one) => one.test(withoutComment(text)));
	if (!found) {
		return {...line, cells: [withoutComment(text)]};
	}

	const parts = text.split(new RegExp(`(${found.source})`), 2 * mostColumns);
	const cells = parts.filter((_, place) => place % 2 === 0);
	const rest = text.slice(parts.slice(0, 2 * cells.length - 2).join('').length);
	const last = parts[1] === ' (' ? rest.slice(0, -1) : unquoted(rest.trimEnd());
	return {...line, cells: cells.with(-1, last), glue: (place) => parts[2 * place - 1]};
}
