// Decides which reader a list's lines need.
import type {Line} from '../decode.js';
import {readClueLines, readClueRows, readSpacedClues} from './clues.js';
import {headerColumns, isHeaderLine} from './header.js';
import type {LineForm, Reading} from './item.js';
import {hasContent, splitClue, withoutComment} from './lines.js';
import {findDelimiter, readRows, type Row} from './table.js';
import {
	ambiguous, doubtsAboutWords, readPhrases, readWords,
} from './words.js';

export function readItems(lines: readonly Line[], form: LineForm | undefined): Reading {
	const content = lines.filter(line => hasContent(line));
	if (form === 'words' || content.length === 0) {
		return readWords(content);
	}

	if (form === 'phrases') {
		return readPhrases(content);
	}

	const delimiter = findDelimiter(content);
	const rows = delimiter ? readRows(lines, delimiter) : [];
	if (form === 'clues') {
		return readAsClues(content, rows, delimiter);
	}

	if (delimiter === ',' && areSentences(rows)) {
		throw ambiguous(content[0]);
	}

	if (delimiter && holdsClues(rows, delimiter)) {
		return readClueRows(rows, delimiter);
	}

	if (content.length > 1 && content.some(({text}) => splitClue(delimiter === '\t' ? text.replaceAll('\t', ' ') : text)?.clue)) {
		return delimiter ? readClueRows(rows, delimiter) : readMixed(content);
	}

	// Rows come without the column that only numbers them.
	const wordLines = delimiter ? rows.map(({line, fields}) => ({line, text: fields.join(delimiter)})) : content;
	const notices = doubtsAboutWords(wordLines);
	return {...readWords(wordLines), notices};
}

/** Under `--lines clues` a separator counts only if most lines have it; otherwise the first space parts word from clue. */
function readAsClues(content: readonly Line[], rows: readonly Row[], delimiter: string | undefined): Reading {
	const mostlyShort = (heads: readonly string[]): boolean => heads.filter(head => head.trim().split(' ').length <= 2).length * 2 > content.length;
	if (delimiter && (delimiter === '\t' || hasHeader(rows) || mostlyShort(rows.map(({fields}) => fields[0])))) {
		return readClueRows(rows, delimiter);
	}

	return mostlyShort(content.flatMap(({text}) => splitClue(text)?.spelling ?? [])) ? readClueLines(content) : readSpacedClues(content);
}

/** One colon among sentences does not make the sentences phrases. */
function readMixed(content: readonly Line[]): Reading {
	const unseparated = content.filter(({text}) => !splitClue(text));
	if (unseparated.length * 2 >= content.length) {
		doubtsAboutWords(unseparated);
	}

	return readClueLines(content);
}

const hasHeader = (rows: readonly Row[]): boolean => headerColumns(rows[0]?.fields ?? []) !== undefined;

/** In `otter swims on its back, eats fish` the comma may be the clue's own. */
function areSentences(rows: readonly Row[]): boolean {
	return rows.length > 1 && !hasHeader(rows) && rows.filter(({fields}) => fields[0].trim().split(/ +/).length > 2).length * 2 > rows.length;
}

/** Tells `otter,Swims on its back` from `otter,badger,fox`. */
function holdsClues(rows: readonly Row[], delimiter: string): boolean {
	if (rows.length < 2) {
		return rows.length === 1 && isHeaderLine(rows[0].fields.join(delimiter));
	}

	const firsts = rows.map(({fields}) => fields[0].trim());
	const others = rows.flatMap(({fields}) => withoutComment(fields.slice(1).join('\0')).split('\0')).map(field => field.trim()).filter(Boolean);
	const prose = others.filter(field => /\s|[.?!]$/.test(field));
	const twoColumns = rows.every(({fields}) => fields.length <= 2);
	const setOffByCapitals = others.every(field => /^\p{Lu}/u.test(field)) && firsts.every(field => /^\p{Ll}/u.test(field));
	const proseInSecond = rows.filter(({fields}) => /\S\s+[^\s#]/.test(fields[1] ?? '')).length * 2 >= rows.length + (delimiter === '\t' ? 0 : 1);
	return hasHeader(rows)
		|| proseInSecond
		|| (twoColumns && others.length > 0 && (delimiter === '\t' || prose.length > 0 || setOffByCapitals));
}
