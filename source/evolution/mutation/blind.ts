import {noSlide} from '../individual.js';
import type {Mutate} from '../operators.js';

/** Moves one word to a random place, without looking at the grid. It rarely crosses anything there. */
export const blind: Mutate = (child, _mother, {random}) => {
	child.placeAtRandom(random.below(child.wordCount), random);
	return noSlide;
};
