import type {Birth} from '../../evolution/individual.js';
import type {Source} from '../../run/lineage.js';
import {counted, listed} from '../../formats/text.js';

/** One plain sentence on how an individual came to be. It names up to `most` words in a row, and counts the rest. */
export function birthStory(birth: Birth, sources: readonly Source[], words: readonly string[], most: number): string {
	const named = (source: Source): string | undefined => {
		const found = words.filter((_, word) => sources[word] === source);
		return found.length > most ? `${found.length} words` : listed(found) || undefined;
	};

	const slid = birth.mutation && (birth.mutation.rows !== 0 || birth.mutation.columns !== 0);
	const placed = named('mutation');
	const mutations = [slid && 'slid the grid', placed && `placed ${placed}`].filter(Boolean).join(' and ');
	const kept = sources.filter((source) => source === 'mother').length;
	const clauses = [
		`${counted(kept, 'word')} came from the mother`,
		birth.crossing && `the father gave ${named('father') ?? 'nothing new that stayed'}`,
		mutations && `mutation ${mutations}`,
	];
	return `${clauses.filter(Boolean).join('; ')}.`;
}
