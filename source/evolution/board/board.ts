import {crowding, crowdingOf, isRoomy} from '../../crossword/capacity.js';
import {across, down, type Outline} from '../../crossword/layout.js';
import {courseSize} from '../../crossword/size.js';
import type {Random} from '../random.js';
import {countBits} from './bits.js';
import {asJoined, asStray, isInside, isStray, laneAt, noGene, shifted, type Gene, type Genome} from './gene.js';
import {Lanes, noWord} from './lanes.js';
import {LookAhead} from './look-ahead.js';
import {Pieces} from './pieces.js';

/** Which words a crossword is to have. With none of these, all of them. */
export type Goal = {
	/** Whether fewer words than wanted are an answer too. */
	readonly partial: boolean;
	/** How many words are wanted. */
	readonly quota?: number;
	/** The words that may never be left out. */
	readonly required?: readonly number[];
};

/**
A grid on which words are joined and lifted. Words are known by their place in the list.
The joined words never break a rule among themselves, but may be in several pieces until `settle`.
*/
export class Board {
	readonly lanes: Lanes;
	readonly wordCount: number;
	readonly meanLength: number;
	readonly isCrowded: boolean;
	/** Whether the words have so much room that a crossword grown for density alone still takes them all in. */
	readonly isRoomy: boolean;
	/** Whether the list is too long for the grid and words may be left out, so that the aim is most words and not all. */
	readonly seeksMostWords: boolean;
	readonly partial: boolean;
	/** So many words stay strays in a finished crossword. */
	readonly spare: number;
	readonly required: readonly number[];
	strays: number;
	joinedLetters = 0;

	private readonly genes: Gene[];
	private readonly pieces: Pieces;
	private ringFinder: LookAhead | undefined;
	/** While this is true, nothing can have come loose, and the pieces need not be looked for. */
	private inOnePiece = false;

	constructor(
		words: readonly string[],
		readonly size = courseSize,
		{partial = false, quota = words.length, required = []}: Partial<Goal> = {},
	) {
		this.lanes = new Lanes(words, size);
		this.wordCount = words.length;
		this.meanLength = words.join('').length / words.length;
		this.isCrowded = crowdingOf(words, size) > crowding.easy;
		this.isRoomy = isRoomy(words, size);
		this.partial = partial;
		this.spare = words.length - quota;
		this.required = required;
		this.seeksMostWords = (partial || this.spare > 0) && crowdingOf(words, size) > crowding.full;
		this.strays = words.length;
		this.genes = words.map(() => asStray(0));
		this.pieces = new Pieces(this.lanes, this.genes);
	}

	/** Made on first use, since an easy list is valid without it. */
	get lookAhead(): LookAhead {
		this.ringFinder ??= new LookAhead(this.lanes, this.genes);
		return this.ringFinder;
	}

	/**
	Takes a genome that this board did not make, and trusts nothing in it. A word must lie inside the grid,
	and is joined only if it breaks no rule.
	*/
	load(genome: Genome): void {
		const isInGrid = (gene: Gene, word: number): boolean => isInside(asJoined(gene), this.lengthOf(word), this.size);
		if (genome.length !== this.wordCount || !genome.every((gene, word) => isInGrid(gene, word))) {
			throw new RangeError('a genome has one gene for each word, and each word lies inside the grid');
		}

		this.restore(genome.map((gene) => asStray(gene)));
		// A second word may be what allows an earlier one, as when it crosses two that lie side by side.
		for (let before = -1; this.strays !== before;) {
			before = this.strays;
			for (const word of genome.keys()) {
				if (!isStray(genome[word]) && !this.isJoined(word)) {
					this.tryJoin(word, genome[word]);
				}
			}
		}
	}

	/** Goes back to a genome that `genome` gave. Relatives share most genes, so only the differences are rewritten. */
	restore(genome: Genome): void {
		const {genes} = this;
		for (let word = 0; word < genes.length; word++) {
			if (genes[word] !== genome[word] && !isStray(genes[word])) {
				this.remove(word);
			}
		}

		for (let word = 0; word < genes.length; word++) {
			if (isStray(genome[word])) {
				genes[word] = genome[word];
			} else if (genes[word] !== genome[word]) {
				this.join(word, genome[word]);
			}
		}
	}

	genome(): Genome {
		return this.genes.slice(); // eslint-disable-line unicorn/prefer-spread -- Measurably faster.
	}

	geneOf(word: number): Gene {
		return this.genes[word];
	}

	lengthOf(word: number): number {
		return this.lanes.lengths[word];
	}

	isJoined(word: number): boolean {
		return !isStray(this.genes[word]);
	}

