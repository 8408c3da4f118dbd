import type {Cross} from '../operators.js';
import {genesFrom} from './genes-from.js';

/** The genes between two different random cuts are the father's, and the rest the mother's. */
export const twoPoint: Cross = (child, _mother, father, {random}) => {
	// A cut lies before a word, or after the last. The first word is always the mother's.
	const first = random.between(1, child.wordCount);
	const drawn = random.between(1, child.wordCount - 1);
	const second = drawn < first ? drawn : drawn + 1;
	const isBetween = (word: number): boolean => word >= Math.min(first, second) && word < Math.max(first, second);
	return genesFrom(father, isBetween, child, random);
};
