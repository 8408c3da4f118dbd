// What is on a worksheet. The HTML page and the PDF both draw this, and the play page takes its clues from it.
import {across, down} from '../crossword/layout.js';
import {alphabetical, countedLetters, labelsOf} from './language.js';
import type {ExportOptions} from './options.js';
import {clueText, isFillIn, type Clue, type Puzzle} from './puzzle.js';
import {filled} from './template.js';

export type Item = {readonly number?: number; readonly text: string; readonly lengths?: string};
export type Section = {readonly heading: string; readonly items: readonly Item[]};

/** One puzzle or one key. Each starts a new sheet of paper. */
export type Page = {
	/** Tells the copies of a class set apart. */
	readonly label?: string;
	readonly isKey: boolean;
	readonly puzzle: Puzzle;
	/** Across and Down, or nothing for a fill-in. */
	readonly sides: readonly Section[];
	readonly bank?: {readonly heading: string; readonly groups: readonly Section[]};
};

/** In points: the least size of any text but the numbers in the grid. */
export const largePrintSize = 16;

export const nameLineOf = ({puzzle}: Page): string => `${labelsOf(puzzle.language).name} ${'_'.repeat(24)}`;

/** `dress` escapes or isolates the title alone, since that is the user's text. */
export function headingOf({puzzle, isKey}: Page, dress = (title: string) => title): string {
	const title = dress(puzzle.title);
	return isKey ? filled(labelsOf(puzzle.language).key, title) : title;
}

/** All the puzzles, and then all their keys, so that the keys can be kept back. */
export function pagesOf(puzzles: readonly Puzzle[], {wordBank, copies, key}: ExportOptions = {}): Page[] {
	const headers = puzzles.map((puzzle, place) => ({
		puzzle,
		label: copies === undefined ? undefined : filled(labelsOf(puzzle.language).version, place + 1),
	}));
	const sheets = headers.map(({puzzle, label}): Page => ({
		puzzle: isFillIn(puzzle.clues) ? withoutNumbers(puzzle) : puzzle,
		label,
		isKey: false,
		sides: isFillIn(puzzle.clues) ? [] : sidesOf(puzzle, (clue) => clueItem(clue, puzzle)),
		bank: isFillIn(puzzle.clues) || wordBank ? bankOf(puzzle) : undefined,
	}));
	const keys = headers.map(({puzzle, label}): Page => ({
		puzzle,
		label,
		isKey: true,
		sides: sidesOf(puzzle, (clue) => wordItem(clue)),
	}));
	return [...(key === 'only' ? [] : sheets), ...(key === 'none' ? [] : keys)];
}

/** A fill-in has no clues that would refer to numbers. Its key keeps them, since the key lists the words by number. */
const withoutNumbers = (puzzle: Puzzle): Puzzle => ({
	...puzzle,
	rows: puzzle.rows.map((cells) => cells.map((cell) => cell && {...cell, number: undefined})),
});

const wordItem = ({spelling}: Clue): Item => ({text: spelling});

export const clueItem = (clue: Clue, {language}: Puzzle): Item => ({
	text: clueText(clue, language),
	lengths: `(${clue.enumeration.replaceAll(' ', ', ')})`,
});

function sidesOf({clues, language}: Puzzle, describe: (clue: Clue) => Item): Section[] {
	const labels = labelsOf(language);
	return [across, down].map((wanted) => ({
		heading: wanted === across ? labels.across : labels.down,
		items: clues
			.filter(({direction}) => direction === wanted)
			.map((clue) => ({number: clue.number, ...describe(clue)})),
	}));
}

/** A fill-in is solved by length, so its words are grouped by length. Beside clues, that would make it too easy. */
function bankOf({clues, language}: Puzzle): Page['bank'] {
	const labels = labelsOf(language);
	const sorted = alphabetical(clues, language);
	if (!isFillIn(clues)) {
		return {heading: labels.wordBank, groups: [{heading: '', items: sorted.map((clue) => wordItem(clue))}]};
	}

	const lengths = [...new Set(clues.map(({word}) => word.length))].sort((a, b) => a - b);
	return {
		heading: labels.fillIn,
		groups: lengths.map((length) => ({
			heading: countedLetters(length, language),
			items: sorted.filter(({word}) => word.length === length).map((clue) => wordItem(clue)),
		})),
	};
}
