import {lowestBit} from './bits.js';
import {isStray, type Genome} from './gene.js';
import type {Lanes} from './lanes.js';

/** Finds the pieces that a board's joined words form through their crossings. */
export class Pieces {
	/** Each word's piece, counted from 1. */
	private readonly pieceOf: Int32Array;
	private readonly sizes: Int32Array;
	private readonly queue: Int32Array;
	private largest = 0;

	constructor(
		private readonly lanes: Lanes,
		private readonly genes: Genome,
	) {
		this.pieceOf = new Int32Array(genes.length);
		this.sizes = new Int32Array(genes.length + 1);
		this.queue = new Int32Array(genes.length);
	}

	/** Surveys the board as it is now, and returns the number of pieces. */
	find(): number {
		const {genes, pieceOf} = this;
		let count = 0;
		let mostLetters = 0;
		for (let word = 0; word < genes.length; word++) {
			pieceOf[word] = 0;
		}

		for (let word = 0; word < genes.length; word++) {
			if (!isStray(genes[word]) && pieceOf[word] === 0) {
				const letters = this.flood(word, ++count);
				if (letters > mostLetters) {
					mostLetters = letters;
					this.largest = count;
				}
			}
		}

		return count;
	}

	largestSize(): number {
		return this.sizes[this.largest];
	}

	isLoose(word: number, mostWords: number): boolean {
		const piece = this.pieceOf[word];
		return piece !== this.largest && this.sizes[piece] <= mostWords;
	}

	/** Labels everything that hangs together with the first word, and returns its letters. */
	private flood(first: number, piece: number): number {
		const {lanes, genes, pieceOf, queue} = this;
		let letters = 0;
		let size = 1;
		queue[0] = first;
		pieceOf[first] = piece;
		for (let next = 0; next < size; next++) {
			const word = queue[next];
			letters += lanes.lengths[word];
			for (let cells = lanes.crossedCells(word, genes[word]); cells !== 0; cells &= cells - 1) {
				const crosser = lanes.wordCrossing(genes[word], lowestBit(cells));
				if (pieceOf[crosser] === 0) {
					pieceOf[crosser] = piece;
					queue[size++] = crosser;
				}
			}
		}

		this.sizes[piece] = size;
		return letters;
	}
}
