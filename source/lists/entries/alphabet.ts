// Which letters a list puts on the grid, and how a spelling becomes them.

/** What `--letters` can do with accented Latin letters. */
export const letterModes = ['fold', 'keep', 'expand'] as const;
type LetterMode = (typeof letterModes)[number];

/** The scripts that run left to right with one narrow letter a cell. */
const scripts = ['Latin', 'Cyrillic', 'Greek', 'Armenian', 'Georgian'] as const;
type Script = (typeof scripts)[number];

export type Alphabet = {
	readonly script: Script;
	readonly mode: LetterMode;
	/** Turkish pairs I with ı, and İ with i. */
	readonly isTurkish: boolean;
	readonly hasDigits?: boolean;
	readonly dropsArticles?: boolean;
};

export type LetterRules = {
	readonly letters?: LetterMode;
	readonly digits?: boolean;
	readonly articles?: 'keep' | 'drop';
};

export const courseAlphabet: Alphabet = {script: 'Latin', mode: 'fold', isTurkish: false};

const patterns = new Map(scripts.map((script) => [script, new RegExp(String.raw`\p{Script=${script}}`, 'gu')]));

type Swaps = Readonly<Record<string, string>>;

// Latin letters that Unicode does not take apart into a base letter and an accent.
const spelledOut: Swaps = {ß: 'ss', æ: 'ae', œ: 'oe', ĳ: 'ij', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ħ: 'h', ı: 'i'};
const umlauts: Swaps = {ä: 'ae', ö: 'oe', ü: 'ue'};
const finalSigma: Swaps = {ς: 'σ'};

// Only ligatures, full-width letters and the digits of H₂O are unpacked: a blanket NFKD would make letters of ™ and №.
const lookalikes = /[₀-₉\uFB00-\uFB06\uFF21-\uFF3A\uFF41-\uFF5A]/g;
const apostrophes = /['‘’ʼ`´′]/g;
const accents = /[\u0300-\u036F]/g;
const wordBreaks = /[ \u2010-\u2013-]+/;

const article =
	/^(?:(?:the|an?|to|der|die|das|eine?|el|l[aeo]s?|un[aeo]?|il|gli|de|het|een|os?|uma?|en|ett|att) +|l['’] ?)(?=\S{2})/i;

export const withoutArticle = (spelling: string): string => spelling.replace(article, '');

export const isAscii = (text: string): boolean => !/[\u0080-\uFFFF]/.test(text);

/** The script of most of the letters decides, so that a lone stranger among them is the fault. */
export function alphabetOf(
	spellings: readonly string[],
	{letters: mode = 'fold', digits, articles}: LetterRules,
): Alphabet {
	const text = spellings.join(' ').normalize('NFC');
	const counts = isAscii(text) ? [0] : scripts.map((script) => text.match(patterns.get(script)!)?.length ?? 0);
	// Romanian was long typed with ş too.
	const isTurkish = mode === 'keep' && (/[ıİğĞ]/.test(text) || (/ş/i.test(text) && !/[ăţț]/i.test(text)));
	const script = scripts[counts.indexOf(Math.max(...counts))];
	return {script, mode, isTurkish, hasDigits: digits, dropsArticles: articles === 'drop'};
}

export const keepsAccents = ({script, mode}: Alphabet): boolean =>
	script === 'Latin' ? mode === 'keep' : script !== 'Greek';

const swapped = (text: string, swaps: Swaps): string =>
	text.replaceAll(/[\u0080-\uFFFF]/g, (character) => swaps[character] ?? character);

/** The grid's letters, with the spaces and hyphens still between them. */
export function lettersOf(spelling: string, alphabet: Alphabet): string {
	const typed = (alphabet.dropsArticles ? withoutArticle(spelling) : spelling)
		.replaceAll(/^[¡¿]|[!?]{1,3}$/g, '')
		.replaceAll(lookalikes, (character) => character.normalize('NFKD'))
		.replaceAll(apostrophes, '')
		.normalize('NFC');
	const small = alphabet.isTurkish ? typed.toLocaleLowerCase('tr') : typed.toLowerCase();
	if (keepsAccents(alphabet)) {
		// An accent that is left over, such as a Russian stress mark, makes no letter of its own.
		return small.replaceAll(accents, '');
	}

	const bare = (alphabet.mode === 'expand' ? swapped(small, umlauts) : small).normalize('NFD').replaceAll(accents, '');
	return swapped(bare, alphabet.script === 'Greek' ? finalSigma : spelledOut);
}

const partsOf = (spelling: string, alphabet: Alphabet): string[] =>
	lettersOf(spelling, alphabet).split(wordBreaks).filter(Boolean);

export const gridWord = (spelling: string, alphabet: Alphabet): string => partsOf(spelling, alphabet).join('');

/** The length of each part of a phrase: `Jack-o’-lantern pie` gives `4-1-7 3`. */
export function enumerationOf(spelling: string, alphabet: Alphabet): string {
	const breaks =
		lettersOf(spelling, alphabet)
			.replace(/^[^\p{L}\d]+/u, '')
			.match(new RegExp(wordBreaks, 'g')) ?? [];
	return partsOf(spelling, alphabet)
		.map(({length}, place) => (place === 0 ? '' : breaks[place - 1].trim() === '' ? ' ' : '-') + String(length))
		.join('');
}

/** The first character of a grid word that its alphabet lacks. */
export function strangerIn(word: string, {script, mode, hasDigits}: Alphabet): string | undefined {
	const letters = hasDigits ? word.replaceAll(/\d/g, '') : word;
	if (script === 'Latin' && mode !== 'keep') {
		return /[^a-z]/u.exec(letters)?.[0];
	}

	// A letter must be one UTF-16 unit, because words are measured and indexed as strings.
	return [...letters].find(
		(letter) => letter.length > 1 || !/\p{Ll}/u.test(letter) || letter.search(patterns.get(script)!) < 0,
	);
}

export const scriptOf = (letter: string): string | undefined =>
	scripts.find((script) => letter.search(patterns.get(script)!) >= 0);

/** One capital for one letter, so that it still fits its cell. */
export function capitalOf(letter: string, {isTurkish, script}: Alphabet): string {
	const capital = isTurkish ? letter.toLocaleUpperCase('tr') : letter.replace('ß', 'ẞ').toUpperCase();
	return capital.length === 1 && script !== 'Georgian' ? capital : letter;
}

const unfitScripts: ReadonlyArray<readonly [string, RegExp]> = [
	['a right-to-left script', /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/],
	[
		'a script of wide characters, which take two cells',
		/[\u1100-\u11FF\u3040-\u31FF\u3400-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\u{20000}-\u{323AF}]/u,
	],
	['a script whose letters join', /[\u0900-\u109F\u1780-\u18AF]/],
];

/** The kind of script in a text that no grid of ours can hold, if there is one. */
export const unfitScriptIn = (text: string): string | undefined =>
	unfitScripts.find(([, pattern]) => pattern.test(text))?.[0];
