import type {Line} from '../decode.js';
import type {Fault} from '../input-error.js';
import {quoted, tidy} from '../text.js';
import {
	hasContent, isBlank, isMarked, splitClue, tokensOf, withoutMarkers,
} from './lines.js';
import {spell} from './entries.js';
import {columnRole, isHeaderLine} from './header.js';

type Titled = {readonly title?: string; readonly body: Line[]; readonly notices: Fault[]};

const mostTitleLines = 4;

/** Parts the list from what stands above it. With `guess` off, only a title that is plainly set apart counts. */
export function splitTitle(lines: readonly Line[], guess: boolean): Titled {
	const content = lines.filter(line => hasContent(line));
	const skipped = content.slice(0, titleLength(lines, content, guess));
	const named = skipped.filter(({text}) => !isUnderline(text));
	const titles = named.filter(({text}) => !isColumnName(text));
	return {
		title: titles.length > 0 ? bare(titles[0].text) : undefined,
		body: lines.slice(skipped.at(-1)?.line ?? 0),
		notices: skipped.length === 0 && guess
			? doubtAboutFirstWord(content)
			: named.map(({line, text}) => ({line, message: `skipped ${quoted(bare(text))} as a ${isColumnName(text) ? 'header' : 'title'}`})),
	};
}

function titleLength(lines: readonly Line[], content: readonly Line[], guess: boolean): number {
	if (content.length < 3) {
		return 0;
	}

	const top = content.slice(0, mostTitleLines + 1);
	const listStart = Math.max(
		top.findIndex(({text}) => isHeaderLine(text)),
		firstMarked(content),
		isUnderline(content[1].text) ? 2 : 0,
	);
	if (listStart > 0) {
		return listStart;
	}

	const [first, ...rest] = withoutMarkers(content);
	if (isMarked(content[0].text) || isHeaderLine(first.text)) {
		return 0;
	}

	const setApart = lines.slice(first.line, rest[0].line - 1).some(({text}) => isBlank(text))
		&& lines.slice(rest[0].line, rest[1].line - 1).every(({text}) => !isBlank(text));
	if (!looksLikeTitle(first.text, rest, setApart, guess)) {
		return 0;
	}

	return isColumnName(rest[0].text) && /\p{Lu}/u.test(rest[0].text) ? 2 : 1;
}

/** Where a numbered or bulleted list starts, if all its lines are marked. */
function firstMarked(content: readonly Line[]): number {
	const start = content.findIndex(({text}) => isMarked(text));
	const list = content.slice(start);
	return start <= mostTitleLines && list.length > start && list.length > 1 && list.every(({text}) => isMarked(text)) ? start : 0;
}

function looksLikeTitle(text: string, rest: readonly Line[], setApart: boolean, guess: boolean): boolean {
	const restArePlain = most(rest, isOneToken);
	const clued = splitClue(text);
	if (clued && (clued.clue.trim() === '' || /^(?:title|topic)$/i.test(clued.spelling))) {
		return restArePlain || setApart || hasCapital(clued.spelling);
	}

	// A line with the same shape as the others is one of them.
	if (clued ?? hasCells(text)) {
		const isEntry = !spell([{line: 1, spelling: clued?.spelling ?? text.replaceAll('"', '').split(/[,;]/)[0]}], {}).entries[0].fault;
		return setApart && (restArePlain ? Boolean(clued) || hasCapital(text) : !isEntry);
	}

	return isOneToken(text) ? guess && isOneWordTitle(text, rest, setApart) : isPhraseTitle(text, rest, setApart, guess);
}

function isOneWordTitle(text: string, rest: readonly Line[], setApart: boolean): boolean {
	const aboveClues = most(rest, text => splitClue(text) !== undefined || text.split(/[,;]/).some((cell, column) => column > 0 && tokensOf(cell).length > 1));
	return hasCapital(text) && (setApart || aboveClues || (isColumnName(text) && standsOut(text, rest)));
}

function isPhraseTitle(text: string, rest: readonly Line[], setApart: boolean, guess: boolean): boolean {
	const unlikeTheRest = most(rest, isOneToken) || most(rest, text => splitClue(text) !== undefined || hasCells(text));
	return setApart ? unlikeTheRest || standsOut(text, rest) : guess && unlikeTheRest && standsOut(text, rest);
}

/** A lone first word is kept, since losing a word is the worse mistake; but it may have been meant as a heading. */
function doubtAboutFirstWord([first, ...rest]: readonly Line[]): Fault[] {
	const doubtful = rest.length > 0 && isOneToken(first.text) && !isMarked(first.text)
		&& (isColumnName(first.text) || (hasCapital(first.text) && rest.every(({text}) => !hasCapital(text))));
	return doubtful ? [{line: first.line, message: `read ${quoted(bare(first.text))} as a word; if it is a heading, start its line with #`}] : [];
}

const most = (lines: readonly Line[], test: (text: string) => boolean): boolean => lines.filter(({text}) => test(text)).length * 2 > lines.length;
const standsOut = (text: string, rest: readonly Line[]): boolean => hasCapital(text) && !(isAllCapitals(text) && most(rest, isAllCapitals));
const hasCells = (text: string): boolean => text.split(/[,;]/).filter(cell => !isBlank(cell)).length > 1;
const isOneToken = (text: string): boolean => tokensOf(text).length === 1;
const isColumnName = (text: string): boolean => columnRole(bare(text)) === 'word';
const isUnderline = (text: string): boolean => /^[=_*~-]{3,}$/.test(text.trim());
const hasCapital = (text: string): boolean => text !== text.toLowerCase();
const isAllCapitals = (text: string): boolean => text === text.toUpperCase();

/** A title without its label, its colon, or the quotes and empty cells that a spreadsheet puts around it. */
function bare(text: string): string {
	const line = tidy(text);
	const end = [...line].findLastIndex(character => !',;: '.includes(character)) + 1;
	return [...line].slice(0, end).join('').replace(/^"(.*)"$/, '$1').replace(/^(?:title|topic) ?: ?/i, '');
}
