// The last stage: what was typed becomes words for the grid, held against rule 2.
import {shortestWord} from '../../crossword/layout.js';
import {longestWordIn} from '../../crossword/size.js';
import {largestGrid, mayLeaveOut, mostWords, type Liberties} from '../../run/task.js';
import {InputError, type Fault} from '../../errors/input-error.js';
import {counted, quoted} from '../../text/phrases.js';
import type {Notice} from '../notice.js';
import {tally} from '../rows/measures.js';
import {
	alphabetOf,
	gridWord,
	keepsAccents,
	lettersOf,
	scriptOf,
	strangerIn,
	unfitScriptIn,
	withoutArticle,
	type Alphabet,
	type LetterRules,
} from './alphabet.js';

export const largestPool = 10_000;
const fewestWords = 2;
const accented = /[\u00C0-\u02AF\u1E00-\u1EFF]/g;

/** A word or phrase as typed. */
export type Item = {readonly line: number; readonly spelling: string; readonly clue?: string};

/** `word` is what goes on the grid. An entry with a `fault` can never be placed, and is left out. */
export type Entry = Item & {readonly word: string; readonly fault?: string};

export type ListRules = Liberties & LetterRules;
export type Entries = {
	readonly entries: readonly Entry[];
	readonly alphabet: Alphabet;
	readonly notices: readonly Notice[];
};

export const aboutList = (message: string): Fault => ({subject: 'The list', message});

export class TooManyWordsError extends InputError {}

export function tooManyWords(rules: ListRules): TooManyWordsError {
	const [most, kind] = mayLeaveOut(rules) ? [largestPool.toLocaleString('en'), 'pool'] : [mostWords, 'list'];
	return new TooManyWordsError([aboutList(`has more than ${most} words, the most that a ${kind} may hold`)]);
}

/** Some of the entries can never be placed. */
export class FaultyEntriesError extends InputError {}

export const mostEntries = (rules: ListRules): number => (mayLeaveOut(rules) ? largestPool : mostWords);

/** The list as a search takes it. */
export const poolOf = (entries: readonly Entry[]): Array<string | undefined> =>
	entries.map(({word, fault}) => (fault ? undefined : word));

export const usableWordsOf = (entries: readonly Entry[]): string[] =>
	poolOf(entries).filter((word) => word !== undefined);

export function entriesOf(items: readonly Item[], rules: ListRules): Entries {
	refuseUnfitScript(items);
	if (items.length > mostEntries(rules)) {
		throw tooManyWords(rules);
	}

	const {entries, alphabet} = spell(items, rules);
	const faults = entries.flatMap(({line, fault}): Fault[] => (fault ? [{line, message: fault}] : []));
	const usable = entries.filter(({fault}) => !fault);
	if (usable.length < fewestWords || (faults.length > 0 && !mayLeaveOut(rules))) {
		const all = [...faults, ...tooFew(mayLeaveOut(rules) ? usable : entries)];
		throw faults.length > 0 ? new FaultyEntriesError(all) : new InputError(all);
	}

	const different = new Set(usable.map(({word}) => word)).size;
	if ((rules.pick ?? 0) > different) {
		const words = counted(different, 'different word');
		throw new InputError([aboutList(`has ${words} to draw from, so --pick takes at most ${different}`)]);
	}

	const leftOut = faults.map(({line, message}): Notice => ({line, kind: 'leftOut', message: `left out: ${message}`}));
	const spelling = [...describeLetters(usable, alphabet, rules), ...describeArticles(usable, rules)];
	return {entries, alphabet, notices: [...spelling, ...leftOut, ...repeats(usable, rules)]};
}

/** Each item's grid word and fault, with nothing refused. */
export function spell(items: readonly Item[], rules: ListRules): Omit<Entries, 'notices'> {
	const spellings = items.map(({spelling}) => spelling);
	const alphabet = alphabetOf(spellings, rules);
	const longest = longestWordIn(largestGrid(rules));
	const entries = items.map(({line, spelling, clue}): Entry => {
		const word = gridWord(spelling, alphabet);
		const fault = faultOf(spelling, word, alphabet, longest);
		return {line, spelling, word, ...(clue !== undefined && {clue}), ...(fault !== undefined && {fault})};
	});
	return {entries, alphabet};
}

/** Comes before every other fault, since no mending of those would help. */
export function refuseUnfitScript(items: readonly Item[]): void {
	const unfit = items.filter(({spelling}) => unfitScriptIn(spelling));
	if (unfit.length * 2 > items.length) {
		throw new InputError([{line: unfit[0].line, message: describeUnfit(unfit[0].spelling)}]);
	}
}

