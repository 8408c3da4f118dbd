// Counts a genome's violations exactly as the rule checker does, but fast enough to do it for every child.
// The two share no logic, and a property test holds them to each other.
import {across} from '../../crossword/layout.js';
import {longestSide, type GridSize} from '../../crossword/size.js';
import type {ViolationKind} from '../../crossword/violation.js';
import {bitRun, countBits, lowestBit} from '../board/bits.js';
import {directionOf, isStray, lineOf, startOf, type Genome} from '../board/gene.js';

export type Counts = Readonly<Record<ViolationKind | 'crossings', number>>;

/** A cell's number is 32 × row + column. */
const rowStep = 32;
const cellCount = rowStep * (longestSide + 1);

// The marks that a cell with more than one word can get.
const clashes = 1;
const isCrossed = 2;

export class Tally {
	private readonly lengths: Int32Array;
	private readonly letters: Uint16Array;
	/** A set of words is a bit for each, in this many integers. */
	private readonly setLength: number;

	// By row, with a bit for each column: cells with a letter, and cells whose word goes on to the right, or downwards.
	private readonly filled = new Int32Array(longestSide + 1);
	private readonly goesRight = new Int32Array(longestSide + 1);
	private readonly goesDown = new Int32Array(longestSide + 1);

	// By cell. They hold leftovers where `filled` has no bit, so nothing needs to clear them.
	private readonly letterAt = new Uint16Array(cellCount);
	private readonly marksAt = new Uint8Array(cellCount);
	private readonly wordsAt: Int32Array;

	/** For each word, another word of its island. Following these leads all of an island to the same word. */
	private readonly links: Int32Array;
	private readonly hasCrosser: Uint8Array;
	/** The different sets of words that touch. */
	private readonly touchingSets: Int32Array;

	private clash = 0;
	private uncrossed = 0;
	private overlap = 0;
	private touching = 0;
	private islands = 0;
	private crossings = 0;

	constructor(
		words: readonly string[],
		private readonly size: GridSize,
	) {
		this.lengths = new Int32Array(words.map((word) => word.length));
		this.letters = new Uint16Array(words.length * longestSide);
		for (const [word, text] of words.entries()) {
			this.letters.set(
				[...text].map((letter) => letter.codePointAt(0)!),
				word * longestSide,
			);
		}

		this.setLength = Math.ceil(words.length / 32);
		this.wordsAt = new Int32Array(cellCount * this.setLength);
		this.touchingSets = new Int32Array(2 * cellCount * this.setLength);
		this.links = new Int32Array(words.length);
		this.hasCrosser = new Uint8Array(words.length);
	}

	/** Strays are left out. No word can be outside the grid, since a gene never is. */
	count(genome: Genome): Counts {
		this.clear();
		for (let word = 0; word < genome.length; word++) {
			if (!isStray(genome[word])) {
				this.write(word, genome);
			}
		}

		const blocks = this.findContacts();
		const {clash, uncrossed, overlap, touching, islands, crossings} = this;
		return {outside: 0, clash, uncrossed, overlap, touching: touching + blocks, disconnected: islands - 1, crossings};
	}

	private clear(): void {
		for (let row = 0; row < this.size.rows; row++) {
			this.filled[row] = 0;
			this.goesRight[row] = 0;
			this.goesDown[row] = 0;
		}

		this.clash = 0;
		this.uncrossed = 0;
		this.overlap = 0;
		this.touching = 0;
		this.islands = 0;
		this.crossings = 0;
	}

