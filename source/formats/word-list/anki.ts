// Flash-card exports: `#name:value` lines on top, and HTML in the cells.
import type {Line} from '../decode.js';
import type {Table} from './reading.js';

const entities: Record<string, string> = {
	nbsp: ' ',
	amp: '&',
	lt: '<',
	gt: '>',
	quot: '"',
	apos: "'",
};

export function withAnki(table: Table, comments: readonly Line[]): Table {
	const setting = (name: string): string[] =>
		comments.flatMap(({text}) => new RegExp(`^#${name}:(\\w+)`).exec(text)?.[1] ?? []);
	const idle = setting('(?:guid|notetype|deck|tags) column').map((number) => Number(number) - 1);
	// Older exports have no settings. A lone `<b>` may be what a clue is about, so it takes a closing tag or a break.
	const looksLikeHtml =
		table.form === 'tabs' && table.rows.some(({text}) => /<\/(?:b|i|u|div|span)>|\S<br ?\/?>|&nbsp;/.test(text));
	const isHtml = (setting('html')[0] ?? String(looksLikeHtml)) === 'true';
	return {
		...table,
		idle,
		rows: isHtml ? table.rows.map((row) => ({...row, cells: row.cells.map((cell) => textOf(cell))})) : table.rows,
	};
}

function textOf(html: string): string {
	return html
		.replaceAll(/<\/?(?:br|div|p|li)\b[^<>]{0,500}>/gi, ' ')
		.replaceAll(/<\/?[a-z][^<>]{0,500}>|\[sound:[^[\]]{0,200}]/gi, '')
		.replaceAll(/&(?:#(\d{1,5}|x[\da-f]{1,4})|([a-z]{2,4}));/gi, (entity, code?: string, name?: string) => {
			const named = Object.hasOwn(entities, name ?? '') ? entities[name!] : entity;
			return code ? String.fromCodePoint(Number(`0${code}`)) : named;
		})
		.trim();
}
