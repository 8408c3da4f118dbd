import type {Cross} from '../operators.js';
import {genesFrom} from './genes-from.js';

/** A coin decides for each gene which parent gives it. */
export const uniform: Cross = (child, _mother, father, {random}) =>
	genesFrom(father, () => random.chance(0.5), child, random);
