// The grid as bit masks. A lane is a row or a column; bit n of a lane's mask is its nth cell.
// So a few shifts and ANDs test a word at all the starts in a lane at once.
import {across, down, type Outline} from '../../crossword/layout.js';
import {longestSide, type GridSize} from '../../crossword/size.js';
import {bitRun, countBits, highestBit, lowestBit, runStarts} from './bits.js';
import {directionOf, geneAt, laneAt, laneOf, lineOf, linesOf, startOf, type Gene} from './gene.js';

const laneCount = 64;
/** Of the longest lane that there can be. */
const lastCell = longestSide - 1;

export const noWord = -1;

export class Lanes {
	readonly lengths: Int32Array;
	/** What `findSpots` found. Reused, so that the search allocates nothing here. */
	readonly spots = new Int32Array(2 * longestSide * longestSide);
	crossings = 0;

	/** Each word's letters as their places in the list's alphabet, in blocks of 30. */
	readonly letters: Uint16Array;
	readonly alphabetLength: number;
	/** Cells that hold a letter. */
	readonly filled = new Int32Array(laneCount);
	/** Cells that belong to a word running along the lane. */
	readonly owned = new Int32Array(laneCount);
	// By the gene that would start in a cell:
	// the letter that a perpendicular word puts there, and the word that owns the cell.
	readonly crossLetters = new Uint16Array(laneCount * 32);
	private readonly owners = new Uint16Array(laneCount * 32);
	/** For each word and letter, the starts that would put that letter of the word on a lane's last cell. */
	private readonly alignments: Int32Array;

	constructor(
		words: readonly string[],
		readonly size: GridSize,
	) {
		const alphabet = [...new Set(words.join(''))];
		this.alphabetLength = alphabet.length;
		this.lengths = new Int32Array(words.map((word) => word.length));
		this.letters = new Uint16Array(words.length * longestSide);
		this.alignments = new Int32Array(words.length * alphabet.length);
		for (const [word, text] of words.entries()) {
			for (const [offset, character] of [...text].entries()) {
				const letter = alphabet.indexOf(character);
				this.letters[word * longestSide + offset] = letter;
				this.alignments[word * alphabet.length + letter] |= 1 << (lastCell - offset);
			}
		}
	}

	write(word: number, gene: Gene): void {
		const {filled, crossLetters, letters, owners} = this;
		const lane = laneOf(gene);
		const length = this.lengths[word];
		const span = bitRun(startOf(gene), length);
		this.crossings += countBits(filled[lane] & span);
		filled[lane] |= span;
		this.owned[lane] |= span;

		const line = lineOf(gene);
		const firstCrossLane = laneAt(1 - directionOf(gene), startOf(gene));
		for (let offset = 0; offset < length; offset++) {
			filled[firstCrossLane + offset] |= 1 << line;
			crossLetters[geneAt(firstCrossLane + offset, line)] = letters[word * longestSide + offset];
			owners[gene + offset] = word;
		}
	}

	erase(word: number, gene: Gene): void {
		const {filled, owned} = this;
		const lane = laneOf(gene);
		const length = this.lengths[word];
		const start = startOf(gene);
		const line = lineOf(gene);
		let shared = 0;
		for (
			let cell = start, crossLane = laneAt(1 - directionOf(gene), start);
			cell < start + length;
			cell++, crossLane++
		) {
			shared |= ((owned[crossLane] >> line) & 1) << cell;
			filled[crossLane] &= ~(1 << line) | owned[crossLane];
		}

		this.crossings -= countBits(shared);
		filled[lane] = (filled[lane] & ~bitRun(start, length)) | shared;
		owned[lane] &= ~bitRun(start, length);
	}

	/** How many words this one would cross there, or -1 if it would break a rule. */
	crossingsIfLegal(word: number, gene: Gene): number {
		const {filled} = this;
		const lane = laneOf(gene);
		const span = bitRun(startOf(gene), this.lengths[word]);
		const ends = ((span << 1) | (span >> 1)) & ~span;
		const flanked = (filled[lane - 1] | filled[lane + 1]) & ~filled[lane];
		if (((this.owned[lane] | flanked) & span) !== 0 || (filled[lane] & ends) !== 0) {
			return -1;
		}

		let crossings = 0;
		for (let cells = filled[lane] & span; cells !== 0; cells &= cells - 1, crossings++) {
			const cell = lowestBit(cells);
			if (this.crossLetters[geneAt(lane, cell)] !== this.letters[word * longestSide + cell - startOf(gene)]) {
				return -1;
			}
		}

		return crossings;
	}

