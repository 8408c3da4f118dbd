import {cellKey, outlineOf, type Cell, type Direction} from '../crossword/layout.js';
import {clueNumbers} from '../crossword/numbering.js';
import {squaresOf} from '../crossword/squares.js';
import type {Answer} from '../run/answer.js';
import {tidy} from '../text/escape.js';
import {capitalOf, enumerationOf} from '../lists/entries/alphabet.js';
import type {Entries, Entry} from '../lists/entries/index.js';
import {blankedClue, type Blanked} from './blanks/index.js';
import {labelsOf, type Language} from './language.js';
import {filled} from './template.js';

export type PuzzleCell = {
	readonly letter: string;
	readonly number?: number;
	/** It shows its letter on the empty grid. */
	readonly isGiven: boolean;
	/** Its place in the solution word, from 1. */
	readonly mark?: number;
};

export type Clue = Entry & {
	readonly number: number;
	readonly direction: Direction;
	readonly start: Cell;
	/** The lengths of its parts, with a space or hyphen between them as it was typed: `3 3`, `6-2-3`. */
	readonly enumeration: string;
	/** Printed in place of a clue that holds its own word. */
	readonly blanked?: Blanked;
};

/** A valid crossword as a solver meets it: cropped, numbered, and with its clues in order. */
export type Puzzle = {
	readonly title: string;
	/** Without one, the title is the language's word for a crossword. */
	readonly hasOwnTitle: boolean;
	readonly language?: Language;
	readonly width: number;
	readonly height: number;
	readonly rows: ReadonlyArray<ReadonlyArray<PuzzleCell | undefined>>;
	readonly clues: readonly Clue[];
	/** The boxes for each word of the solution word, if there is one. */
	readonly solution: ReadonlyArray<readonly PuzzleCell[]>;
};

/** Cells are named by `cellKey`. */
type Extras = {
	readonly language?: Language;
	readonly given?: readonly string[];
	readonly solution?: ReadonlyArray<readonly string[]>;
};

export function puzzleOf(
	{layout, places}: Pick<Answer, 'layout' | 'places'>,
	{entries, alphabet}: Omit<Entries, 'notices'>,
	title?: string,
	{language, given = [], solution = []}: Extras = {},
): Puzzle {
	const {top, left, width, height} = outlineOf(layout);
	const squares = squaresOf(layout);
	const numbers = clueNumbers(layout);
	const numberAt = new Map(layout.map((placed, index) => [cellKey(placed), numbers[index]]));
	const markAt = new Map(solution.flat().map((key, place) => [key, place + 1]));
	const boxAt = (key: string): PuzzleCell => ({
		letter: capitalOf(squares.get(key)!.occupants[0].letter, alphabet),
		isGiven: given.includes(key),
		mark: markAt.get(key),
	});
	const rows = Array.from({length: height}, (_, row) =>
		Array.from({length: width}, (_, column) => {
			const key = cellKey({row: top + row, column: left + column});
			return squares.has(key) ? {...boxAt(key), number: numberAt.get(key)} : undefined;
		}),
	);
	const clues = layout.map(({row, column, direction}, index): Clue => {
		const entry = entries[places[index]];
		const start = {row: row - top, column: column - left};
		const enumeration = enumerationOf(entry.spelling, alphabet);
		const blanked = blankedClue(entry, alphabet, language);
		return {...entry, number: numbers[index], direction, start, enumeration, blanked};
	});
	return {
		title: tidy(title ?? labelsOf(language).crossword),
		hasOwnTitle: title !== undefined,
		language,
		width,
		height,
		rows,
		clues: clues.sort((a, b) => a.number - b.number),
		solution: solution.map((keys) => keys.map((key) => boxAt(key))),
	};
}

export const isFillIn = (clues: ReadonlyArray<Pick<Clue, 'clue'>>): boolean => !clues.some(({clue}) => clue);

/** The clue as every format prints it. A word without a clue is given, so that the puzzle can still be finished. */
export const clueText = ({blanked, clue, spelling}: Clue, language?: Language): string =>
	blanked?.text ?? clue ?? filled(labelsOf(language).writeIn, spelling);
