// Decides a small list by trying every layout. It only ever proves: what it finds is thrown away.
// Growing from every first word, one legal word at a time, misses nothing, since any valid crossword has a word that
// can be lifted and leave it valid.
import type {GridSize} from './size.js';

const mostWordsToExhaust = 12;

/** Partial layouts to try before giving up. Lists of up to eight short words need under a thousand. */
const budget = 6000;

// Cells are numbered row by row on a sheet so large that no crossword grown from its middle can reach an edge.
const sheetSide = 64;
const middle = 32 * (sheetSide + 1);

/** `step` leads from one letter's cell to the next. */
type Laid = {readonly word: number; readonly start: number; readonly step: number};

const rowOf = (cell: number): number => Math.floor(cell / sheetSide);
const columnOf = (cell: number): number => cell % sheetSide;
const sideways = (step: number): number => (step === 1 ? sheetSide : 1);

/** Whether every layout was tried, and none is a crossword. */
export function isExhausted(words: readonly string[], size: GridSize): boolean {
	if (words.length > mostWordsToExhaust) {
		return false;
	}

	const trial = new Trial(words, size);
	return words.every((_, word) => trial.leadsNowhere([], {word, start: middle, step: 1}));
}

class Trial {
	private readonly letters = new Map<number, string>();
	private readonly seen = new Set<string>();

	constructor(
		private readonly words: readonly string[],
		private readonly size: GridSize,
	) {}

	leadsNowhere(before: readonly Laid[], next: Laid): boolean {
		const layout = [...before, next];
		const shape = shapeOf(layout);
		if (this.seen.has(shape) || !this.fits(layout)) {
			return true;
		}

		this.seen.add(shape);
		if (layout.length === this.words.length || this.seen.size > budget) {
			return false;
		}

		const fresh = this.cellsOf(next).filter((cell) => !this.letters.has(cell));
		for (const cell of fresh) {
			this.letters.set(cell, this.words[next.word][(cell - next.start) / next.step]);
		}

		const isDeadEnd = this.movesAfter(layout).every((move) => this.leadsNowhere(layout, move));
		for (const cell of fresh) {
			this.letters.delete(cell);
		}

		return isDeadEnd;
	}

	private cellsOf({word, start, step}: Laid): number[] {
		return [...this.words[word]].map((_, offset) => start + offset * step);
	}

	private movesAfter(layout: readonly Laid[]): Laid[] {
		const open = layout.flatMap((laid) =>
			this.cellsOf(laid).map((cell) => ({cell, letter: this.letters.get(cell)!, step: sideways(laid.step)})),
		);
		const moves: Laid[] = [];
		for (const [word, text] of this.words.entries()) {
			const isLaid = layout.some((laid) => laid.word === word);
			for (const {cell, letter, step} of isLaid ? [] : open) {
				for (let offset = text.indexOf(letter); offset >= 0; offset = text.indexOf(letter, offset + 1)) {
					moves.push({word, start: cell - offset * step, step});
				}
			}
		}

		return moves.filter((move) => this.isLegal(move));
	}

	private isLegal({word, start, step}: Laid): boolean {
		const {letters} = this;
		const text = this.words[word];
		let isLegal = !letters.has(start - step) && !letters.has(start + text.length * step);
		for (let offset = 0, cell = start; isLegal && offset < text.length; offset++, cell += step) {
			// Two filled cells in a row are a word that runs the same way.
			isLegal = letters.has(cell)
				? letters.get(cell) === text[offset] && !letters.has(cell + step)
				: !letters.has(cell - sideways(step)) && !letters.has(cell + sideways(step));
		}

		return isLegal;
	}

	/** As it lies or transposed, since the first word is only ever laid across. */
	private fits(layout: readonly Laid[]): boolean {
		const ends = layout.flatMap(({word, start, step}) => [start, start + (this.words[word].length - 1) * step]);
		const spanOf = (lines: number[]): number => Math.max(...lines) - Math.min(...lines) + 1;
		const [height, width] = [rowOf, columnOf].map((lineOf) => spanOf(ends.map((cell) => lineOf(cell))));
		const {columns, rows} = this.size;
		return (width <= columns && height <= rows) || (width <= rows && height <= columns);
	}
}

/** The same for one layout, in whatever order it was grown and however it is shifted or transposed. */
function shapeOf(layout: readonly Laid[]): string {
	const sorted = layout.toSorted((a, b) => a.word - b.word);
	const [anchor] = sorted;
	return sorted
		.map(({word, start, step}) => {
			const offsets = [rowOf(start) - rowOf(anchor.start), columnOf(start) - columnOf(anchor.start)];
			const turn = step === anchor.step ? '=' : '+';
			const fromAnchor = anchor.step === 1 ? offsets : offsets.reverse();
			return `${word}${turn}${fromAnchor.join(',')}`;
		})
		.join(' ');
}
