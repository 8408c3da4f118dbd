import type {Birth, Individual} from '../../evolution/individual.js';
import {counted, listed} from '../../text/phrases.js';
import {brokenBy, copiedBy, lostBy, movedBy, reachedBy} from '../../run/lineage.js';

/**
How an individual was made, with one short sentence for each step.
A sentence names up to `most` words. If there are more, it gives their number.
*/
export function birthStory(child: Individual, birth: Birth, words: readonly string[], most: number): string[] {
	const named = (places: readonly number[]): string =>
		places.length > most ? counted(places.length, 'word') : listed(places.map((word) => words[word]));
	const about = (places: readonly number[], sentence: (names: string) => string): string[] =>
		places.length > 0 ? [sentence(named(places))] : [];

	const {crossing, mutation} = birth;
	const hasShifted = mutation !== undefined && (mutation.rows !== 0 || mutation.columns !== 0);
	const ofCrossover = [
		...about(copiedBy(birth), (names) => `Crossover took ${names} from the father.`),
		...about(brokenBy(birth), (names) => `Crossover cut off ${names}.`),
	];
	const ofMutation = [
		...about(movedBy(child, birth), (names) => `Mutation moved ${names}.`),
		...about(lostBy(child, birth), (names) => `Mutation cut off ${names}.`),
		...(hasShifted ? ['Mutation shifted all the words.'] : []),
	];
	return [
		`Selection chose ${crossing ? 'two parents' : 'one parent'}.`,
		...(ofCrossover.length > 0 ? ofCrossover : [crossing ? 'Crossover added no word.' : 'Crossover was not used.']),
		...(ofMutation.length > 0
			? ofMutation
			: [mutation ? `Mutation moved no ${child.strays > 0 ? 'joined ' : ''}word.` : 'Mutation was not used.']),
		...about(reachedBy(child, birth), (names) => `The child gained ${names} without a move.`),
	];
}