const describeUnfit = (spelling: string): string =>
	`${quoted(spelling)} is in ${unfitScriptIn(spelling)}; a grid takes one narrow letter a cell, from left to right`;

function faultOf(spelling: string, word: string, alphabet: Alphabet, longest: number): string | undefined {
	if (spelling === '') {
		return 'the place for the word is empty';
	}

	// Without its minus, a number is another number.
	const stranger = strangerIn(word, alphabet) ?? /^[–-](?=\d)/.exec(spelling)?.[0];
	if (stranger !== undefined) {
		const allowed =
			alphabet.script === 'Latin' && !keepsAccents(alphabet)
				? 'a word takes only the letters a–z'
				: `a word of this list takes only ${alphabet.script} letters`;
		const also = alphabet.hasDigits ? ' and digits' : '';
		return unfitScriptIn(spelling)
			? describeUnfit(spelling)
			: `${quoted(spelling)} has ${describe(stranger, alphabet)}; ${allowed}${also}`;
	}

	if (word.length < shortestWord) {
		return `${quoted(spelling)} has ${word.length === 0 ? 'no letters' : 'one letter'}; a word needs at least ${shortestWord}`;
	}

	return word.length > longest
		? `${quoted(spelling)} has ${word.length} letters; the grid takes at most ${longest}`
		: undefined;
}

function describe(character: string, {script}: Alphabet): string {
	if (/\p{N}/u.test(character)) {
		return 'a digit';
	}

	if (/\p{L}/u.test(character)) {
		return scriptOf(character) === script ? `the letter "${character}"` : `a letter of another script ("${character}")`;
	}

	return /\p{C}/u.test(character) ? 'a control character' : `the sign "${character}"`;
}

function describeArticles(entries: readonly Entry[], {articles}: ListRules): Fault[] {
	const having = entries.filter(({spelling}) => withoutArticle(spelling) !== spelling);
	if (articles !== undefined || having.length * 2 <= entries.length) {
		return [];
	}

	// A phrase such as `de nada` only looks as if it had one, so the example has the commonest.
	const articleOf = ({spelling}: Entry): string => spelling.slice(0, -withoutArticle(spelling).length).toLowerCase();
	const counts = tally(having.map((entry) => articleOf(entry)));
	const highest = Math.max(...counts.values());
	const example = quoted(having.find((entry) => counts.get(articleOf(entry)) === highest)!.spelling);
	return [{message: `most words have an article, as ${example} has; --articles drop leaves it off the grid`}];
}

function tooFew({length}: readonly Entry[]): Fault[] {
	const message =
		length === 0
			? 'is empty: it holds no words'
			: `has only ${counted(length, 'word')}; a crossword needs at least two words`;
	return length < fewestWords ? [aboutList(message)] : [];
}

function describeLetters(entries: readonly Entry[], alphabet: Alphabet, {letters}: ListRules): Fault[] {
	if (alphabet.script !== 'Latin') {
		const manner = alphabet.script === 'Greek' ? 'as typed, but with no accents and with σ for ς' : 'as typed';
		return [{message: `read in the ${alphabet.script} alphabet, ${manner}`}];
	}

	const foldedIn = ({spelling}: Entry): string[] =>
		(spelling.normalize('NFC').match(accented) ?? []).map((letter) => (letter === 'İ' ? letter : letter.toLowerCase()));
	const example = entries.find((entry) => foldedIn(entry).length > 0);
	if (!example || (letters ?? 'fold') !== 'fold') {
		return [];
	}

	const folded = [...new Set(entries.flatMap((entry) => foldedIn(entry)))];
	const changes = folded.map((letter) => `${letter} to ${lettersOf(letter, alphabet)}`).join(', ');
	const expansion = folded.some((letter) => 'äöü'.includes(letter)) ? ', and --letters expand writes ae, oe, ue' : '';
	const outcome = `${quoted(example.spelling)} is ${example.word}`;
	return [{message: `folded ${changes}, so ${outcome}; --letters keep keeps such letters${expansion}`}];
}

function repeats(entries: readonly Entry[], {pick}: ListRules): Notice[] {
	const firsts = new Map(entries.toReversed().map((entry) => [entry.word, entry]));
	const fate = pick === undefined ? 'will be placed again' : 'is drawn once at most';
	return entries
		.filter((entry) => firsts.get(entry.word) !== entry)
		.map(({line, spelling, word}) => ({
			line,
			kind: 'repeated',
			message: `${quoted(spelling)} is repeated from line ${firsts.get(word)!.line}, and ${fate}`,
		}));
}
