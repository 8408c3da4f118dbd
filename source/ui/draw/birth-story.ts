import type {Birth, Individual} from '../../evolution/individual.js';
import {counted, listed} from '../../text/phrases.js';
import {brokenBy, lostBy, sourcesOf, type Source} from '../../run/lineage.js';

/** One plain sentence on how an individual came to be. It names up to `most` words in a row, and counts the rest. */
export function birthStory(child: Individual, birth: Birth, words: readonly string[], most: number): string {
	const sources = sourcesOf(child, birth);
	const from = (source: Source): number[] => [...words.keys()].filter((word) => sources[word] === source);
	const named = (places: readonly number[]): string =>
		places.length > most ? counted(places.length, 'word') : listed(places.map((word) => words[word]));
	const did = (verb: string, places: readonly number[]): string | false =>
		places.length > 0 && `${verb} ${named(places)}`;

	const {crossing, mutation} = birth;
	const hasSlid = mutation !== undefined && (mutation.rows !== 0 || mutation.columns !== 0);
	const mutations = [hasSlid && 'slid the grid', did('placed', from('mutation')), did('lost', lostBy(child, birth))];
	const clauses = [
		`${counted(from('mother').length, 'word')} came from the mother`,
		crossing && `the father gave ${named(from('father')) || 'nothing new that stayed'}`,
		did('crossover broke off', brokenBy(birth)),
		mutation && `mutation ${listed(mutations.filter((deed) => deed !== false)) || 'joined and lost nothing'}`,
	];
	return `${clauses.filter(Boolean).join('; ')}.`;
}
