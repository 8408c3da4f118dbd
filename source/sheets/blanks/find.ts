// Finds the places where a clue holds its own word, or a part of a phrase.
import {lettersOf, withoutArticle, type Alphabet} from '../../lists/entries/alphabet.js';
import type {Language} from '../language.js';
import {formsOf} from './endings.js';
import {isFunctionWord} from './function-words.js';

/** A place in the clue. The word runs from `start` to `stemEnd`, and its ending from there to `end`. */
export type Mention = {readonly start: number; readonly stemEnd: number; readonly end: number};

/** A word of the clue. `gap` is the text between it and the word before. */
type Word = {readonly text: string; readonly letters: string; readonly start: number; readonly gap: string};

// Only the alphabets that a grid can hold, since Chinese or Thai text puts no space before an English word.
const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Georgian}\d₀-₉]`;
const invisible = String.raw`[\p{M}\u00AD\u200B-\u200D]`;
// `12.5` and `won't` are one word each, so they do not hold `12` or `won`.
const innerSign = String.raw`(?<=\d)[.,](?=\d)|(?<=n)['’](?=t\b)`;
const wordPattern = new RegExp(`${letter}(?:${letter}|${invisible}|${innerSign})*`, 'giu');

const hyphen = /^[\u2010\u2011-]$/;
const gapInPhrase = /^[\s\u2010-\u2013'‘’ʼ`´′-]+$/;

/** `ice cream` gives `icecream` away, but `is land` is just two words that happen to spell `island`. */
const shortestHalf = 3;

/** The grid's letters. People also write е for ё, and SS for ß. */
function comparable(text: string, alphabet: Alphabet): string {
	const letters = lettersOf(text, {...alphabet, dropsArticles: false});
	return letters
		.replaceAll(/\p{Cf}/gu, '')
		.replaceAll('ё', 'е')
		.replaceAll('ß', 'ss');
}

function wordsIn(text: string, alphabet: Alphabet): Word[] {
	let end = 0;
	return [...text.matchAll(wordPattern)].map(({0: word, index: start}) => {
		const gap = text.slice(end, start);
		end = start + word.length;
		return {text: word, letters: comparable(word, alphabet), start, gap};
	});
}

export class WordFinder {
	/** The parts of the word or phrase. One with an article is looked for without it too. */
	private readonly phrases: string[][];
	/** Each word of a phrase gives that much of it away, even apart from the others. */
	private readonly parts: string[];
	private readonly endings = new Map<string, Map<string, string>>();

	constructor(
		spelling: string,
		private readonly alphabet: Alphabet,
		private readonly language?: Language,
	) {
		const bare = withoutArticle(spelling);
		const spellings = alphabet.dropsArticles ? [bare] : [spelling, bare];
		this.phrases = spellings.map((text) => wordsIn(text, alphabet).map(({letters}) => letters));
		this.parts = this.phrases.at(-1)!.filter((letters) => !isFunctionWord(letters));
	}

	mentionsIn(clue: string): Mention[] {
		const words = wordsIn(clue, this.alphabet);
		// The clue may write it in one more part than the list does.
		const mostWords = this.phrases[0].length + 1;
		const mentions: Mention[] = [];
		for (const [place, {start}] of words.entries()) {
			const isTaken = start < (mentions.at(-1)?.end ?? 0);
			const ahead = words.slice(place, place + mostWords);
			const mention = isTaken ? undefined : (this.mentionAtStartOf(ahead) ?? this.mentionOfPart(ahead[0]));
			if (mention) {
				mentions.push(mention);
			}
		}

		return mentions;
	}

	private mentionAtStartOf(words: readonly Word[]): Mention | undefined {
		for (const [place, last] of words.entries()) {
			if (place > 0 && !gapInPhrase.test(last.gap)) {
				break;
			}

			const run = words.slice(0, place + 1);
			const endings = this.phrases.map((phrase) => this.wordByWord(run, phrase) ?? this.asOneWord(run, phrase));
			const ending = endings.find((found) => found !== undefined);
			if (ending !== undefined) {
				return this.mention(words[0], last, ending);
			}
		}

		return undefined;
	}

	private mentionOfPart(word: Word): Mention | undefined {
		const ending = this.parts.map((part) => this.endingOf(word.letters, part)).find((found) => found !== undefined);
		return ending === undefined ? undefined : this.mention(word, word, ending);
	}

	private mention({start}: Word, last: Word, ending: string): Mention {
		return {start, stemEnd: last.start + this.stemLength(last, ending), end: last.start + last.text.length};
	}

	/** Any word of a phrase may have an ending: `looked after`, `polar bears`. Returns the last one's. */
	private wordByWord(run: readonly Word[], phrase: readonly string[]): string | undefined {
		if (run.length !== phrase.length) {
			return undefined;
		}

		const endings = run.map(({letters}, place) => this.endingOf(letters, phrase[place]));
		return endings.includes(undefined) ? undefined : endings.at(-1);
	}

	/** The clue may divide the word in another way than the list: `e-mail` for `email`, or the reverse. */
	private asOneWord(run: readonly Word[], phrase: readonly string[]): string | undefined {
		const isHyphenated = run.slice(1).every(({gap}) => hyphen.test(gap));
		const hasLongHalves = run.every(({letters}) => letters.length >= shortestHalf);
		const joined = run.map(({letters}) => letters).join('');
		return isHyphenated || hasLongHalves ? this.endingOf(joined, phrase.join('')) : undefined;
	}

	/** `s` for `cats` and `cat`, an empty text for the word itself, and nothing for another word. */
	private endingOf(letters: string, word: string): string | undefined {
		if (!this.endings.has(word)) {
			// Of two forms that are spelled alike, the first counts.
			const forms = formsOf(word, this.alphabet, this.language).toReversed();
			const spelled = forms.map(({stem, ending}) => ({stem, ending: comparable(ending, this.alphabet)}));
			this.endings.set(word, new Map(spelled.map(({stem, ending}) => [stem + ending, ending])));
		}

		return this.endings.get(word)!.get(letters);
	}

	/** In characters as typed, which may be more or fewer than the grid's letters. */
	private stemLength({text}: Word, ending: string): number {
		let {length} = text;
		while (length > 0 && comparable(text.slice(length), this.alphabet).length < ending.length) {
			length--;
		}

		return length;
	}
}
