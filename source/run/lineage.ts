// Reads an individual's birth record, for the view. The search itself does not use it.
import {asJoined, isStray, shifted, type Gene, type Genome} from '../evolution/board/gene.js';
import type {Generation} from '../evolution/generation.js';
import {straysOf, type Birth, type Individual, type Mutation} from '../evolution/individual.js';

/** Who decided where a word lies. */
export type Source = 'mother' | 'father' | 'mutation' | 'stray';

/** The members that are new in this generation, in the order of selection. */
export const childrenIn = ({population, survivors}: Generation): Individual[] =>
	population.filter((individual) => !survivors.includes(individual));

/** The last child stands in if there are not so many. */
export function childAt(generation: Generation, place: number): Individual {
	const children = childrenIn(generation);
	return children[Math.min(place, children.length - 1)];
}

/** A birth holds only its parents' genomes. The parents themselves are in the generation before. */
export const parentOf = (genome: Genome, before: Generation | undefined): Individual | undefined =>
	before?.population.find((individual) => individual.genome === genome);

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
