import {gridSize, shortestWord} from '../../crossword/layout.js';
import {quoted} from '../text.js';

// Latin letters that Unicode does not take apart into a base letter and an accent.
const spelledOut = new Map(Object.entries({
	ß: 'ss', æ: 'ae', œ: 'oe', ĳ: 'ij', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ħ: 'h', ı: 'i',
}));

// Only ligatures and full-width letters are unpacked: a blanket NFKD would make letters of ™ and №.
const lookalikes = /[\uFB00-\uFB06\uFF21-\uFF3A\uFF41-\uFF5A]/g;
const apostrophes = /['‘’ʼ`´′]/g;
const wordBreaks = /[ \u2010-\u2013-]+/;

/** The grid letters of each part of a phrase: `Jack-o’-lantern` gives jack, o, lantern. */
export function foldParts(spelling: string): string[] {
	return spelling
		.replaceAll(lookalikes, character => character.normalize('NFKD'))
		.replaceAll(apostrophes, '')
		.toLowerCase()
		.normalize('NFD')
		.replaceAll(/[\u0300-\u036F]/g, '')
		.replaceAll(/\P{ASCII}/gu, character => spelledOut.get(character) ?? character)
		.split(wordBreaks)
		.filter(Boolean);
}

export const fold = (spelling: string): string => foldParts(spelling).join('');

/** Why this cannot be a word of the crossword (rule 2), if it cannot. */
export function spellingFault(spelling: string): string | undefined {
	if (spelling === '') {
		return 'the place for the word is empty';
	}

	const word = fold(spelling);
	const [foreign] = /[^a-z]/u.exec(word) ?? [];
	if (foreign !== undefined) {
		return `${quoted(spelling)} has ${describe(foreign)}; a word takes only the letters a–z`;
	}

	if (word.length < shortestWord) {
		return `${quoted(spelling)} has ${word.length === 0 ? 'no letters' : 'one letter'}; a word needs at least ${shortestWord}`;
	}

	return word.length > gridSize ? `${quoted(spelling)} has ${word.length} letters; the grid takes at most ${gridSize}` : undefined;
}

function describe(character: string): string {
	if (/\p{N}/u.test(character)) {
		return 'a digit';
	}

	if (/\p{L}/u.test(character)) {
		return `a letter of another script ("${character}")`;
	}

	return /\p{C}/u.test(character) ? 'a control character' : `the sign "${character}"`;
}
