// What flash-card programs and Excel declare above a table, and the HTML in its cells.
import {withPlainSpaces} from '../decoding/decode.js';
import type {Table, TypedLine} from '../reading.js';
import libraries from '../libraries.cjs';

const settings = (comments: readonly TypedLine[], pattern: RegExp): string[] =>
	comments.slice(0, 20).flatMap(({text}) => pattern.exec(text)?.[1] ?? []);

export const declaredSeparator = (comments: readonly TypedLine[]): string | undefined =>
	settings(comments, /^(?:#separator:|"?sep=)(tab|comma|semicolon|space|pipe|colon|[^\w"])/i)[0];

/** Quizlet can put all its cards on one line: `lamb,baby sheep;hen,lays eggs`. Each card then counts as a line. */
export function withCardsOnLines(text: string): string {
	const line = text.trim().replace(/;$/, '');
	const cards = line.includes('\n') ? [] : line.split(';');
	const areCards = cards.length > 1 && line.includes(' ') && cards.every((card) => /^\S[^,\t]*[,\t]\S/.test(card));
	return areCards ? cards.join('\n') : text;
}

export function withAnki(table: Table, comments: readonly TypedLine[]): Table {
	const idle = settings(comments, /^#(?:guid|notetype|deck|tags) column:(\d+)/).map((number) => Number(number) - 1);
	const header = settings(comments, /^#columns:(.+)/)[0]?.split(/[\t,;|]/);
	// Older exports have no settings. A lone `<b>` may be what a clue is about, so it takes a closing tag or a break.
	const looksLikeHtml =
		table.form !== 'lines' && table.rows.some(({text}) => /<\/(?:b|i|u|div|span)>|\S<br ?\/?>|&nbsp;/.test(text));
	const isHtml = (settings(comments, /^#html:(\w+)/)[0] ?? String(looksLikeHtml)) === 'true';
	const rows = isHtml ? table.rows.map((row) => ({...row, cells: fieldsOf(row.cells)})) : table.rows;
	return {...table, idle, header, rows};
}

/** What a rendered card shows beside its field. */
const asides = /<(div|span) (?:class|id)="?(?:tags|comment)"?>.{0,500}?<\/\1>/gs;
const cloze = /{{c\d+::([^{}:]*)(?:::[^{}]*)?}}/g;

/** A card's back may repeat its front above a rule. A cloze deletion is the answer to its sentence. */
const fieldsOf = (cells: readonly string[]): string[] =>
	cells.flatMap((cell) => {
		const text = textOf(
			cell
				.split(/<hr id="?answer"?>/)
				.at(-1)!
				.replaceAll(asides, ''),
		);
		const [deletion] = text.matchAll(cloze);
		return deletion ? [deletion[1], text.replaceAll(cloze, '___')] : text;
	});

export function textOf(html: string): string {
	const text = html
		.replaceAll(/<\/?(?:br|div|p|li)\b[^<>]{0,500}>/gi, ' ')
		.replaceAll(/<[/!]?[a-z-][^<>]{0,2000}>|\[sound:[^[\]]{0,200}]/gi, '');
	return text.includes('&') ? withPlainSpaces(libraries.entities().decodeHTMLStrict(text)) : text;
}
