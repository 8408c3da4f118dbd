// Closes rings on purpose: for a word at a spot, finds another stray that could then cross both it and the crossword.
import {longestSide} from '../../crossword/size.js';
import {bitRun, highestBit, lowestBit} from './bits.js';
import {directionOf, geneAt, isStray, laneAt, lineOf, linesOf, startOf, type Gene, type Genome} from './gene.js';
import {noWord, type Lanes} from './lanes.js';

export class LookAhead {
	/** The stray that the last look found, and where it would go. */
	partner = noWord;
	partnerGene: Gene = 0;
	/** The rings that the last look found, if each letter of the word got its own best partner. */
	ringsInAll = 0;

	// Which words hold two given letters at a given distance: chains of entries, with 0 for the end.
	private readonly firstEntry: Int32Array;
	private readonly nextEntry = [0];
	private readonly entryWord = [0];
	private readonly entryOffset = [0];

	private word = noWord;
	private mostCrossings = 0;
	private mostInLane = 0;

	constructor(
		private readonly lanes: Lanes,
		private readonly genes: Genome,
	) {
		const {letters, lengths, alphabetLength} = lanes;
		this.firstEntry = new Int32Array(alphabetLength * alphabetLength * 32);
		for (let word = 0; word < lengths.length; word++) {
			for (let first = 0; first < lengths[word]; first++) {
				for (let second = first + 2; second < lengths[word]; second++) {
					const key = this.keyOf(
						letters[word * longestSide + first],
						letters[word * longestSide + second],
						second - first,
					);
					this.nextEntry.push(this.firstEntry[key]);
					this.entryWord.push(word);
					this.firstEntry[key] = this.entryOffset.push(first) - 1;
				}
			}
		}
	}

	/**
	The most rings that a partner would close if the word lay here.
	Only lanes that cross the word and hold an open letter need a look.
	*/
	ringsAfter(word: number, gene: Gene): number {
		const {filled, owned, letters, crossLetters, lengths} = this.lanes;
		const line = lineOf(gene);
		const firstLane = laneAt(1 - directionOf(gene), startOf(gene));
		this.word = word;
		this.partner = noWord;
		this.mostCrossings = 0;
		this.ringsInAll = 0;
		for (let offset = 0; offset < lengths[word]; offset++) {
			const lane = firstLane + offset;
			const cells = filled[lane];
			const open = cells & ~owned[lane];
			if (open === 0 || ((cells >> line) & 1) === 1) {
				continue;
			}

			const letter = letters[word * longestSide + offset];
			const cellsBefore = cells & bitRun(0, line);
			const before = highestBit(cellsBefore);
			const after = lowestBit(cells ^ cellsBefore);
			this.mostInLane = 0;
			if (before >= 0 && ((open >> before) & 1) === 1) {
				this.tryBridges(lane, before, this.keyOf(crossLetters[geneAt(lane, before)], letter, line - before));
			}

			if (after >= 0 && ((open >> after) & 1) === 1) {
				this.tryBridges(lane, line, this.keyOf(letter, crossLetters[geneAt(lane, after)], after - line));
			}

			this.ringsInAll += this.mostInLane;
		}

		return this.mostCrossings;
	}

	/** Two words that are each legal by themselves, and agree where they cross, are legal together. */
	private tryBridges(lane: number, firstCell: number, key: number): void {
		const {lanes} = this;
		for (let entry = this.firstEntry[key]; entry !== 0; entry = this.nextEntry[entry]) {
			const stray = this.entryWord[entry];
			const start = firstCell - this.entryOffset[entry];
			if (!isStray(this.genes[stray]) || stray === this.word || start < 0) {
				continue;
			}

			const gene = geneAt(lane, start);
			const isInside = start + lanes.lengths[stray] <= linesOf(1 - directionOf(gene), lanes.size);
			const crossings = isInside ? lanes.crossingsIfLegal(stray, gene) : 0;
			this.mostInLane = Math.max(this.mostInLane, crossings);
			if (crossings > this.mostCrossings) {
				this.mostCrossings = crossings;
				this.partner = stray;
				this.partnerGene = gene;
			}
		}
	}

	private keyOf(first: number, second: number, distance: number): number {
		return ((first * this.lanes.alphabetLength + second) << 5) + distance;
	}
}
