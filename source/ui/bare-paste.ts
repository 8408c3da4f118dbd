// Some terminals do not put a paste in brackets. It then differs from typing only by coming all at once.

/** Nobody types so many letters and Enter at once, or so many different letters. A held key gives only one. */
const lettersWithBreak = 3;
const differentLetters = 5;

/** How a script adds a word: `a` opens the line, so nothing after it can run as a command. */
const scriptedWord = /^a[^\r\n]*[\r\n]?$/;

export const isPlainText = (input: string): boolean => /^[\P{Cc}\t\r\n]+$/u.test(input);

export function looksPasted(text: string): boolean {
	const letters = text.match(/\p{L}/gu) ?? [];
	const isTooMuch = /[\r\n]/.test(text)
		? letters.length >= lettersWithBreak
		: new Set(letters).size >= differentLetters;
	return isTooMuch && !scriptedWord.test(text);
}
