// From genes to the plain words that a user's operator sees, and back.
import {across, down, type Placement} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {quoted} from '../../text/phrases.js';
import {geneFor, placementOf, type Genome} from '../board/gene.js';
import {describeValue} from './error.js';
import type {MovableWord} from './types.js';

export const wordsOf = (genome: Genome, words: readonly string[]): MovableWord[] =>
	genome.map((gene, place) => {
		const {row, column, direction} = placementOf(gene);
		return {word: words[place], row, column, direction};
	});

type Unchecked = Partial<Record<keyof MovableWord, unknown>> | undefined;

/** The genes for what an operator returned, or else what is wrong with it. The words may come in any order. */
export function genomeOrFault(returned: unknown, words: readonly string[], size: GridSize): Genome | string {
	if (!Array.isArray(returned) || returned.length !== words.length) {
		return `${describeValue(returned)} in place of ${words.length} words`;
	}

	const unmatched = [...(returned as Unchecked[])];
	const genome: number[] = [];
	for (const word of words) {
		const index = unmatched.findIndex((placed) => placed?.word === word);
		if (index === -1) {
			return `an array with no {word, row, column, direction} for ${quoted(word)}`;
		}

		const placed = index === 0 ? unmatched.shift() : unmatched.splice(index, 1)[0];
		const fault = faultIn(placed!);
		if (fault) {
			return `${quoted(word)} with ${fault}`;
		}

		genome.push(geneFor(placed as Placement, word.length, size));
	}

	return genome;
}

function faultIn({row, column, direction}: NonNullable<Unchecked>): string | undefined {
	if (!Number.isInteger(row)) {
		return `${describeValue(row)} as its row, which must be a whole number`;
	}

	if (!Number.isInteger(column)) {
		return `${describeValue(column)} as its column, which must be a whole number`;
	}

	const isDirection = direction === across || direction === down;
	return isDirection ? undefined : `${describeValue(direction)} as its direction, which must be 0 or 1`;
}
