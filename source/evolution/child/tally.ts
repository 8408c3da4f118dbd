// Counts a genome's violations exactly as the rule checker does, but fast enough to do it for every child.
// The two share no logic, and a property test holds them to each other.
import {across} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import type {ViolationKind} from '../../crossword/violation.js';
import {countBits, lowestBit} from '../board/bits.js';
import {directionOf, isStray, type Genome} from '../board/gene.js';
import {cellAt, noTile, offsetOf, rowStep, Stacks, wordOf} from './stacks.js';

export type Counts = Readonly<Record<ViolationKind | 'crossings', number>>;

export class Tally {
	private readonly stacks: Stacks;
	/** For each word, another word of its island. Following these leads all of an island to the same word. */
	private readonly links: Int32Array;
	private readonly hasCrosser: Uint8Array;
	/** The different sets of words that touch. A set has a bit for each word, in `setLength` integers. */
	private readonly touchingSets: Int32Array;
	private readonly setLength: number;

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
		this.stacks = new Stacks(words, size);
		this.links = new Int32Array(words.length);
		this.hasCrosser = new Uint8Array(words.length);
		this.setLength = Math.ceil(words.length / 32);
		this.touchingSets = new Int32Array(2 * size.rows * size.columns * this.setLength);
	}

	/** Strays are left out. No word can be outside the grid, since a gene never is. */
	count(genome: Genome): Counts {
		const {filled, shared, goesRight, goesDown} = this.stacks;
		this.layOut(genome);
		let blocks = 0;
		for (let row = 0; row < this.size.rows; row++) {
			const cells = filled[row];
			for (let rest = shared[row]; rest !== 0; rest &= rest - 1) {
				this.countShared(cellAt(row, lowestBit(rest)), genome);
			}

			// Neighbouring letters touch unless a word joins them.
			for (let rest = cells & (cells >> 1) & ~goesRight[row]; rest !== 0; rest &= rest - 1) {
				this.countContact(cellAt(row, lowestBit(rest)), 1);
			}

			for (let rest = cells & filled[row + 1] & ~goesDown[row]; rest !== 0; rest &= rest - 1) {
				this.countContact(cellAt(row, lowestBit(rest)), rowStep);
			}

			// So does a 2×2 block whose four sides all lie in words.
			const corners = goesRight[row] & goesRight[row + 1] & goesDown[row] & (goesDown[row] >> 1);
			blocks += corners === 0 ? 0 : countBits(corners);
		}

		const {clash, uncrossed, overlap, touching, islands, crossings} = this;
		return {outside: 0, clash, uncrossed, overlap, touching: touching + blocks, disconnected: islands - 1, crossings};
	}

	/** Until the shared cells are counted, each word is an uncrossed island. */
	private layOut(genome: Genome): void {
		let count = 0;
		this.stacks.clear();
		for (let word = 0; word < genome.length; word++) {
			if (!isStray(genome[word])) {
				this.stacks.add(word, genome[word]);
				this.links[word] = word;
				this.hasCrosser[word] = 0;
				count++;
			}
		}

		this.uncrossed = count;
		this.islands = count;
		this.clash = 0;
		this.overlap = 0;
		this.touching = 0;
		this.crossings = 0;
	}

	private countShared(cell: number, genome: Genome): void {
		const {top, below, letters} = this.stacks;
		let isCrossed = false;
		let lettersAgree = true;
		for (let tile = top[cell]; tile !== noTile; tile = below[tile]) {
			const isAcross = directionOf(genome[wordOf(tile)]) === across;
			for (let other = below[tile]; other !== noTile; other = below[other]) {
				lettersAgree &&= letters[tile] === letters[other];
				if (isAcross !== (directionOf(genome[wordOf(other)]) === across)) {
					isCrossed = true;
					this.connect(wordOf(tile), wordOf(other));
				} else if (offsetOf(tile) === 0 || offsetOf(other) === 0) {
					// Two words overlap once, however many cells they share. The first of those starts one of them.
					this.overlap++;
				}
			}
		}

		this.clash += lettersAgree ? 0 : 1;
		this.crossings += lettersAgree && isCrossed ? 1 : 0;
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

	/** The same set of words counts once, however many of their cells touch. */
	private countContact(cell: number, step: number): void {
		const {touchingSets, setLength} = this;
		const latest = this.touching * setLength;
		for (let part = 0; part < setLength; part++) {
			touchingSets[latest + part] = 0;
		}

		this.addWordsAt(cell, latest);
		this.addWordsAt(cell + step, latest);
		for (let earlier = latest - setLength; earlier >= 0; earlier -= setLength) {
			if (this.areSameSet(earlier, latest)) {
				return;
			}
		}

		this.touching++;
	}

	private addWordsAt(cell: number, set: number): void {
		const {top, below} = this.stacks;
		for (let tile = top[cell]; tile !== noTile; tile = below[tile]) {
			this.touchingSets[set + (wordOf(tile) >> 5)] |= 1 << (wordOf(tile) & 31);
		}
	}

	private areSameSet(first: number, second: number): boolean {
		for (let part = 0; part < this.setLength; part++) {
			if (this.touchingSets[first + part] !== this.touchingSets[second + part]) {
				return false;
			}
		}

		return true;
	}
}

/** No word of a genome lies outside the grid. */
export const violationsIn = ({clash, uncrossed, overlap, touching, disconnected}: Counts): number =>
	clash + uncrossed + overlap + touching + disconnected;
