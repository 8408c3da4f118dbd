// Phone keyboards name no keys, and compose a word that they may still rewrite.
// So letters are read from the text of one field, by how it differs from what it was.
import type {Alphabet} from '../../../lists/entries/alphabet.js';
import type {Cursor} from './cursor.js';
import type {Game} from './game.js';
import {gridLetters, isOfAlphabet} from './letters.js';

/** Starts the field's text, since Backspace in an empty field sends nothing. */
const padding = ' ';

export class Typing {
	/** Each letter of the field, and where it went. */
	private typed: Array<{letter: string; cursor: Cursor}> = [];

	constructor(
		private readonly field: HTMLInputElement,
		private readonly game: Game,
		private readonly alphabet: Alphabet,
	) {
		this.reset();
	}

	get isUnderWay(): boolean {
		return this.typed.length > 0;
	}

	/** For when the cursor moves by other means. It ends a composition, too. */
	reset(): void {
		this.typed = [];
		this.field.value = padding;
		this.field.setSelectionRange(padding.length, padding.length);
	}

	/** Carries the field's change over to the grid. Returns whether its last letter is of the puzzle's alphabet. */
	read(): boolean {
		const {field, game, alphabet} = this;
		if (field.value === '' && !this.isUnderWay) {
			game.erase();
		}

		const all = gridLetters(field.value, alphabet);
		const letters = all.filter((letter) => isOfAlphabet(letter, alphabet));
		while (this.typed.some(({letter}, place) => letter !== letters[place])) {
			game.cursor = this.typed.pop()!.cursor;
			game.write('');
		}

		for (const letter of letters.slice(this.typed.length)) {
			this.typed.push({letter, cursor: game.cursor});
			game.type(letter);
		}

		if (field.value === '') {
			this.reset();
		}

		return all.length === 0 || isOfAlphabet(all.at(-1)!, alphabet);
	}
}
