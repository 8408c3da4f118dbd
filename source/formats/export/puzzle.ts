import {
	cellKey, outlineOf, type Direction, type Layout,
} from '../../crossword/layout.js';
import {clueNumbers} from '../../crossword/numbering.js';
import {squaresOf} from '../../crossword/squares.js';
import {tidy} from '../text.js';
import type {Entry} from '../word-list/index.js';
import {foldParts} from '../word-list/spelling.js';

export type PuzzleCell = {readonly letter: string; readonly number?: number};
export type Clue = Entry & {readonly number: number; readonly direction: Direction; readonly lengths: readonly number[]};

/** A valid crossword as a solver meets it: cropped, numbered, and with its clues in order. */
export type Puzzle = {
	readonly title: string;
	readonly width: number;
	readonly height: number;
	readonly rows: ReadonlyArray<ReadonlyArray<PuzzleCell | undefined>>;
	readonly clues: readonly Clue[];
};

export function puzzleOf(layout: Layout, entries: readonly Entry[], title = 'Crossword'): Puzzle {
	const {top, left, width, height} = outlineOf(layout);
	const squares = squaresOf(layout);
	const numbers = clueNumbers(layout);
	const numberAt = new Map(layout.map((placed, index) => [cellKey(placed), numbers[index]]));
	const rows = Array.from({length: height}, (_, row) => Array.from({length: width}, (_, column) => {
		const key = cellKey({row: top + row, column: left + column});
		const letter = squares.get(key)?.occupants[0].letter.toUpperCase();
		return letter === undefined ? undefined : {letter, number: numberAt.get(key)};
	}));
	const clues = entries.map((entry, index) => ({
		...entry, number: numbers[index], direction: layout[index].direction, lengths: foldParts(entry.spelling).map(part => part.length),
	}));
	return {
		title: tidy(title), width, height, rows, clues: clues.sort((a, b) => a.number - b.number),
	};
}

/** A word without a clue stands for itself, so that the puzzle can still be finished. */
export const clueText = ({clue, spelling}: Clue): string => clue ?? `Write in: ${spelling}`;