	/** The same count, for a gene that is known to be legal. */
	crossingsAt(word: number, gene: Gene): number {
		return countBits(this.filled[laneOf(gene)] & bitRun(startOf(gene), this.lengths[word]));
	}

	/** Puts every gene at which the word legally crosses another into `spots`, and returns how many there are. */
	findSpots(word: number): number {
		const {filled, owned, crossLetters, alignments, spots} = this;
		const length = this.lengths[word];
		const firstAlignment = word * this.alphabetLength;
		const startsOverLastCell = bitRun(longestSide - length, length);
		let count = 0;
		for (let direction = across; direction <= down; direction++) {
			const startsInside = bitRun(0, Math.max(linesOf(1 - direction, this.size) - length + 1, 0));
			for (let lane = laneAt(direction, 0), end = lane + linesOf(direction, this.size); lane < end; lane++) {
				const cells = filled[lane];
				const open = cells & ~owned[lane];
				if (open === 0) {
					continue;
				}

				// First by shape: every cell is clear or open to crossing, and both ends are free.
				const clear = ~(cells | filled[lane - 1] | filled[lane + 1]);
				let starts = runStarts(clear | open, length) & startsInside & ~(cells << 1) & ~(cells >> length);

				// Then by letter: a start that covers an open cell has to match it.
				let crossing = 0;
				for (let rest = open; rest !== 0 && starts !== 0; rest &= rest - 1) {
					const cell = lowestBit(rest);
					const matching = alignments[firstAlignment + crossLetters[geneAt(lane, cell)]] >> (lastCell - cell);
					starts &= matching | ~(startsOverLastCell >> (lastCell - cell));
					crossing |= matching;
				}

				for (starts &= crossing; starts !== 0; starts &= starts - 1) {
					spots[count++] = geneAt(lane, lowestBit(starts));
				}
			}
		}

		return count;
	}

	/** The cells of a written word that another word crosses. Its letters can have neighbours nowhere else. */
	crossedCells(word: number, gene: Gene): number {
		const lane = laneOf(gene);
		return (this.filled[lane - 1] | this.filled[lane + 1]) & bitRun(startOf(gene), this.lengths[word]);
	}

	/** The perpendicular word in one cell of a gene's lane. */
	wordCrossing(gene: Gene, cell: number): number {
		return this.owners[geneAt(laneAt(1 - directionOf(gene), cell), lineOf(gene))];
	}

	/** The first of two neighbouring letters in a gene's lane that no word joins, or -1. */
	accidentalRun(gene: Gene): number {
		const loose = this.filled[laneOf(gene)] & ~this.owned[laneOf(gene)];
		return highestBit(loose & (loose >> 1));
	}

	/** A word that runs along the lane through any of the cells from `start` up to `end`, or `noWord`. */
	wordWithin(lane: number, start: number, end: number): number {
		const cells = this.owned[lane] & bitRun(start, end - start);
		return cells === 0 ? noWord : this.owners[geneAt(lane, highestBit(cells))];
	}

	outline(): Outline {
		let rows = 0;
		let columns = 0;
		for (let line = Math.max(this.size.rows, this.size.columns) - 1; line >= 0; line--) {
			columns |= this.filled[laneAt(across, line)];
			rows |= this.filled[laneAt(down, line)];
		}

		const top = lowestBit(rows);
		const left = lowestBit(columns);
		return {
			top,
			left,
			height: highestBit(rows) - top + 1,
			width: highestBit(columns) - left + 1,
		};
	}

	/** Cells that hold a letter or border on one: the room that the words use up. */
	footprint(): number {
		const {filled} = this;
		const wholeLane = bitRun(0, this.size.columns);
		let cells = 0;
		for (let lane = laneAt(across, 0), end = lane + this.size.rows; lane < end; lane++) {
			cells += countBits(
				(filled[lane] | filled[lane - 1] | filled[lane + 1] | (filled[lane] << 1) | (filled[lane] >> 1)) & wholeLane,
			);
		}

		return cells;
	}
}
