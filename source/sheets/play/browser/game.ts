// What a solver can do. It knows nothing of the page.
import {along, startOf, type Cursor} from './cursor.js';
import {isLocked, isRight, type Grid, type Square} from './grid.js';

export type Scope = 'letter' | 'word' | 'everything';

export class Game {
	cursor: Cursor;

	constructor(readonly grid: Grid) {
		this.cursor = startOf(grid.words[0]);
	}

	get isSolved(): boolean {
		return this.grid.squares.every((square) => isRight(square));
	}

	/** Filled squares are typed over, not skipped, so that a word can always be typed whole. */
	type(letter: string): void {
		this.write(letter);
		this.cursor = along(this.cursor, 1);
	}

	/** Empties the square, or the one before it if there is nothing to take from this one. */
	erase(): void {
		const {square} = this.cursor;
		if (square.letter === '' || isLocked(square)) {
			this.cursor = along(this.cursor, -1);
		}

		this.write('');
	}

	write(letter: string): void {
		const {square} = this.cursor;
		if (!isLocked(square) && square.letter !== letter) {
			square.letter = letter;
			square.state = 'open';
		}
	}

	/** Whether some word of the grid reads so. */
	holds(letters: readonly string[]): boolean {
		return this.grid.words.some(({squares}) => squares.map(({letter}) => letter).join('') === letters.join(''));
	}

	/** Whether the current word could be made to read so. The solver's own letters may be written over. */
	fits(letters: readonly string[]): boolean {
		const {squares} = this.cursor.word;
		const isInTheWay = (square: Square, place: number): boolean => isLocked(square) && square.letter !== letters[place];
		return squares.length === letters.length && !squares.some((square, place) => isInTheWay(square, place));
	}

	writeWord(letters: readonly string[]): void {
		this.cursor = startOf(this.cursor.word);
		for (const letter of letters) {
			this.type(letter);
		}
	}

	/** Marks the wrong letters, and returns how many there are. */
	check(scope: Scope): number {
		const wrong = this.unsolvedIn(scope).filter(({letter}) => letter !== '');
		for (const square of wrong) {
			square.state = 'wrong';
		}

		return wrong.length;
	}

	reveal(scope: Scope): void {
		for (const square of this.unsolvedIn(scope)) {
			square.letter = square.answer;
			square.state = 'revealed';
		}
	}

	restart(): void {
		for (const square of this.grid.squares.filter(({state}) => state !== 'given')) {
			square.letter = '';
			square.state = 'open';
		}

		this.cursor = startOf(this.grid.words[0]);
	}

	private unsolvedIn(scope: Scope): Square[] {
		const {square, word} = this.cursor;
		const squares = {letter: [square], word: word.squares, everything: this.grid.squares}[scope];
		return squares.filter((square) => !isRight(square));
	}
}
