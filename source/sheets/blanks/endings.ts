// The short endings that a word can take, by language. All text here is in small letters.
// The lists are model-written, and no native speaker has checked them.
import type {Alphabet} from '../../lists/entries/alphabet.js';
import type {Language} from '../language.js';

/** A word with an ending: `babies` has the stem `bab` and the ending `ies`. */
export type Form = {readonly stem: string; readonly ending: string};

const formsFrom = (stem: string, endings: string): Form[] => endings.split(' ').map((ending) => ({stem, ending}));

/** Common English words that only look like a shorter word with an ending: a corner has nothing to do with corn. */
const lookalikes = new Set(
	`apply archer banner beer bitter brother butter center corner counter digest dinner drawer early
	earnest earring evening feed flower forest hammer herring honest interest ladder letter litter liver
	manner master matter meter modest mother news number offer only pepper pier pudding rubber seed
	shoulder shower summer supper sweater tier tower using weed wicked`.split(/\s+/),
);

/** It follows the rules of spelling, so `hated` is no form of `hat`, and `cares` is no form of `car`. */
function englishForms(word: string): Form[] {
	if (word.length < 3) {
		// Most such words are the start of others: `be` of `bed`, and `hi` of `his`.
		return formsFrom(word, /[ox]$/.test(word) ? 'es ing' : 'ing');
	}

	const allButLast = word.slice(0, -1);
	const beforeVowel = 'ed ing er ers est';
	const mayDouble = /(?:[^aeiou]|qu)[aeiou][^aeiouwxy]$/.test(word);
	const mustDouble = mayDouble && /^[^aeiou]*[aeiou].$/.test(word);
	const rules: Array<[boolean, Form[]]> = [
		[!word.endsWith('s'), formsFrom(word, 's')],
		[true, formsFrom(word, 'ly')],
		[/(?:[osxz]|[cs]h)$/.test(word), formsFrom(word, 'es')],
		[!mustDouble, formsFrom(word, beforeVowel)],
		[mayDouble, formsFrom(word + word.at(-1), beforeVowel)],
		[word.endsWith('e'), formsFrom(word, 'd r rs st')],
		[/[aeiouy].*[^e]e$/.test(word), formsFrom(allButLast, 'ing')],
		[/[^aeiou]y$/.test(word), formsFrom(allButLast, 'ies ied ier iest ily')],
		[/fe?$/.test(word), formsFrom(word.replace(/fe?$/, ''), 'ves')],
	];
	const forms = rules.flatMap(([applies, some]) => (applies ? some : []));
	return forms.filter(({stem, ending}) => !lookalikes.has(stem + ending));
}

/** An ending is added to the word, or takes the place of the part that `replaced` matches. */
type Inflection = {readonly endings: string; readonly replaced?: RegExp};

const cyrillic: Inflection = {
	endings: 'а я у ю е и ы і ї ой ей ом ем ов ев ам ям ах ях ами ями ою ею ів ые ие ая ое ую ого ых л ла ли ет ит ют',
	replaced: /(?:[аяоеьй]|[ыиоі]й|т[ьи])$/,
};
const greek: Inflection = {endings: 'σ α ασ ε εσ η ησ ι ια ο οι ου ουσ ων ει ουν τα', replaced: /(?:[αηο]σ?|[ιω])$/};

/** The commonest endings only: plurals, cases and a few forms of verbs. */
const inflections: Partial<Record<Language, Inflection>> = {
	de: {endings: 'e en n er ern es em t st te', replaced: /en$/},
	es: {endings: 'es a as an o os ado ando', replaced: /(?:o|[aei]r)$/},
	fr: {endings: 'e es x ent ez ons', replaced: /er$/},
	it: {endings: 'a e i o ato', replaced: /(?:[aeo]|[aei]re)$/},
	nl: {endings: 'e en n je jes t', replaced: /en$/},
	pl: {endings: 'a e i u y ą ę em ie om ów ami ach', replaced: /[aeoy]$/},
	pt: {endings: 'es a as am o os ado ando', replaced: /(?:o|[aei]r)$/},
	sv: {endings: 'a n t en et ar er or na arna erna orna', replaced: /[ae]$/},
	tr: {endings: 'a e ı i u ü da de ta te dan den ın in un ün ya ye yı yi lar ler ları leri'},
};

/** A shorter stem with an ending is too often another word. */
const shortestStem = 3;

function inflectedForms(word: string, {endings, replaced}: Inflection): Form[] {
	const stems = replaced ? [word, word.replace(replaced, '')] : [word];
	return stems.filter(({length}) => length >= shortestStem).flatMap((stem) => formsFrom(stem, endings));
}

/**
The word itself comes first. English endings count in every language, since a sheet with German labels may teach English.
*/
export function formsOf(word: string, {script}: Alphabet, language: Language = 'en'): Form[] {
	const inflection = script === 'Cyrillic' ? cyrillic : script === 'Greek' ? greek : inflections[language];
	return [{stem: word, ending: ''}, ...englishForms(word), ...(inflection ? inflectedForms(word, inflection) : [])];
}