	private write(word: number, genome: Genome): void {
		const {filled, letterAt, marksAt, wordsAt, letters, setLength} = this;
		const gene = genome[word];
		const length = this.lengths[word];
		const isAcross = directionOf(gene) === across;
		const step = isAcross ? 1 : rowStep;
		const first = isAcross ? lineOf(gene) * rowStep + startOf(gene) : startOf(gene) * rowStep + lineOf(gene);
		this.links[word] = word;
		this.hasCrosser[word] = 0;
		this.uncrossed++;
		this.islands++;

		for (let offset = 0, cell = first; offset < length; offset++, cell += step) {
			const letter = letters[word * longestSide + offset];
			const bit = 1 << (cell & 31);
			if ((filled[cell >> 5] & bit) === 0) {
				filled[cell >> 5] |= bit;
				letterAt[cell] = letter;
				marksAt[cell] = 0;
				for (let part = 0; part < setLength; part++) {
					wordsAt[cell * setLength + part] = 0;
				}
			} else {
				this.share(cell, word, offset, genome);
			}

			wordsAt[cell * setLength + (word >> 5)] |= 1 << (word & 31);
		}

		if (isAcross) {
			this.goesRight[lineOf(gene)] |= bitRun(startOf(gene), length - 1);
		} else {
			for (let row = startOf(gene), last = row + length - 1; row < last; row++) {
				this.goesDown[row] |= 1 << lineOf(gene);
			}
		}
	}

	/** The word's letter at this offset falls on a cell that earlier words already use. */
	private share(cell: number, word: number, offset: number, genome: Genome): void {
		const gene = genome[word];
		const before = this.marksAt[cell];
		let marks = this.letterAt[cell] === this.letters[word * longestSide + offset] ? before : before | clashes;
		for (let part = 0; part < this.setLength; part++) {
			for (let others = this.wordsAt[cell * this.setLength + part]; others !== 0; others &= others - 1) {
				const other = 32 * part + lowestBit(others);
				if (directionOf(genome[other]) !== directionOf(gene)) {
					marks |= isCrossed;
					this.connect(word, other);
				} else if (startOf(gene) + offset === Math.max(startOf(gene), startOf(genome[other]))) {
					// A pair counts once, at the first cell that it shares.
					this.overlap++;
				}
			}
		}

		this.marksAt[cell] = marks;
		this.clash += (marks & clashes) - (before & clashes);
		this.crossings += Number(marks === isCrossed) - Number(before === isCrossed);
	}

	private connect(word: number, other: number): void {
		const {hasCrosser} = this;
		this.uncrossed -= 2 - hasCrosser[word] - hasCrosser[other];
		hasCrosser[word] = 1;
		hasCrosser[other] = 1;

		const island = this.islandOf(word);
		const otherIsland = this.islandOf(other);
		if (island !== otherIsland) {
			this.links[island] = otherIsland;
			this.islands--;
		}
	}

	private islandOf(word: number): number {
		let island = word;
		while (this.links[island] !== island) {
			island = this.links[island];
		}

		return island;
	}

	/** Notes the neighbouring letters that no word joins. Returns the 2×2 blocks whose four sides all lie in words. */
	private findContacts(): number {
		const {filled, goesRight, goesDown} = this;
		let blocks = 0;
		for (let row = 0; row < this.size.rows; row++) {
			const cells = filled[row];
			this.noteContacts(row, cells & (cells >> 1) & ~goesRight[row], 1);
			this.noteContacts(row, cells & filled[row + 1] & ~goesDown[row], rowStep);
			const corners = goesRight[row] & goesRight[row + 1] & goesDown[row] & (goesDown[row] >> 1);
			blocks += corners === 0 ? 0 : countBits(corners);
		}

		return blocks;
	}

	/** The same set of words counts once, however many of their cells touch. */
	private noteContacts(row: number, columns: number, step: number): void {
		const {wordsAt, touchingSets, setLength} = this;
		for (let rest = columns; rest !== 0; rest &= rest - 1) {
			const cell = row * rowStep + lowestBit(rest);
			for (let part = 0; part < setLength; part++) {
				const words = wordsAt[cell * setLength + part] | wordsAt[(cell + step) * setLength + part];
				touchingSets[this.touching * setLength + part] = words;
			}

			this.touching += this.isLatestSetNew() ? 1 : 0;
		}
	}

	private isLatestSetNew(): boolean {
		const {touchingSets, setLength} = this;
		const latest = this.touching * setLength;
		for (let earlier = latest - setLength; earlier >= 0; earlier -= setLength) {
			let part = 0;
			while (part < setLength && touchingSets[earlier + part] === touchingSets[latest + part]) {
				part++;
			}

			if (part === setLength) {
				return false;
			}
		}

		return true;
	}
}
