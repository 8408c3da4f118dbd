// Markdown's tables, and the text within its emphasis and links.
import type {Token, Tokens} from 'marked';
import {isTableRule} from '../rows/worksheet-lines.js';
import type {Row, Table, TypedLine} from '../reading.js';
import libraries from '../libraries.cjs';
import {textOf} from './anki.js';
import {mainTables, skippedAround} from './tables.js';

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
	const rows = mainTables(tables).flat();
	return rows[0] && {form: 'pipes', rows, skipped: skippedAround(rows, lines), headerLine: rows[0].line, isBare: true};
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
