// Where the solver is, and where each move leads.
import {isFull, type Grid, type Square, type Word} from './grid.js';

export type Cursor = {readonly word: Word; readonly square: Square};
export type Way = 1 | -1;

export const startOf = (word: Word): Cursor => ({word, square: word.squares[0]});

/** Along the word, stopping at its ends. */
export const along = ({word, square}: Cursor, way: Way): Cursor => ({
	word,
	square: word.squares[word.squares.indexOf(square) + way] ?? square,
});

export const turned = ({word, square}: Cursor): Cursor => ({
	word: square.words.find((other) => other !== word) ?? word,
	square,
});

const onto = (square: Square, isDown: boolean): Cursor => ({
	word: square.words.find((word) => word.isDown === isDown) ?? square.words[0],
	square,
});

/** A tap keeps to the word that the cursor is in. Elsewhere, a word that starts at the square comes first. */
export function tapped({word}: Cursor, square: Square): Cursor {
	const starting = square.words.filter(({squares}) => squares[0] === square);
	const isNewStart = starting.length === 1 && !square.words.includes(word);
	return isNewStart ? startOf(starting[0]) : onto(square, word.isDown);
}

/** An arrow across the word first turns, where it can. Otherwise it goes to the next square, over any gap. */
export function arrowed({squares}: Grid, cursor: Cursor, isDown: boolean, way: Way): Cursor {
	const turn = onto(cursor.square, isDown);
	if (turn.word !== cursor.word) {
		return turn;
	}

	const [moving, fixed] = isDown ? (['row', 'column'] as const) : (['column', 'row'] as const);
	const distanceTo = (square: Square): number => way * (square[moving] - cursor.square[moving]);
	const ahead = squares.filter((square) => square[fixed] === cursor.square[fixed] && distanceTo(square) > 0);
	const [nearest] = ahead.sort((a, b) => distanceTo(a) - distanceTo(b));
	return nearest ? onto(nearest, isDown) : cursor;
}

/** The next word that has an empty square, going round; or, in a full grid, just the next. */
export function nextToFill({words}: Grid, {word}: Cursor, way: Way): Cursor {
	const place = words.indexOf(word);
	const others = [...words.slice(place + 1), ...words.slice(0, place)];
	const inTurn = way === 1 ? others : others.reverse();
	return startOf(inTurn.find((other) => !isFull(other)) ?? inTurn[0]);
}
