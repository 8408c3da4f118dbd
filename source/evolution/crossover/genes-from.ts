import type {Genome} from '../board/gene.js';
import type {Child} from '../child/child.js';
import type {Crossing} from '../individual.js';
import type {Random} from '../random.js';

/** The textbook's way to cross: some genes become the father's, just as he has them. */
export function genesFrom(father: Genome, isHis: (word: number) => boolean, child: Child, random: Random): Crossing {
	const given: number[] = [];
	for (let word = 0; word < father.length; word++) {
		if (isHis(word)) {
			given.push(word);
		}
	}

	child.inherit(given, father, random);
	return {father, given, result: child.genome()};
}
