// Reads an individual's birth record, for the view and the statistics. The search itself does not use it.
import {asJoined, isStray, shifted, type Gene} from '../evolution/board/gene.js';
import {straysOf, type Birth, type Individual, type Mutation} from '../evolution/individual.js';

/** Who decided where a word lies. */
export type Source = 'mother' | 'father' | 'mutation' | 'stray';

/** The operators that shaped an individual. */
export const credits = ['mutation', 'crossover', 'both', 'scatter', 'copy'] as const;
export type Credit = (typeof credits)[number];

/** Where a word lies after mutation, if mutation did nothing to it but slide the whole crossword. */
const slid = (gene: Gene, mutation: Mutation | undefined): Gene =>
	isStray(gene) || !mutation ? asJoined(gene) : shifted(gene, mutation.rows, mutation.columns);

/**
Each word's source. A word that lies where the mother had it is hers, whatever happened to it in between.
Sliding the whole crossword does not count as moving its words.
*/
export function sourcesOf(child: Individual, {mother, crossing, mutation}: Birth): Source[] {
	return child.genome.map((gene, word) => {
		if (isStray(gene)) {
			return 'stray';
		}

		if (gene === slid(mother[word], mutation)) {
			return 'mother';
		}

		return crossing?.given.includes(word) && gene === slid(crossing.result[word], mutation)
			? 'father'
			: mutation
				? 'mutation'
				: 'mother';
	});
}

/** The words that crossover took from the father and joined, in another place than the mother had them. */
export function copiedBy({mother, crossing}: Birth): number[] {
	const isNew = (word: number): boolean =>
		!isStray(crossing!.result[word]) && crossing!.result[word] !== asJoined(mother[word]);
	return crossing?.given.filter((word) => isNew(word)) ?? [];
}

/** The joined words of the child that mutation put in a new place. */
export function movedBy({genome}: Individual, {mother, crossing, mutation}: Birth): number[] {
	const before = crossing?.result ?? mother;
	const isMoved = (word: number): boolean => !isStray(genome[word]) && genome[word] !== slid(before[word], mutation);
	return mutation ? [...genome.keys()].filter((word) => isMoved(word)) : [];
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

/** The strays that are joined in the child although no operator moved them there: the crossword has come to them. */
export function reachedBy(child: Individual, birth: Birth): number[] {
	const {mother, crossing} = birth;
	const placed = new Set([...copiedBy(birth), ...movedBy(child, birth)]);
	const wasStray = (word: number): boolean => isStray(mother[word]) || isStray((crossing?.result ?? mother)[word]);
	return [...child.genome.keys()].filter((word) => wasStray(word) && !isStray(child.genome[word]) && !placed.has(word));
}

/** Crossover gets credit only if the child has a word of the father's in another place than the mother had it. */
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