	requiredStrays(): number {
		let count = 0;
		for (const word of this.required) {
			count += this.isJoined(word) ? 0 : 1;
		}

		return count;
	}

	/** Lays a stray anywhere in the grid. `settle` takes it in if it fits there. */
	drop(word: number, gene: Gene): void {
		this.genes[word] = asStray(gene);
	}

	/** Puts a stray where it breaks no rule. */
	join(word: number, gene: Gene): void {
		const before = this.lanes.crossings;
		this.lanes.write(word, gene);
		this.inOnePiece &&= this.lanes.crossings > before;
		this.genes[word] = gene;
		this.strays--;
		this.joinedLetters += this.lanes.lengths[word];
	}

	/** Joins a stray if it breaks no rule there and more words are wanted. */
	tryJoin(word: number, gene: Gene): boolean {
		const mayJoin = this.strays > this.spare && gene !== noGene && this.lanes.crossingsIfLegal(word, gene) >= 0;
		if (mayJoin) {
			this.join(word, gene);
		}

		return mayJoin;
	}

	/** Makes a stray of a joined word. If it was what let two words lie side by side (rule 7), one of those goes too. */
	lift(word: number, random: Random): void {
		const gene = this.genes[word];
		if (isStray(gene)) {
			return;
		}

		this.remove(word);
		for (let cell = this.lanes.accidentalRun(gene); cell >= 0; cell = this.lanes.accidentalRun(gene)) {
			this.lift(this.lanes.wordCrossing(gene, cell + random.below(2)), random);
		}
	}

	/** Lifts every word that reaches into the window, which may hang over the grid's edge. */
	liftWindow({top, left, height, width}: Outline, random: Random): void {
		const firstRow = Math.max(top, 0);
		const firstColumn = Math.max(left, 0);
		const endRow = Math.min(top + height, this.size.rows);
		const endColumn = Math.min(left + width, this.size.columns);
		for (let row = firstRow; row < endRow; row++) {
			this.liftAlong(laneAt(across, row), firstColumn, endColumn, random);
		}

		for (let column = firstColumn; column < endColumn; column++) {
			this.liftAlong(laneAt(down, column), firstRow, endRow, random);
		}
	}

	/** Lifts the words that hang on by one crossing, as they close no ring. Two words stay at least. */
	liftLeaves(): void {
		const {genes, lanes, inOnePiece} = this;
		for (let word = 0; word < genes.length && this.strays < genes.length - 2; word++) {
			if (!isStray(genes[word]) && countBits(lanes.crossedCells(word, genes[word])) <= 1) {
				this.remove(word);
			}
		}

		this.inOnePiece = inOnePiece;
	}

	/** Lifts the pieces that have come loose from the largest, if they have at most so many words. */
	liftLoosePieces(mostWords = this.wordCount): void {
		if (this.inOnePiece) {
			return;
		}

		if (this.pieces.find() > 1) {
			for (let word = 0; word < this.wordCount; word++) {
				if (this.isJoined(word) && this.pieces.isLoose(word, mostWords)) {
					this.remove(word);
				}
			}
		}

		this.inOnePiece = this.pieces.largestSize() === this.wordCount - this.strays;
	}

	/** Moves all joined words, which must stay inside the grid. Strays stay where they lie. */
	slide(rows: number, columns: number): void {
		this.restore(this.genes.map((gene) => (isStray(gene) ? gene : shifted(gene, rows, columns))));
	}

	/** Leaves one crossword: the largest piece, and each stray that legally crosses it where it lies. */
	settle(): void {
		this.liftLoosePieces();
		if (this.strays === this.wordCount) {
			this.join(0, asJoined(this.genes[0]));
		}

		for (let before = -1; this.strays > this.spare && this.strays !== before;) {
			before = this.strays;
			for (let word = 0; word < this.wordCount && this.strays > this.spare; word++) {
				const gene = asJoined(this.genes[word]);
				if (!this.isJoined(word) && this.lanes.crossingsIfLegal(word, gene) > 0) {
					this.join(word, gene);
				}
			}
		}
	}

	private liftAlong(lane: number, start: number, end: number, random: Random): void {
		for (
			let word = this.lanes.wordWithin(lane, start, end);
			word !== noWord;
			word = this.lanes.wordWithin(lane, start, end)
		) {
			this.lift(word, random);
		}
	}

	private remove(word: number): void {
		this.lanes.erase(word, this.genes[word]);
		this.genes[word] = asStray(this.genes[word]);
		this.strays++;
		this.joinedLetters -= this.lanes.lengths[word];
		this.inOnePiece = false;
	}
}
