import {outlineOf} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {
	asJoined,
	directionOf,
	geneAt,
	laneAt,
	lineOf,
	linesOf,
	randomGene,
	startOf,
	type Gene,
	type Genome,
} from '../board/gene.js';
import {layoutOf, type Figures} from '../individual.js';
import type {Random} from '../random.js';
import type {Draft} from './child.js';
import {Tally, violationsIn, type Counts} from './tally.js';

/** A letter that a word shares with another, by its offset in each. */
type Match = {readonly offset: number; readonly other: number; readonly otherOffset: number};

/** A child that is only its words' places. Nothing is joined, repaired or dropped. */
export class PlainChild implements Draft {
	/** Most moves leave a count of violations as it was. If the old stayed on top, the population could not drift. */
	readonly ranksNewcomersFirst = true; // eslint-disable-line @typescript-eslint/class-literal-property-style
	readonly wordCount: number;
	/** Of the finished child. */
	counts!: Counts;

	private readonly genes: Gene[];
	private readonly tally: Tally;
	private readonly matches: Array<readonly Match[] | undefined> = [];
	private readonly spots: Gene[] = [];

	constructor(
		private readonly words: readonly string[],
		readonly size: GridSize,
	) {
		this.wordCount = words.length;
		this.genes = words.map(() => 0);
		this.tally = new Tally(words, size);
	}

	lengthOf(word: number): number {
		return this.words[word].length;
	}

	genome(): Genome {
		return this.genes.slice(); // eslint-disable-line unicorn/prefer-spread -- Measurably faster.
	}

	scatter(random: Random): void {
		for (let word = 0; word < this.wordCount; word++) {
			this.placeAtRandom(word, random);
		}
	}

	load(genome: Genome): void {
		this.restore(genome.map((gene) => asJoined(gene)));
	}

	restore(genome: Genome): void {
		for (let word = 0; word < genome.length; word++) {
			this.genes[word] = genome[word];
		}
	}

	placeAtRandom(word: number, random: Random): void {
		this.genes[word] = randomGene(this.lengthOf(word), this.size, random);
	}

	/** Any letter that the two words share will do, whatever rule the word breaks there. */
	placeOnCrossing(word: number, random: Random): void {
		const {genes, spots} = this;
		let count = 0;
		for (const {offset, other, otherOffset} of this.matchesOf(word)) {
			const otherDirection = directionOf(genes[other]);
			const start = lineOf(genes[other]) - offset;
			if (start >= 0 && start + this.lengthOf(word) <= linesOf(otherDirection, this.size)) {
				spots[count++] = geneAt(laneAt(1 - otherDirection, startOf(genes[other]) + otherOffset), start);
			}
		}

		if (count > 0) {
			genes[word] = spots[random.below(count)];
		}
	}

	inherit(words: readonly number[], genome: Genome): void {
		for (const word of words) {
			this.genes[word] = genome[word];
		}
	}

	finish(): Figures {
		this.counts = this.tally.count(this.genes);
		const {crossings} = this.counts;
		const lacking = violationsIn(this.counts);
		return {strays: 0, lacking, isAnswer: lacking === 0, crossings, area: lacking === 0 ? this.area() : Infinity};
	}

	private area(): number {
		const {width, height} = outlineOf(layoutOf(this.genes, this.words));
		return width * height;
	}

	private matchesOf(word: number): readonly Match[] {
		this.matches[word] ??= sharedLetters(word, this.words);
		return this.matches[word];
	}
}

function sharedLetters(word: number, words: readonly string[]): Match[] {
	const matches: Match[] = [];
	for (const [other, text] of words.entries()) {
		for (const [offset, letter] of [...words[word]].entries()) {
			const otherOffsets = [...[...text].keys()].filter((place) => text[place] === letter && other !== word);
			matches.push(...otherOffsets.map((otherOffset) => ({offset, other, otherOffset})));
		}
	}

	return matches;
}
