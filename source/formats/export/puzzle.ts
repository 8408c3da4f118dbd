import {cellKey, outlineOf, type Direction} from '../../crossword/layout.js';
import {clueNumbers} from '../../crossword/numbering.js';
import {squaresOf} from '../../crossword/squares.js';
import type {Answer} from '../../run/outcome.js';
import {tidy} from '../text.js';
import {capitalOf, enumerationOf} from '../word-list/alphabet.js';
import type {Entries, Entry} from '../word-list/entries.js';

/** A cell that `isGiven` shows its letter on the empty grid. */
export type PuzzleCell = {readonly letter: string; readonly number?: number; readonly isGiven: boolean};

/** `enumeration` is the lengths of its parts, with a space or hyphen between them as it was typed: `3 3`, `6-2-3`. */
export type Clue = Entry & {readonly number: number; readonly direction: Direction; readonly enumeration: string};

/** A valid crossword as a solver meets it: cropped, numbered, and with its clues in order. */
export type Puzzle = {
	readonly title: string;
	readonly width: number;
	readonly height: number;
	readonly rows: ReadonlyArray<ReadonlyArray<PuzzleCell | undefined>>;
	readonly clues: readonly Clue[];
};

/** `given` holds cells by `cellKey`. */
export function puzzleOf(
	{layout, places}: Pick<Answer, 'layout' | 'places'>,
	{entries, alphabet}: Omit<Entries, 'notices'>,
	title = 'Crossword',
	given: readonly string[] = [],
): Puzzle {
	const {top, left, width, height} = outlineOf(layout);
	const squares = squaresOf(layout);
	const numbers = clueNumbers(layout);
	const numberAt = new Map(layout.map((placed, index) => [cellKey(placed), numbers[index]]));
	const rows = Array.from({length: height}, (_, row) =>
		Array.from({length: width}, (_, column) => {
			const key = cellKey({row: top + row, column: left + column});
			const letter = squares.get(key)?.occupants[0].letter;
			return letter === undefined
				? undefined
				: {letter: capitalOf(letter, alphabet), number: numberAt.get(key), isGiven: given.includes(key)};
		}),
	);
	const clues = places
		.map((place) => entries[place])
		.map((entry, index) => ({
			...entry,
			number: numbers[index],
			direction: layout[index].direction,
			enumeration: enumerationOf(entry.spelling, alphabet),
		}));
	return {
		title: tidy(title),
		width,
		height,
		rows,
		clues: clues.sort((a, b) => a.number - b.number),
	};
}

/** A word without a clue stands for itself, so that the puzzle can still be finished. */
export const clueText = ({clue, spelling}: Clue): string => clue ?? `Write in: ${spelling}`;
