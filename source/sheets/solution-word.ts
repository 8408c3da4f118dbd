// A word or phrase that marked cells of the grid spell.
import {cellKey, cellsOf, type Layout} from '../crossword/layout.js';
import {squaresOf} from '../crossword/squares.js';
import {Random} from '../evolution/random.js';
import {listed, quoted} from '../text/phrases.js';
import {capitalOf, lettersOf, type Alphabet} from '../lists/entries/alphabet.js';

/** The grid's letters for each of its words. Punctuation gets no box, and no rule for entries leaves a word out. */
export const solutionParts = (text: string, {script, mode, isTurkish}: Alphabet): string[] =>
	lettersOf(text, {script, mode, isTurkish}).match(/[\p{L}\p{N}]+/gu) ?? [];

/** The cells that hold a letter and are not among `printed`, by `cellKey`. */
const cellsWith = (letter: string, layout: Layout, printed: readonly string[]): string[] =>
	[...squaresOf(layout)]
		.filter(([key, {occupants}]) => occupants[0].letter === letter && !printed.includes(key))
		.map(([key]) => key);

/** A letter that the solution word needs more often than it is to be had. */
export type Lack = {
	readonly capital: string;
	readonly needed: number;
	readonly free: number;
	readonly isPrinted: boolean;
};

function lacksOf(
	text: string,
	alphabet: Alphabet,
	supplyOf: (letter: string) => Pick<Lack, 'free' | 'isPrinted'>,
): Lack[] {
	const letters = [...solutionParts(text, alphabet).join('')];
	const wants = [...new Set(letters)].map((letter) => ({
		capital: capitalOf(letter, alphabet),
		needed: letters.filter((other) => other === letter).length,
		...supplyOf(letter),
	}));
	return wants.filter(({free, needed}) => free < needed);
}

export const lacksInGrid = (layout: Layout, text: string, alphabet: Alphabet, printed: readonly string[]): Lack[] =>
	lacksOf(text, alphabet, (letter) => {
		const free = cellsWith(letter, layout, printed).length;
		return {free, isPrinted: cellsWith(letter, layout, []).length > free};
	});

/** What every grid of these words must lack. */
export function lacksInWords(words: readonly string[], text: string, alphabet: Alphabet): Lack[] {
	const letters = [...words.join('')];
	return lacksOf(text, alphabet, (letter) => ({
		free: letters.filter((other) => other === letter).length,
		isPrinted: false,
	}));
}

/** Such as `has no "Z" and only 1 of the 2 "O" for the solution word "Zoo"`. */
export function describeLacks(lacks: readonly Lack[], text: string): string {
	const parts = lacks.map(({capital, needed, free, isPrinted}) => {
		const name = `"${capital}"${isPrinted ? ' besides its starter letters' : ''}`;
		return free === 0 ? `no ${name}` : `only ${free} of the ${needed} ${name}`;
	});
	return `has ${listed(parts)} for the solution word ${quoted(text)}`;
}

/** A cell for each letter, by `cellKey`, from the words that have given fewest. The grid must lack none. */
export function solutionCells(layout: Layout, letters: string, printed: readonly string[], seed: number): string[] {
	const random = new Random(seed);
	const words = layout.map((placed) => cellsOf(placed).map((cell) => cellKey(cell)));
	const wordsAt = (cell: string): string[][] => words.filter((cells) => cells.includes(cell));
	const chosen: string[] = [];
	const marksBeside = (cell: string): number =>
		wordsAt(cell)
			.flat()
			.filter((other) => chosen.includes(other)).length;
	// A crossing uses up two words, and a first cell has a number already.
	const clutterAt = (cell: string): number => wordsAt(cell).reduce((sum, [first]) => sum + (first === cell ? 3 : 2), 0);

	const wants = [...letters].map((letter, place) => ({
		place,
		cells: random.shuffled(cellsWith(letter, layout, printed)),
	}));
	// Rare letters choose first, while their few words are still free.
	for (const {place, cells} of wants.sort((a, b) => a.cells.length - b.cells.length)) {
		const open = cells.filter((cell) => !chosen.includes(cell));
		chosen[place] = open.sort((a, b) => marksBeside(a) - marksBeside(b) || clutterAt(a) - clutterAt(b))[0];
	}

	return chosen;
}
