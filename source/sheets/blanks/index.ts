// A clue must not give its own word away: `kettle: Put the kettle on` is printed as `Put the ____ on`.
import {capitalOf, withoutArticle, type Alphabet} from '../../lists/entries/alphabet.js';
import type {Entry} from '../../lists/entries/index.js';
import {labelsOf, type Language} from '../language.js';
import {filled} from '../template.js';
import {WordFinder, type Mention} from './find.js';

/** Always this long, since the clue's lengths count the letters. */
const blank = '____';

/** A dictionary's labels and numbers do not help anyone to find the word: `3. ____ (n.)`, `____ [C]`. */
const wordClass = String.raw`\b(?:[Nn]oun|[Vv]erb|[Aa]dj(?:ective)?|[Aa]dv(?:erb)?|prep|pl|sg|[fmnv])\b`;
const countability = String.raw`\[[CU][ ,/CU]*]`;
const labels = new RegExp(String.raw`[([](?:${wordClass}[\s.,/]*)+[)\]]|${wordClass}\.|${countability}`, 'g');
const numbering = /^\d+[.)]\s/;

/** What is printed for a clue that holds its word. It is an anagram if the clue held nothing else. */
export type Blanked = {readonly text: string; readonly isAnagram: boolean};

export function blankedClue(entry: Entry, alphabet: Alphabet, language?: Language): Blanked | undefined {
	const {clue = '', spelling, word} = entry;
	const mentions = new WordFinder(spelling, alphabet, language).mentionsIn(clue);
	if (mentions.length === 0) {
		return undefined;
	}

	const unlabelled = withBlanks(clue, mentions, 'end').replace(numbering, '').replaceAll(labels, '');
	const rest = withoutArticle(unlabelled.trim());
	const saysSomething = /[^\p{P}\s]/u.test(rest);
	return saysSomething
		? {text: withBlanks(clue, mentions, 'stemEnd'), isAnagram: false}
		: {text: filled(labelsOf(language).anagram, anagramOf(word, alphabet)), isAnagram: true};
}

function withBlanks(clue: string, mentions: readonly Mention[], upTo: 'stemEnd' | 'end'): string {
	let text = clue;
	for (const mention of mentions.toReversed()) {
		text = text.slice(0, mention.start) + blank + text.slice(mention[upTo]);
	}

	return text;
}

/** The letters in alphabetical order, or backwards for a word such as `almost` that is in that order already. */
function anagramOf(word: string, alphabet: Alphabet): string {
	const sorted = [...word].sort();
	const letters = sorted.join('') === word ? sorted.toReversed() : sorted;
	return letters.map((letter) => capitalOf(letter, alphabet)).join(' ');
}
