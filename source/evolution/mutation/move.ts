import {noSlide} from '../individual.js';
import type {Mutate} from '../operators.js';

/** Moves one word to a random place where it crosses another. */
export const move: Mutate = (child, _mother, {random}) => {
	child.placeOnCrossing(random.below(child.wordCount), random);
	return noSlide;
};
