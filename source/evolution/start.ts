import type {Layout} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import {geneFor, type Gene} from './board/gene.js';

/** Each word's gene in a saved layout. A word that the layout does not have gets none. */
export function startingGenes(words: readonly string[], layout: Layout, size: GridSize): Array<Gene | undefined> {
	// A list may hold a word twice, so each place is used only once.
	const unused = [...layout];
	return words.map((word) => {
		const index = unused.findIndex((placed) => placed.word === word);
		return index === -1 ? undefined : geneFor(unused.splice(index, 1)[0], word.length, size);
	});
}
