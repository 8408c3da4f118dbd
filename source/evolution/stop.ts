import type {Generation} from './generation.js';

/** The one stop rule that needs no clock: every word is joined, and `polish` generations have brought nothing better. */
export const isFinished = ({number, best, bestBorn}: Generation, polish: number): boolean => best.strays === 0 && number - bestBorn >= polish;
