// Proofs that a list has no crossword. Each one is sound; together they are not complete.
import {groupsOf} from './groups.js';
import {gridSize} from './layout.js';

/** Why no crossword can hold these words, or nothing if no proof applies. */
export function proveImpossible(words: readonly string[]): string | undefined {
	const partners = words.map((word, index) => [...words.keys()].filter(other => other !== index && shareLetter(word, words[other])));
	return loners(words, partners) ?? separateGroups(words, partners) ?? tooManyLetters(words) ?? tooManyLongWords(words) ?? overloadedWord(words, partners);
}

type Partners = ReadonlyArray<readonly number[]>;

const shareLetter = (a: string, b: string): boolean => [...a].some(letter => b.includes(letter));

const quote = (words: readonly string[], indexes: readonly number[]): string => indexes.map(index => `"${words[index]}"`).join(', ');

function loners(words: readonly string[], partners: Partners): string | undefined {
	const alone = [...words.keys()].filter(index => partners[index].length === 0);
	return alone.length > 0 ? `${quote(words, alone)} ${alone.length === 1 ? 'shares' : 'share'} no letter with any other word` : undefined;
}

function separateGroups(words: readonly string[], partners: Partners): string | undefined {
	const groups = groupsOf(partners);
	return groups.length > 1 ? `these groups share no letter with each other: ${groups.map(group => `(${quote(words, group)})`).join(' and ')}` : undefined;
}

/**
A word of n letters makes n − 1 links between neighbouring cells. A 2×2 block is never full, so it holds
two links at most. Every link lies in two blocks, but for those along the edge, which lie in one.
*/
function tooManyLetters(words: readonly string[]): string | undefined {
	const blocks = (gridSize - 1) ** 2;
	const edgeLinks = 4 * (gridSize - 1);
	const room = blocks + (edgeLinks / 2) + words.length;
	const letters = words.join('').length;
	return letters > room ? `the list has ${letters} letters, and the ${gridSize}×${gridSize} grid can hold at most ${room} in ${words.length} words` : undefined;
}

/** Two words longer than half a line fit neither in one line nor in neighbouring ones, so only every other line takes one. */
function tooManyLongWords(words: readonly string[]): string | undefined {
	const long = (gridSize / 2) + 1;
	const count = words.filter(word => word.length >= long).length;
	return count > gridSize ? `the list has ${count} words of ${long} letters or more, and the grid can hold at most ${gridSize} of those` : undefined;
}

function overloadedWord(words: readonly string[], partners: Partners): string | undefined {
	for (const [index, carrier] of words.entries()) {
		const dependants = partners[index].filter(other => partners[other].length === 1);
		const room = mostCarried(carrier, dependants.map(other => words[other]));
		if (room < dependants.length) {
			return `${quote(words, dependants)} can cross only "${carrier}", which has letters for at most ${room} of them`;
		}
	}

	return undefined;
}

/** How many of the words can each have a matching letter of the carrier to itself: a largest bipartite matching. */
function mostCarried(carrier: string, words: readonly string[]): number {
	const holders = new Map<number, string>();
	const seat = (word: string, tried: Set<number>): boolean => [...carrier].some((letter, position) => {
		if (tried.has(position) || !word.includes(letter)) {
			return false;
		}

		tried.add(position);
		const holder = holders.get(position);
		if (holder !== undefined && !seat(holder, tried)) {
			return false;
		}

		holders.set(position, word);
		return true;
	});
	return words.filter(word => seat(word, new Set())).length;
}
