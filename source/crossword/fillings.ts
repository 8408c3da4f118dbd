// Other ways to put a crossword's words into its grid.
// Each slot keeps the words that could still go there, and crossings whittle them down.
import {cellKey, cellsOf, type Layout} from './layout.js';

/** For each slot, in the layout's order. */
type Candidates = Array<readonly string[]>;
type Crossing = {readonly other: number; readonly offset: number; readonly otherOffset: number};
type Slot = {
	readonly word: string;
	readonly cells: readonly string[];
	readonly crossings: readonly Crossing[];
	readonly sameLength: readonly number[];
};

export class Fillings {
	/** Candidates looked at so far. */
	work = 0;

	private readonly slots: readonly Slot[];
	private readonly copies = new Map<string, number>();
	private limit = 0;

	constructor(layout: Layout) {
		const cells = layout.map((placed) => cellsOf(placed).map((cell) => cellKey(cell)));
		this.slots = layout.map(({word}, slot) => ({
			word,
			cells: cells[slot],
			crossings: cells.flatMap((others, other) => {
				const offset = other === slot ? -1 : cells[slot].findIndex((cell) => others.includes(cell));
				return offset === -1 ? [] : [{other, offset, otherOffset: others.indexOf(cells[slot][offset])}];
			}),
			sameLength: [...layout.keys()].filter((other) => layout[other].word.length === word.length),
		}));
		for (const {word} of layout) {
			this.copies.set(word, (this.copies.get(word) ?? 0) + 1);
		}
	}

	/**
	Fillings other than the layout's own that agree with the given cells, each as the cells in which it differs.
	None means that there is none.
	Where a slot is not decided within so much work, a rival is assumed there.
	*/
	rivals(given: readonly string[], workForOne: number): string[][] {
		const fits = (word: string, {word: own, cells}: Slot): boolean =>
			word.length === own.length &&
			cells.every((cell, offset) => word[offset] === own[offset] || !given.includes(cell));
		const words = [...this.copies.keys()];
		let candidates: Candidates = this.slots.map((slot) => words.filter((word) => fits(word, slot)));
		candidates = this.narrowed(candidates, [...this.slots.keys()])!;
		const rivals: string[][] = [];
		const covered = new Set<number>();
		for (const [slot, {word: own}] of this.slots.entries()) {
			const others = covered.has(slot) ? [] : candidates[slot].filter((word) => word !== own);
			this.limit = this.work + workForOne;
			const filling = others.length > 0 ? this.completed(candidates.with(slot, others), slot) : undefined;
			if (filling) {
				const changed = [...this.slots.keys()].filter((other) => filling[other][0] !== this.slots[other].word);
				rivals.push([...new Set(changed.flatMap((other) => this.differences(other, filling[other])))]);
				for (const other of changed) {
					covered.add(other);
				}
			} else if (others.length > 0 && this.work > this.limit) {
				rivals.push(this.differences(slot, others.slice(0, 1)));
			} else if (others.length > 0) {
				candidates = this.narrowed(candidates.with(slot, [own]), [slot])!;
			}
		}

		return rivals;
	}

	private differences(slot: number, [word]: readonly string[]): string[] {
		return this.slots[slot].cells.filter((_, offset) => word[offset] !== this.slots[slot].word[offset]);
	}

	/** Tries each slot's own word first, so that a rival differs in little. */
	private completed(unchecked: Candidates, changed: number): Candidates | undefined {
		const candidates = this.work > this.limit ? undefined : this.narrowed(unchecked, [changed]);
		if (!candidates) {
			return undefined;
		}

		const undecided = [...candidates.keys()].filter((slot) => candidates[slot].length > 1);
		const [slot] = undecided.sort((a, b) => candidates[a].length - candidates[b].length);
		if (slot === undefined) {
			return candidates;
		}

		const {word: own} = this.slots[slot];
		const ownFirst = candidates[slot].toSorted((a, b) => Number(b === own) - Number(a === own));
		for (const word of ownFirst) {
			const filling = this.completed(candidates.with(slot, [word]), slot);
			if (filling) {
				return filling;
			}
		}

		return undefined;
	}

	/**
	Strikes out, in place, what crossings forbid and what is used up. Gives nothing if that leaves a slot without a word.
	*/
	private narrowed(candidates: Candidates, changed: readonly number[]): Candidates | undefined {
		const pending = new Set(changed);
		const keep = (slot: number, stays: (word: string) => boolean): boolean => {
			const kept = candidates[slot].filter((word) => stays(word));
			this.work += candidates[slot].length;
			if (kept.length < candidates[slot].length) {
				candidates[slot] = kept;
				pending.add(slot);
			}

			return kept.length > 0;
		};

		for (const slot of pending) {
			pending.delete(slot);
			const {crossings, sameLength} = this.slots[slot];
			const [word] = candidates[slot];
			const holdsWord = (other: number): boolean => candidates[other].length === 1 && candidates[other][0] === word;
			const holders = holdsWord(slot) ? sameLength.filter((other) => holdsWord(other)) : [];
			const spare = this.copies.get(word)! - holders.length;
			const doesWithout = (other: number): boolean =>
				holders.includes(other) || keep(other, (candidate) => candidate !== word);
			const canCross = ({other, offset, otherOffset}: Crossing): boolean => {
				const letters = new Set(candidates[slot].map((candidate) => candidate[offset]));
				return keep(other, (candidate) => letters.has(candidate[otherOffset]));
			};

			const hasCopiesEnough = spare > 0 || (spare === 0 && sameLength.every((other) => doesWithout(other)));
			const isConsistent = hasCopiesEnough && crossings.every((crossing) => canCross(crossing));
			if (!isConsistent) {
				return undefined;
			}
		}

		return candidates;
	}
}
