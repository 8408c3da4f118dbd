// The rule checker. It shares no code with the search's board, so that the two cannot share a mistake.
import {groupsOf} from './groups.js';
import {
	across,
	cellKey,
	cellsOf,
	directions,
	down,
	isInside,
	outlineOf,
	step,
	type Cell,
	type Direction,
	type Layout,
} from './layout.js';
import {courseSize, type GridSize} from './size.js';
import {isCrossed, lettersAgree, squaresOf, type Occupant, type Square, type Squares} from './squares.js';
import type {Violation, ViolationKind} from './violation.js';

export type Verdict = {
	readonly valid: boolean;
	readonly violations: readonly Violation[];
	readonly crossings: number;
	/** Cells in the smallest rectangle around all the words. */
	readonly area: number;
};

export function check(layout: Layout, size = courseSize): Verdict {
	const squares = squaresOf(layout);
	const crossers = crossersOf(layout, squares);
	const violations = [
		...outside(layout, size),
		...clashes(squares),
		...uncrossed(layout, crossers),
		...overlaps(squares),
		...accidentalRuns(squares),
		...solidBlocks(squares),
		...islands(layout, crossers),
	];
	const {width, height} = outlineOf(layout);
	return {
		valid: violations.length === 0,
		violations,
		crossings: [...squares.values()].filter((square) => isCrossed(square) && lettersAgree(square)).length,
		area: width * height,
	};
}

/** Rule 4: one violation a word that leaves the grid. */
function outside(layout: Layout, size: GridSize): Violation[] {
	return layout.flatMap((placed, index) => {
		const cells = cellsOf(placed).filter((cell) => !isInside(cell, size));
		return cells.length > 0 ? [{kind: 'outside', words: [index], cells}] : [];
	});
}

/** One violation a cell that would need two letters. */
function clashes(squares: Squares): Violation[] {
	return [...squares.values()]
		.filter((square) => !lettersAgree(square))
		.map((square) => ({kind: 'clash', words: wordsIn([square]), cells: [square.cell]}));
}

/** Rule 5: one violation a word that meets no perpendicular one. */
function uncrossed(layout: Layout, crossers: ReadonlyArray<Set<number>>): Violation[] {
	return layout.flatMap((placed, index) =>
		crossers[index].size === 0 ? [{kind: 'uncrossed', words: [index], cells: cellsOf(placed)}] : [],
	);
}

/** Rule 6: one violation a pair of words that share cells along one line. */
function overlaps(squares: Squares): Violation[] {
	const shared = [...squares.values()].flatMap(({cell, occupants}) => {
		const parallel = pairsOf(occupants).filter(([a, b]) => a.direction === b.direction);
		return parallel.map(([a, b]) => ({words: [a.index, b.index], cells: [cell]}));
	});
	return mergeByWords('overlap', shared);
}

/** Rule 7, first half: neighbouring letters follow each other in one word. One violation a set of words that touch. */
function accidentalRuns(squares: Squares): Violation[] {
	const contacts = [...squares.values()].flatMap((square) =>
		directions.flatMap((direction) => {
			const next = squares.get(cellKey(step(square.cell, direction)));
			const isContact = next !== undefined && !inOneWord(square, next, direction);
			return isContact ? [{words: wordsIn([square, next]), cells: [square.cell, next.cell]}] : [];
		}),
	);
	return mergeByWords('touching', contacts);
}

/** Rule 7, second half: no 2×2 block of letters. A block with an accidental run in it is already counted. */
function solidBlocks(squares: Squares): Violation[] {
	return [...squares.values()].flatMap((topLeft) => {
		const {row, column} = topLeft.cell;
		const topRight = squares.get(cellKey({row, column: column + 1}));
		const bottomLeft = squares.get(cellKey({row: row + 1, column}));
		const bottomRight = squares.get(cellKey({row: row + 1, column: column + 1}));
		if (!topRight || !bottomLeft || !bottomRight) {
			return [];
		}

		const block = [topLeft, topRight, bottomLeft, bottomRight];
		const allRunsAreWords =
			inOneWord(topLeft, topRight, across) &&
			inOneWord(bottomLeft, bottomRight, across) &&
			inOneWord(topLeft, bottomLeft, down) &&
			inOneWord(topRight, bottomRight, down);
		const cells = block.map(({cell}) => cell);
		return allRunsAreWords ? [{kind: 'touching', words: wordsIn(block), cells, isBlock: true}] : [];
	});
}

/** Rule 8: one violation a piece, apart from the largest. */
function islands(layout: Layout, crossers: ReadonlyArray<Set<number>>): Violation[] {
	return groupsOf(crossers)
		.slice(1)
		.map((words) => ({
			kind: 'disconnected',
			words,
			cells: distinct(words.flatMap((index) => cellsOf(layout[index]))),
		}));
}

/** For each word, the perpendicular words that share a cell with it. */
function crossersOf(layout: Layout, squares: Squares): Array<Set<number>> {
	const crossers = layout.map(() => new Set<number>());
	for (const [a, b] of [...squares.values()].flatMap(({occupants}) => pairsOf(occupants))) {
		if (a.direction !== b.direction) {
			crossers[a.index].add(b.index);
			crossers[b.index].add(a.index);
		}
	}

	return crossers;
}

function inOneWord(first: Square, second: Square, direction: Direction): boolean {
	return first.occupants.some((a) => a.direction === direction && second.occupants.some((b) => b.index === a.index));
}

function pairsOf(occupants: readonly Occupant[]): Array<[Occupant, Occupant]> {
	return occupants.flatMap((first, place) =>
		occupants.slice(place + 1).map((second): [Occupant, Occupant] => [first, second]),
	);
}

function wordsIn(squares: readonly Square[]): number[] {
	return [...new Set(squares.flatMap(({occupants}) => occupants.map(({index}) => index)))].sort((a, b) => a - b);
}

function distinct(cells: readonly Cell[]): Cell[] {
	return [...new Map(cells.map((cell) => [cellKey(cell), cell])).values()];
}

function mergeByWords(kind: ViolationKind, faults: ReadonlyArray<Omit<Violation, 'kind'>>): Violation[] {
	const merged = new Map<string, Violation>();
	for (const {words, cells} of faults) {
		const key = words.join(',');
		merged.set(key, {kind, words, cells: distinct([...(merged.get(key)?.cells ?? []), ...cells])});
	}

	return [...merged.values()];
}
