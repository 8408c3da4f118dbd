import {across, down} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import {geneAt, laneAt, linesOf, type Gene} from '../evolution/board/gene.js';
import {Tally, violationsIn} from '../evolution/child/tally.js';
import {penalties} from '../evolution/fitness/penalties.js';
import type {Run} from './run.js';

/** The time grows with the square of the list. */
const mostWords = 40;

/**
Whether a run with penalties has ended in a local optimum: every move of one word was tried, and none improves it.
A move that mends a violation is an improvement, even if the weights give nothing for it.
*/
export function isDeadEnd({words, settings, generation: {best}}: Run): boolean {
	if (settings.fitness !== 'penalties' || words.length > mostWords) {
		return false;
	}

	const {size, weights} = settings;
	const tally = new Tally(words, size);
	const fitnessOf = penalties(weights);
	const isBetterWith = (word: number, gene: Gene): boolean => {
		const counts = tally.count(best.genome.with(word, gene));
		return fitnessOf({counts}) > best.fitness || violationsIn(counts) < best.lacking;
	};

	return !words.some(({length}, word) => everyGene(length, size).some((gene) => isBetterWith(word, gene)));
}

function everyGene(length: number, size: GridSize): Gene[] {
	const genes: Gene[] = [];
	for (const direction of [across, down]) {
		for (let line = 0; line < linesOf(direction, size); line++) {
			for (let start = 0; start + length <= linesOf(1 - direction, size); start++) {
				genes.push(geneAt(laneAt(direction, line), start));
			}
		}
	}

	return genes;
}
