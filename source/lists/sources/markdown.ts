// Markdown's tables, and the text within its emphasis and links.
import type {Token, Tokens} from 'marked';
import {isTableRule} from '../furniture.js';
import type {Row, Skipped, Table, TypedLine} from '../reading.js';
import libraries from '../libraries.cjs';
import {textOf} from './anki.js';

/** Matching emphasis takes time by the square of the signs on a line. */
const mostSigns = 40;

export function withoutMarkdown(text: string): string {
	const hasMarkup = /(?:^|[\s|(])(?:\*{1,3}|_{1,2}|`)[^\s*_]|]\(/.test(text);
	if (!hasMarkup || text.split(/[*_`[<]/, mostSigns).length === mostSigns) {
		return text;
	}

	return plain(libraries.markdown().Lexer.lexInline(text));
}

const plain = (tokens: readonly Token[]): string => tokens.map((token) => plainToken(token)).join('');

function plainToken({type, tokens, text, raw}: Tokens.Generic): string {
	if (type === 'image') {
		return '';
	}

	return tokens && type !== 'del' ? plain(tokens) : type === 'codespan' ? String(text) : raw;
}

export function markdownTable(lines: readonly TypedLine[]): Table | undefined {
	const starts = [...lines.keys()].filter((place) => isTableRule(lines[place + 1]?.text ?? ''));
	const tables = starts.map((start, place) => {
		const run = lines.slice(start, starts[place + 1]);
		const end = run.findIndex(({text}) => !text.includes('|'));
		return rowsOf(end === -1 ? run : run.slice(0, end));
	});
	const table = tableAmong(tables, lines);
	return table && {...table, form: 'pipes', headerLine: table.rows[0].line, isBare: true};
}

function rowsOf(lines: readonly TypedLine[]): Row[] {
	const {Lexer} = libraries.markdown(); // eslint-disable-line @typescript-eslint/naming-convention
	const [token] = new Lexer().blockTokens(lines.map(({text}) => text).join('\n'));
	const {header, rows} = token?.type === 'table' ? (token as Tokens.Table) : {header: undefined, rows: []};
	return (header ? [header, ...rows] : []).map((cells, place) => ({
		...lines[place === 0 ? 0 : place + 1],
		cells: cells.map(({text}) => textOf(text)),
	}));
}

/** A document's longest table, with the others of its width. Whatever else it holds is skipped. */
export function tableAmong(tables: readonly Row[][], lines: readonly TypedLine[]): Omit<Table, 'form'> | undefined {
	const longest = tables
		.filter(({length}) => length > 1)
		.sort((a, b) => b.length - a.length)
		.at(0);
	if (!longest) {
		return undefined;
	}

	const widthOf = (rows: readonly Row[]): number | undefined => rows.at(-1)?.cells.length;
	const rows = tables.filter((table) => widthOf(table) === widthOf(longest)).flat();
	return {rows, skipped: skippedAround(rows, lines)};
}

export function skippedAround(rows: readonly Row[], lines: readonly TypedLine[]): Skipped[] {
	const used = new Set(rows.map(({line}) => line));
	return lines
		.filter(({line}) => !used.has(line))
		.map(({line, text}) => {
			const isTitle = line === lines[0].line && text.length < 60 && !/[|_\t]|\.\**$/.test(text);
			const kind = isTableRule(text) ? 'a table’s rule' : isTitle ? 'a title' : 'text outside the table';
			return {line, text: text.replaceAll(/\*\*|:$/g, ''), kind};
		});
}
