// Reads an individual's birth record, for those who want to know. The search itself never does.
import {asJoined, isStray, shifted, type Gene} from '../evolution/board/gene.js';
import {straysOf, type Birth, type Individual} from '../evolution/individual.js';

/** Who decided where a word lies. */
export type Source = 'mother' | 'father' | 'mutation' | 'stray';

/** The operators that shaped an individual. */
export const credits = ['mutation', 'crossover', 'both', 'scatter', 'copy'] as const;
export type Credit = (typeof credits)[number];

/**
Each word's source. A word that lies where the mother had it is hers, whatever happened to it in between.
Sliding the whole crossword does not count as moving its words.
*/
export function sourcesOf(child: Individual, {mother, crossing, mutation}: Birth): Source[] {
	const slid = (gene: Gene): Gene =>
		isStray(gene) || !mutation ? asJoined(gene) : shifted(gene, mutation.rows, mutation.columns);
	return child.genome.map((gene, word) => {
		if (isStray(gene)) {
			return 'stray';
		}

		if (gene === slid(mother[word])) {
			return 'mother';
		}

		return crossing?.given.includes(word) && gene === slid(crossing.result[word])
			? 'father'
			: mutation
				? 'mutation'
				: 'mother';
	});
}

/** The words that the mother had joined or the father gave joined, and that crossover left as strays. */
export function brokenBy({mother, crossing}: Birth): number[] {
	const wasJoined = (word: number): boolean =>
		!isStray(mother[word]) || (crossing!.given.includes(word) && !isStray(crossing!.father[word]));
	return crossing ? straysOf(crossing.result).filter((word) => wasJoined(word)) : [];
}

/** The words that were joined until mutation, and are strays in the child. */
export function lostBy(child: Individual, {mother, crossing, mutation}: Birth): number[] {
	const before = crossing?.result ?? mother;
	return mutation ? straysOf(child.genome).filter((word) => !isStray(before[word])) : [];
}

/** Crossover gets credit only for a word of the father's that the child has otherwise than the mother did. */
export function creditFor(child: Individual): Credit {
	if (!child.birth) {
		return 'scatter';
	}

	const sources = sourcesOf(child, child.birth);
	if (!sources.includes('father')) {
		return child.birth.mutation ? 'mutation' : 'copy';
	}

	return sources.includes('mutation') ? 'both' : 'crossover';
}
