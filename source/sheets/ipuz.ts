import {across, down, type Direction} from '../crossword/layout.js';
import {escapeText} from '../text/escape.js';
import {clueText, type Puzzle, type PuzzleCell} from './puzzle.js';

const block = '#';

/** Readers disagree on `date`, on `cells` and `label` in clues, and on `null` for unused cells, so none is used. */
export function formatIpuz({title, language, width, height, rows, clues}: Puzzle, isBlank = false): string {
	// Clues and titles are HTML in this format.
	const cluesFor = (wanted: Direction): unknown[] =>
		clues
			.filter(({direction}) => direction === wanted)
			.map((clue) => ({
				number: clue.number,
				clue: escapeText(clueText(clue, language)),
				enumeration: clue.enumeration,
			}));
	// A 0 means an empty cell, in the solution too, unless the file names another sign for that.
	const hasZero = !isBlank && rows.flat().some((cell) => cell?.letter === '0');
	const empty = hasZero ? '' : undefined;
	const labelOf = ({number, mark}: PuzzleCell): unknown => {
		const cell = number ?? empty ?? 0;
		// eslint-disable-next-line @typescript-eslint/naming-convention
		return mark ? {cell, style: {shapebg: 'circle', mark: {BR: String(mark)}}} : cell;
	};

	const document = {
		version: 'http://ipuz.org/v2',
		kind: ['http://ipuz.org/crossword#1'],
		title: escapeText(title),
		dimensions: {width, height},
		showenumerations: true,
		empty,
		puzzle: rows.map((cells) => cells.map((cell) => (cell ? labelOf(cell) : block))),
		solution: isBlank ? undefined : rows.map((cells) => cells.map((cell) => cell?.letter ?? block)),
		// The format requires these two names, in every language.
		clues: {Across: cluesFor(across), Down: cluesFor(down)}, // eslint-disable-line @typescript-eslint/naming-convention
	};
	return `${JSON.stringify(document)}\n`;
}
