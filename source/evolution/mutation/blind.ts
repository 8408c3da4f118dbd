import {randomGene} from '../board/gene.js';
import {noSlide} from '../individual.js';
import type {Mutate} from '../operators.js';

/** Moves one word to a random place, without looking at the grid. It rarely crosses anything there. */
export const blind: Mutate = (child, _mother, {random}) => {
	const word = random.below(child.wordCount);
	child.place(word, randomGene(child.lengthOf(word), child.size, random), random);
	return noSlide;
};
