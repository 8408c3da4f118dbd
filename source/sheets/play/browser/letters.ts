import {capitalOf, lettersOf, scriptOf, type Alphabet} from '../../../lists/entries/alphabet.js';

/** What a text puts in the squares, by the rules that made the grid: `é` may be `E`, and `ä` may be `AE`. */
export function gridLetters(text: string, alphabet: Alphabet): string[] {
	const letters = lettersOf(text, alphabet).match(/[\p{Ll}\p{Lo}\d]/gu) ?? [];
	return letters.map((letter) => capitalOf(letter, alphabet));
}

/** A Latin C in a Russian grid would look right and be wrong. */
export const isOfAlphabet = (letter: string, {script}: Alphabet): boolean =>
	/\d/.test(letter) || scriptOf(letter) === script;
