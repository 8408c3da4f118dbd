import type {Entry} from '../lists/entries/index.js';
import {filled} from './template.js';
import {translations, type Labels} from './translations.js';

export type Language = keyof typeof translations;
export const languages = Object.keys(translations).sort() as Language[];

export const labelsOf = (language: Language = 'en'): Labels => translations[language];

/** `5 letters`, with the ending that the number takes. */
export function countedLetters(count: number, language: Language = 'en'): string {
	const {letters} = labelsOf(language);
	return filled(letters[new Intl.PluralRules(language).select(count)] ?? letters.other, count);
}

/** As a dictionary of the language has them, which needs their accents. With no language, by the grid's letters. */
export function alphabetical<Word extends Entry>(words: readonly Word[], language?: Language): Word[] {
	const {compare} = new Intl.Collator(language ?? 'en', {ignorePunctuation: true});
	const key = language ? 'spelling' : 'word';
	return words.toSorted((a, b) => compare(a[key], b[key]));
}
