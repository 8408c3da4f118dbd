import {Board} from '../board/board.js';
import {asJoined, asStray, isStray, randomGene, type Gene, type Genome} from '../board/gene.js';
import type {Figures} from '../individual.js';
import type {Random} from '../random.js';
import type {Draft} from './child.js';

/** A child that always holds one legal crossword. Words that do not fit into it are strays. */
export class RepairedChild extends Board implements Draft {
	readonly ranksNewcomersFirst = false; // eslint-disable-line @typescript-eslint/class-literal-property-style
	/** The cells that the finished crossword uses up. */
	footprint = 0;

	/** The crossword is one of the words, and whatever happens to cross it. */
	scatter(random: Random): void {
		const genome: Gene[] = [];
		for (let word = 0; word < this.wordCount; word++) {
			genome.push(asStray(randomGene(this.lengthOf(word), this.size, random)));
		}

		const first = random.below(this.wordCount);
		genome[first] = asJoined(genome[first]);
		this.restore(genome);
	}

	placeAtRandom(word: number, random: Random): void {
		this.lift(word, random);
		this.drop(word, randomGene(this.lengthOf(word), this.size, random));
	}

	/** Only crossings that break no rule count. */
	placeOnCrossing(word: number, random: Random): void {
		this.lift(word, random);
		const spotCount = this.lanes.findSpots(word);
		if (spotCount > 0) {
			this.tryJoin(word, this.lanes.spots[random.below(spotCount)]);
		}
	}

	/** A word that collides in its new place becomes a stray. So does all that is cut off from the largest piece. */
	inherit(words: readonly number[], genome: Genome, random: Random): void {
		const changed = words.filter((word) => this.geneOf(word) !== genome[word]);
		for (const word of changed) {
			this.lift(word, random);
			this.drop(word, genome[word]);
		}

		for (const word of changed) {
			if (!isStray(genome[word])) {
				this.tryJoin(word, genome[word]);
			}
		}

		this.settle();
	}

	finish(): Figures {
		this.settle();
		const {strays, lanes} = this;
		const requiredStrays = this.requiredStrays();
		const lacking = Math.max(strays - this.spare, requiredStrays);
		const isAnswer = this.partial ? requiredStrays === 0 && lanes.crossings > 0 : lacking === 0;
		const outline = isAnswer ? lanes.outline() : undefined;
		const area = outline ? outline.width * outline.height : Infinity;
		this.footprint = lanes.footprint();
		return {strays, lacking, isAnswer, crossings: lanes.crossings, area};
	}
}
