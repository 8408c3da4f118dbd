// What stands above the list.
import {isBlank} from '../decode.js';
import {tidy} from '../text.js';
import {isUnderline} from './furniture.js';
import {hasCapital, most, separatorIn, tokensOf} from './lines.js';
import {isFullHeader, roleOf} from './names.js';
import type {Row} from './reading.js';

const mostTitleLines = 4;

/** How many rows on top are no part of the list. Unless `mayGuess`, only those that are plainly set apart count. */
export function titleLength(rows: readonly Row[], mayGuess: boolean): number {
	if (rows.length < 3) {
		return 0;
	}

	const [first, ...rest] = rows.slice(0, 400);
	const header = rows.slice(0, mostTitleLines + 1).findIndex(({text, isMarked}) => !isMarked && isFullHeader(text));
	const listStart = Math.max(header, firstMarked(rows), isUnderline(rest[0].text) ? 2 : 0);
	if (listStart > 0 || first.isMarked || header === 0) {
		return listStart;
	}

	const isSetApart = rest[0].followsGap && !rest[1].followsGap;
	if (
		!looksLikeTitle(
			first.text,
			rest.map(({text}) => text.slice(0, 400)),
			isSetApart,
			mayGuess,
		)
	) {
		return 0;
	}

	return namesWordColumn(rest[0].text) && hasCapital(rest[0].text) ? 2 : 1;
}

/** Where a numbered or bulleted list starts, if all its lines are marked. */
function firstMarked(rows: readonly Row[]): number {
	const start = rows.findIndex(({isMarked}) => isMarked);
	const list = rows.slice(start);
	const isNearTop = start <= mostTitleLines && list.length > Math.max(start, 1);
	return isNearTop && list.every(({isMarked}) => isMarked) ? start : 0;
}

/** A title differs from the lines below it: in shape, by a gap, or by its capitals. */
function looksLikeTitle(text: string, rest: readonly string[], isSetApart: boolean, mayGuess: boolean): boolean {
	const restAreWords = most(rest, (text) => isOneWord(text));
	const gap = separatorIn(text);
	const head = gap ? text.slice(0, gap.index).trim() : text.replaceAll('"', '').split(/[,;]/)[0];
	if (gap && isLabel(head, text.slice(gap.index + gap[0].length))) {
		return restAreWords || isSetApart || hasCapital(head);
	}

	if (gap ?? hasCells(text)) {
		const couldBeEntry = /^[\p{L}\p{M}'’ -]{2,24}$/u.test(head);
		return isSetApart && (restAreWords ? gap !== undefined || hasCapital(text) : !couldBeEntry);
	}

	return isOneWord(text)
		? mayGuess && isWordTitle(text, rest, isSetApart)
		: isPhraseTitle(text, rest, isSetApart, mayGuess);
}

function isWordTitle(text: string, rest: readonly string[], isSetApart: boolean): boolean {
	const isAboveClues = most(
		rest,
		(text) =>
			hasClue(text) ||
			text
				.split(/[,;]/)
				.slice(1)
				.some((cell) => tokensOf(cell).length > 1),
	);
	return hasCapital(text) && (isSetApart || isAboveClues || (namesWordColumn(text) && standsOut(text, rest)));
}

function isPhraseTitle(text: string, rest: readonly string[], isSetApart: boolean, mayGuess: boolean): boolean {
	const differsInShape = most(rest, (text) => isOneWord(text)) || most(rest, (text) => hasClue(text) || hasCells(text));
	return isSetApart ? differsInShape || standsOut(text, rest) : mayGuess && differsInShape && standsOut(text, rest);
}

/** `Week 3 words:` or `Title: Arctic life` */
const isLabel = (head: string, rest: string): boolean => rest === '' || /^(?:title|topic)$/i.test(head);
const standsOut = (text: string, rest: readonly string[]): boolean =>
	hasCapital(text) && !(isAllCapitals(text) && most(rest, (text) => isAllCapitals(text)));
const hasClue = (text: string): boolean => separatorIn(text) !== undefined || /\||\? \S/.test(text);
const hasCells = (text: string): boolean => text.split(/[,;|]|\? /).filter((cell) => !isBlank(cell)).length > 1;
const isOneWord = (text: string): boolean => tokensOf(text, 3).length === 1 && !text.includes('|');
const isAllCapitals = (text: string): boolean => text === text.toUpperCase();

export const namesWordColumn = (text: string): boolean => roleOf(bare(text)) === 'answer' && !bare(text).includes(' ');

/** A title without its label, its colon, or the quotes and empty cells that a spreadsheet puts around it. */
export function bare(text: string): string {
	const line = tidy(text.slice(0, 400));
	return line
		.replace(/[,;: ]+$/, '')
		.replace(/^"(.*)"$/, '$1')
		.replace(/^(?:title|topic) ?: ?/i, '');
}
