// The grid in words, for a screen reader.
import {filled} from '../../template.js';
import type {PlayLabels} from '../data.js';
import type {Cursor} from './cursor.js';
import type {Square, Word} from './grid.js';

export const nameOf = ({number, isDown}: Word, labels: PlayLabels): string =>
	`${number} ${isDown ? labels.down : labels.across}`;

export const describeWord = (word: Word, labels: PlayLabels): string =>
	`${nameOf(word, labels)}: ${word.text} ${word.lengths ?? ''}`.trim();

export function describeContent({letter, state}: Square, labels: PlayLabels): string {
	const remark = {open: '', wrong: labels.wrong, revealed: labels.given, given: labels.given}[state];
	return `${letter || labels.empty} ${remark}`.trim();
}

export function describePlace({word, square}: Cursor, labels: PlayLabels): string {
	const position = filled(labels.position, word.squares.indexOf(square) + 1, word.squares.length);
	return `${position}, ${describeContent(square, labels)}`;
}
