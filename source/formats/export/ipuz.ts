import {across, down, type Direction} from '../../crossword/layout.js';
import {escapeText} from '../text.js';
import {clueText, type Puzzle} from './puzzle.js';

const block = '#';

/** Readers disagree on `date`, on `cells` and `label` in clues, and on `null` for unused cells, so none is used. */
export function formatIpuz({title, width, height, rows, clues}: Puzzle): string {
	// Clues and titles are HTML in this format.
	const cluesFor = (wanted: Direction): unknown[] =>
		clues
			.filter(({direction}) => direction === wanted)
			.map((clue) => ({number: clue.number, clue: escapeText(clueText(clue)), enumeration: clue.enumeration}));
	const document = {
		version: 'http://ipuz.org/v2',
		kind: ['http://ipuz.org/crossword#1'],
		title: escapeText(title),
		dimensions: {width, height},
		showenumerations: true,
		puzzle: rows.map((cells) => cells.map((cell) => (cell ? (cell.number ?? 0) : block))),
		solution: rows.map((cells) => cells.map((cell) => cell?.letter ?? block)),
		clues: {Across: cluesFor(across), Down: cluesFor(down)}, // eslint-disable-line @typescript-eslint/naming-convention
	};
	return `${JSON.stringify(document)}\n`;
}
