// Reads an individual's birth record, for those who want to know. The search itself never does.
import {asJoined, isStray, shifted} from '../evolution/board/gene.js';
import type {Birth, Individual} from '../evolution/individual.js';

/** Who decided where a word lies. */
export type Source = 'mother' | 'father' | 'mutation' | 'stray';

/** The operators that shaped an individual. */
export type Credit = 'scatter' | 'mutation' | 'crossover' | 'both';

/** Each word's source. Sliding the whole crossword does not count as moving its words. */
export function sourcesOf(child: Individual, {mother, crossing, mutation}: Birth): Source[] {
	const before = crossing?.result ?? mother;
	return child.genome.map((gene, word) => {
		if (isStray(gene)) {
			return 'stray';
		}

		const inherited = isStray(before[word]) || !mutation ? asJoined(before[word]) : shifted(before[word], mutation.rows, mutation.columns);
		if (gene !== inherited) {
			return 'mutation';
		}

		return crossing?.given.includes(word) ? 'father' : 'mother';
	});
}

/** Crossover gets credit only if a word of the father's is still where it was docked. */
export function creditFor(child: Individual): Credit {
	if (!child.birth) {
		return 'scatter';
	}

	const sources = sourcesOf(child, child.birth);
	if (!sources.includes('father')) {
		return child.birth.mutation ? 'mutation' : 'crossover';
	}

	return sources.includes('mutation') ? 'both' : 'crossover';
}
