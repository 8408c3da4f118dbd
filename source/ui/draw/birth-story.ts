import type {Birth} from '../../evolution/individual.js';
import type {Source} from '../../evolution/lineage.js';

/** One plain sentence on how an individual came to be. It names up to `most` words in a row, and counts the rest. */
export function birthStory(birth: Birth, sources: readonly Source[], words: readonly string[], most: number): string {
	const named = (source: Source): string | undefined => {
		const found = words.filter((_, word) => sources[word] === source);
		return found.length > most ? `${found.length} words` : (found.length > 1 ? `${found.slice(0, -1).join(', ')} and ${found.at(-1)}` : found[0]);
	};

	const given = named('father');
	const moved = named('mutation');
	const slid = birth.mutation && (birth.mutation.rows !== 0 || birth.mutation.columns !== 0);
	const mutations = [slid && 'slid the grid', moved && `placed ${moved}`].filter(Boolean).join(' and ');
	const clauses = [
		`Mother gave ${named('mother') ?? 'nothing that stayed put'}`,
		birth.crossing && `father gave ${given ?? 'nothing that stayed put'}`,
		mutations && `mutation ${mutations}`,
	];
	return `${clauses.filter(Boolean).join('; ')}.`;
}
