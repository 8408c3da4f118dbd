import {isStray} from '../board/gene.js';
import type {Individual} from '../individual.js';

/** With far fewer parents the search gets stuck, and with far more it loses what it has gained. */
export const distinctShare = 7 / 16;

/** The textbook's form: anyone in the top share of the ranks, each with the same chance. */
export function truncation(ranked: readonly Individual[], share: number): number[] {
	return ranked.map((_, place) => (place / ranked.length < share ? 1 : 0));
}

/** Identical individuals count as one, so in a population of near copies, lower ranks get to be parents too. */
export function distinctTruncation(ranked: readonly Individual[]): number[] {
	const parents: Individual[] = [];
	return ranked.map((candidate) => {
		const hasRoom = parents.length < distinctShare * ranked.length;
		if (hasRoom && !parents.some((parent) => areIdentical(parent, candidate))) {
			parents.push(candidate);
			return 1;
		}

		return 0;
	});
}

/** The same crossword in the same place, wherever the strays lie. */
function areIdentical(a: Individual, b: Individual): boolean {
	return (
		a.fitness === b.fitness &&
		a.genome.every((gene, word) => gene === b.genome[word] || (isStray(gene) && isStray(b.genome[word])))
	);
}
