import type {Cross} from '../operators.js';
import {genesFrom} from './genes-from.js';

/** The genes before a random cut are the mother's, and the rest the father's. */
export const onePoint: Cross = (child, _mother, father, {random}) => {
	const cut = random.between(1, child.wordCount - 1);
	return genesFrom(father, (word) => word >= cut, child, random);
};
