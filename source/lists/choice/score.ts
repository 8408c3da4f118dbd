// How much a reading looks like a word list. This picks the reading, decides when to doubt it, and ranks the readings that are offered.
import {longestSide} from '../../crossword/size.js';
import {unfitScriptIn, withoutArticle, type LetterRules} from '../entries/alphabet.js';
import type {Body} from '../rows/entry-rows.js';
import {novelty, withoutCopies, wordCount} from '../rows/cell-text.js';
import {mean} from '../rows/measures.js';
import {isFunctionWord} from '../rows/labels.js';
import type {Found} from './words-and-clues.js';

/** Each from 0 to 1. */
export type Score = {
	/** Words can be placed, are short, differ from each other and are not function words. */
	readonly sense: number;
	/** That, with the odds of the form. */
	readonly confidence: number;
	/** That, with clues that are prose, differ and do not hold their word, and with few lines skipped. */
	readonly score: number;
};

/** Below this, words are nonsense, or a guess is too wild to go on with. */
export const leastSense = 0.5;

/** What a spelling of one part is worth, of two, and so on. */
const byLength = [1, 0.85, 0.7, 0.6, 0.5];
const repeatWorth = 0.2;
/** What a reading would lose by skipping every line, and by having no clue of any worth. */
const loss = {lines: 0.3, clues: 0.25};
const phonetic = /[\u0250-\u02B8\u02C8\u02CC\u02D0]/;

export function scoreOf(found: readonly Found[], {rows, skipped}: Body, odds: number, rules: LetterRules): Score {
	const [isNewAnswer, isNewClue] = [novelty(), novelty()];
	const telling = new Set(withoutCopies(rows).map(({line}) => line));
	const items = found.filter(({line}) => telling.has(line));
	const sense = mean(items.map((item) => answerWorth(item, rules) * (isNewAnswer(item.spelling) ? 1 : repeatWorth)));
	const clues = mean(items.map((item) => (item.clue && isNewClue(item.clue) ? clueWorth(item) : 0)));
	const lost = skipped.filter(({kind}) => kind === 'heading' || kind === 'furtherLine').length;
	const kept = 1 - (loss.lines * lost) / (lost + rows.length || 1);
	const wantsClues = items.some((item) => 'clue' in item);
	const clued = wantsClues ? 1 - loss.clues * (1 - clues) : 1;
	return {sense, confidence: sense * odds, score: sense * odds * kept * clued};
}

function answerWorth(item: Found, {digits}: LetterRules): number {
	const {spelling, rest} = item;
	const core = withoutArticle(spelling.slice(0, 100)).replaceAll(/^[¡¿]|[!?]+$/g, '');
	const letters = core.replaceAll(/['’ʼ‘\u2010-\u2013 -]/g, '');
	const isSpelled = /^[\p{L}\p{M}\p{N}]+$/u.test(letters) && !phonetic.test(letters) && !unfitScriptIn(letters);
	// A clue often starts with `a`, so that counts as a word.
	const words = wordCount(/^an? /i.test(spelling) ? spelling : core);
	const worth = worst([
		[!isSpelled || letters.length < 2 || letters.length > longestSide, 0],
		[!digits && /\p{N}/u.test(letters), /^\d/.test(letters) ? 0.6 : 0.75],
		[isFunctionWord(core) || letters.length === 2, 0.8],
		[words > 1 && spelling.endsWith('?'), 0.7],
		[!spelling.startsWith(core), 0.97],
		[rest, 0.92],
		// A clue that is missing may be in the word's cell.
		['clue' in item && !item.clue && (rest ?? words > 2), 0.5],
	]);
	return (byLength[words - 1] ?? 0.2) * worth;
}

function clueWorth({spelling, clue = ''}: Found): number {
	const text = clue.slice(0, 200).toLowerCase();
	// A number, link, file name, tag or pronunciation.
	const isCode = !/\p{L}/u.test(text) || /^(?:\S+[_./]\w+|\/.*\/)$/.test(text) || phonetic.test(text);
	// Without its ending, so that another form of the word counts too.
	const answer = withoutArticle(spelling).toLowerCase();
	const holdsAnswer = text.includes(answer.slice(0, Math.max(4, answer.length - 3)));
	const isProse = /^[^,;/]+ \S/.test(text);
	return worst([
		[isCode || isFunctionWord(text), 0.3],
		[holdsAnswer, 0.4],
		[!isProse, 0.85],
	]);
}

const worst = (flaws: ReadonlyArray<readonly [isThere: unknown, worth: number]>): number =>
	Math.min(...flaws.map(([isThere, worth]) => (isThere ? worth : 1)));
