// Proofs that a list has no crossword. Each one is sound; together they are not complete.
import {groupsOf} from './groups.js';
import {courseSize, longestWordIn, sizeLabel, type GridSize} from './size.js';

/** Why no crossword can hold these words, or nothing if no proof applies. */
export function proveImpossible(words: readonly string[], size = courseSize): string | undefined {
	const partners = words.map((word, index) =>
		[...words.keys()].filter((other) => other !== index && shareLetter(word, words[other])),
	);
	return (
		loners(words, partners) ??
		separateGroups(words, partners) ??
		proveNoRoom(words, size) ??
		overloadedCarriers(words, partners) ??
		tooFewCrossings(words)
	);
}

/** The proofs that go by the words' lengths alone, and so hold for any longer words too. */
export const proveNoRoom = (words: readonly string[], size: GridSize): string | undefined =>
	tooManyLetters(words, size) ?? tooManyLongWords(words, size);

/** Why not even two of these words can cross. Any two that can are a valid crossword. */
export function proveNoPair(words: readonly string[], {columns, rows}: GridSize): string | undefined {
	const fitsBothWays = (word: string): boolean => word.length <= Math.min(columns, rows);
	const hasPartner = (word: string, index: number): boolean =>
		words.some((second, other) => other !== index && shareLetter(word, second));
	const canCross = words.some((word, index) => fitsBothWays(word) && hasPartner(word, index));
	return canCross ? undefined : 'no two of the words can cross';
}

/**
The places of the words that shared letters link together, the largest group first.
It goes by letters, not by pairs, so that a large pool is quick.
*/
export function letterGroups(words: readonly string[]): number[][] {
	const letters = [...new Set(words.join(''))];
	const lettersWith = (letter: string): string[] => [
		...new Set(words.filter((word) => word.includes(letter)).join('')),
	];
	const links = letters.map((letter) => lettersWith(letter).map((other) => letters.indexOf(other)));
	const firstLetters = words.map((word) => letters.indexOf(word[0]));
	const groups = groupsOf(links).map((group) =>
		[...words.keys()].filter((index) => group.includes(firstLetters[index])),
	);
	return groups.sort((a, b) => b.length - a.length);
}

type Partners = ReadonlyArray<readonly number[]>;

const shareLetter = (a: string, b: string): boolean => [...a].some((letter) => b.includes(letter));

const quote = (words: readonly string[], indexes: readonly number[]): string =>
	indexes.map((index) => `"${words[index]}"`).join(', ');

function loners(words: readonly string[], partners: Partners): string | undefined {
	const alone = [...words.keys()].filter((index) => partners[index].length === 0);
	const verb = alone.length === 1 ? 'shares' : 'share';
	return alone.length > 0 ? `${quote(words, alone)} ${verb} no letter with any other word` : undefined;
}

function separateGroups(words: readonly string[], partners: Partners): string | undefined {
	const groups = groupsOf(partners).map((group) => `(${quote(words, group)})`);
	return groups.length > 1 ? `these groups share no letter with each other: ${groups.join(' and ')}` : undefined;
}

/**
A word of n letters makes n − 1 links between neighbouring cells. A 2×2 block is never full, so it holds
two links at most. Every link lies in two blocks, but for those along the edge, which lie in one.
*/
function tooManyLetters(words: readonly string[], size: GridSize): string | undefined {
	const blocks = (size.columns - 1) * (size.rows - 1);
	const edgeLinks = 2 * (size.columns - 1 + size.rows - 1);
	const room = blocks + edgeLinks / 2 + words.length;
	const letters = words.join('').length;
	return letters > room
		? `the list has ${letters} letters, and the ${sizeLabel(size)} grid can hold at most ${room} in ${words.length} words`
		: undefined;
}

/**
Two words longer than half a line fit neither in one line nor in neighbouring ones, so only every other line takes one.
*/
function tooManyLongWords(words: readonly string[], size: GridSize): string | undefined {
	const long = Math.ceil(longestWordIn(size) / 2) + 1;
	const roomAcross = long <= size.columns ? Math.ceil(size.rows / 2) : 0;
	const roomDown = long <= size.rows ? Math.ceil(size.columns / 2) : 0;
	const room = roomAcross + roomDown;
	const count = words.filter((word) => word.length >= long).length;
	return count > room
		? `the list has ${count} words of ${long} letters or more, and the grid can hold at most ${room} of those`
		: undefined;
}

const countOf = (letter: string, text: string): number => text.split(letter).length - 1;

/**
A word with only one letter that others share can be crossed once. Two such words that crossed each other
would be an island, so each needs a cell of its own in a word that can be crossed more often.
*/
function overloadedCarriers(words: readonly string[], partners: Partners): string | undefined {
	const isShared = (letter: string, index: number): boolean =>
		partners[index].some((other) => words[other].includes(letter));
	const shared = words.map((word, index) => [...word].filter((letter) => isShared(letter, index)).join(''));
	const onlyLetters = words.length > 2 ? shared.filter((letters) => letters.length === 1) : [];
	for (const letter of new Set(onlyLetters)) {
		const dependants = [...words.keys()].filter((index) => shared[index] === letter);
		const carriers = [...words.keys()].filter((index) => shared[index] !== letter && words[index].includes(letter));
		const room = countOf(letter, carriers.map((index) => words[index]).join(''));
		if (room < dependants.length) {
			const shortage =
				room === 0 ? 'no word can carry them' : `${quote(words, carriers)} can carry only ${room} of them`;
			return `${quote(words, dependants)} can each be crossed only at their "${letter}", and ${shortage}`;
		}
	}

	return undefined;
}

/** A crossing uses up the same letter in two different words, and joining n words takes n − 1 crossings. */
function tooFewCrossings(words: readonly string[]): string | undefined {
	let possible = 0;
	for (const letter of new Set(words.join(''))) {
		const total = countOf(letter, words.join(''));
		const mostInOneWord = Math.max(...words.map((word) => countOf(letter, word)));
		possible += Math.min(Math.floor(total / 2), total - mostInOneWord);
	}

	return possible < words.length - 1
		? `joining ${words.length} words takes ${words.length - 1} crossings, and their letters allow at most ${possible}`
		: undefined;
}
