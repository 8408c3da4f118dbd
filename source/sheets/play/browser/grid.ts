// The squares and words of a puzzle, and what the solver has put in them.
import type {PlayPuzzle, PlayWord} from '../data.js';

export type Square = {
	readonly row: number;
	readonly column: number;
	readonly answer: string;
	readonly words: Word[];
	letter: string;
	/** It is `wrong` only once that has been checked. A letter that was given or revealed cannot be changed. */
	state: 'open' | 'wrong' | 'revealed' | 'given';
};

export type Word = PlayWord & {readonly squares: Square[]};

export type Grid = {
	readonly squares: readonly Square[];
	readonly words: readonly Word[];
	readonly solution: ReadonlyArray<readonly Square[]>;
};

export const isLocked = ({state}: Square): boolean => state === 'given' || state === 'revealed';
export const isRight = ({letter, answer}: Square): boolean => letter === answer;
export const isFull = ({squares}: Pick<Grid, 'squares'>): boolean => squares.every(({letter}) => letter !== '');

export function gridOf(puzzle: PlayPuzzle): Grid {
	const {width, given, solution} = puzzle;
	const squares = new Map<number, Square>();
	const emptySquare = (place: number, answer: string): Square => ({
		row: Math.floor(place / width),
		column: place % width,
		answer,
		words: [],
		...(given.includes(place) ? {letter: answer, state: 'given'} : {letter: '', state: 'open'}),
	});
	const words = puzzle.words.map((word): Word => ({...word, squares: []}));
	for (const word of words) {
		for (const [offset, answer] of [...word.answer].entries()) {
			const place = word.start + offset * (word.isDown ? width : 1);
			const square = squares.get(place) ?? emptySquare(place, answer);
			squares.set(place, square);
			square.words.push(word);
			word.squares.push(square);
		}
	}

	return {
		squares: [...squares.values()],
		words,
		solution: solution.map((places) => places.map((place) => squares.get(place)!)),
	};
}
