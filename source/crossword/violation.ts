import type {Cell} from './layout.js';

export const violationKinds = ['outside', 'clash', 'uncrossed', 'overlap', 'touching', 'disconnected'] as const;
export type ViolationKind = (typeof violationKinds)[number];

export type Violation = {
	readonly kind: ViolationKind;
	/** Places in the word list, because a word may be listed twice. */
	readonly words: readonly number[];
	readonly cells: readonly Cell[];
	/** Four words that cross rightly, but fill a 2×2 block. That counts as touching. */
	readonly isBlock?: boolean;
};

/** The course's numbers for the rules. It gives none to "one letter a cell". */
export const rules: Record<ViolationKind, {readonly number?: number; readonly name: string}> = {
	outside: {number: 4, name: 'outside the grid'},
	clash: {name: 'letters clash'},
	uncrossed: {number: 5, name: 'not crossed'},
	overlap: {number: 6, name: 'overlapping'},
	touching: {number: 7, name: 'touching'},
	disconnected: {number: 8, name: 'disconnected'},
};

export function countByKind(violations: readonly Violation[]): Record<ViolationKind, number> {
	const counts = Object.fromEntries(violationKinds.map((kind) => [kind, 0])) as Record<ViolationKind, number>;
	for (const {kind} of violations) {
		counts[kind]++;
	}

	return counts;
}
