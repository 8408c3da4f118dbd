// Stop tests as students write them, built in three ways. Each is right unless it is given a slip.
const size = 20;
const lastOf = ({word}) => word.length - 1;
const cellAt = ({row, column, direction}, offset) => (direction ? [row + offset, column] : [row, column + offset]);

/** The ways to ask whether the words are one island. `links` are the pairs of numbers of words that cross. */
const islandTests = {
	search(count, links, passes = count) {
		const reached = new Set([0]);
		for (let pass = 0; pass < passes; pass++) {
			for (const [a, b] of links) {
				if (reached.has(a) || reached.has(b)) {
					reached.add(a).add(b);
				}
			}
		}

		return reached.size === count;
	},
	onePass: (count, links) => islandTests.search(count, links, 1),
	threePasses: (count, links) => islandTests.search(count, links, 3),
	eachCrossed: (count, links) => new Set(links.flat()).size === count,
	enoughCrossings: (count, links) => links.length >= count - 1,
	exactCrossings: (count, links) => links.length === count - 1 && islandTests.search(count, links),
	crossedAndEnough: (count, links) => islandTests.eachCrossed(count, links) && links.length >= count - 1,
	// As if an island of five words must be the main one.
	noSmallIsland(count, links) {
		const sizeOf = (start) => {
			const island = new Set([start]);
			for (const word of island) {
				for (const [a, b] of links.filter((link) => link.includes(word))) {
					island.add(a).add(b);
				}
			}

			return island.size;
		};

		return Array.from({length: count}).every((_, word) => sizeOf(word) >= Math.min(count, 5));
	},
	forgetsLast: (count, links) => islandTests.search(count, links) || islandTests.search(count - 1, links),
};

/** Writes the words into a grid, and looks at the cells around each. */
export const byGrid =
	(slip = {}) =>
	(layout) => {
		const {first = 0, last = size - 1, cellKey = (row, column) => row * 100 + column} = slip;
		const grid = new Map();
		const links = [];
		for (const [index, placed] of layout.entries()) {
			for (const [offset, letter] of [...placed.word].entries()) {
				const [row, column] = cellAt(placed, offset);
				const cell = grid.get(cellKey(row, column)) ?? {letter, owners: []};
				const clashes = cell.letter !== letter && !slip.skipsLetter?.(offset, placed);
				const overlaps = cell.owners[placed.direction] !== undefined && !slip.allowsOverlap;
				if (clashes || overlaps || slip.isOutside?.(row, column)) {
					return false;
				}

				cell.owners[placed.direction] = index;
				grid.set(cellKey(row, column), cell);
				links.push(...(cell.owners[1 - placed.direction] === undefined ? [] : [[...cell.owners]]));
			}
		}

		const isSeen = (line) => slip.cellKey || (line >= first && line <= last);
		const at = (row, column) => (isSeen(row) && isSeen(column) ? grid.get(cellKey(row, column)) : undefined);
		const isClear = (placed) =>
			(slip.ends ?? [-1, placed.word.length]).every((offset) => !at(...cellAt(placed, offset))) &&
			[...placed.word].every((_, offset) => {
				const [row, column] = cellAt(placed, offset);
				const {owners} = grid.get(cellKey(row, column));
				const sides = [-1, 1].map((way) => (placed.direction ? at(row, column + way) : at(row + way, column)));
				const isBlock = at(row, column + 1) && at(row + 1, column) && at(row + 1, column + 1) && !slip.allowsBlock;
				const isExcused = owners[1 - placed.direction] !== undefined || slip.skipsSides?.(offset, placed);
				return !isBlock && (isExcused || !sides.some(Boolean));
			});
		const checked = layout.filter((placed, index) => slip.checks?.(placed, index) ?? true);
		return checked.every((placed) => isClear(placed)) && islandTests[slip.islands ?? 'search'](layout.length, links);
	};

function relation(a, b) {
	const [[aRow, aColumn], [bRow, bColumn]] = [a, b].map((placed) => cellAt(placed, lastOf(placed)));
	const rows = Math.max(a.row - bRow, b.row - aRow);
	const columns = Math.max(a.column - bColumn, b.column - aColumn);
	const [along, beside] = a.direction ? [rows, columns] : [columns, rows];
	return {a, b, along, beside, isParallel: a.direction === b.direction};
}

const offsetIn = (a, b) => (a.direction ? b.row - a.row : b.column - a.column);
const cross = ({isParallel, along, beside}) => !isParallel && along <= 0 && beside <= 0;

/** Compares the words two by two, with no grid. */
export const byPairs =
	(slip = {}) =>
	(layout) => {
		const pairs = layout.flatMap((a, i) =>
			layout.slice(i + 1).map((b, gap) => ({...relation(a, b), i, j: i + gap + 1})),
		);
		const {letterAt = (a, b) => a.word[offsetIn(a, b)]} = slip;
		const isJoined = ({a, b}) => layout.some((third) => cross(relation(a, third)) && cross(relation(b, third)));
		const isFault = (pair) => {
			const {a, b, along, beside} = pair;
			if (cross(pair)) {
				return letterAt(a, b) !== letterAt(b, a);
			}

			const isException = pair.isParallel && beside === 1 && along === 0 && (slip.needsNoThird || isJoined(pair));
			return Math.max(along, 0) + Math.max(beside, 0) <= 1 && !isException;
		};

		const links = pairs.filter((pair) => cross(pair) || slip.links?.(pair)).map(({i, j}) => [i, j]);
		const faults = pairs.filter((pair) => slip.refuses?.(pair) || (isFault(pair) && !slip.allows?.(pair)));
		return faults.length <= (slip.forgives?.(links) ?? 0) && islandTests.search(layout.length, links);
	};

/** Reads the rows and columns as text, and fills the letters from one of them. */
export const byText =
	(slip = {}) =>
	(layout) => {
		const grid = Array.from({length: size}, () => [...' '.repeat(size)]);
		for (const placed of layout) {
			for (const [offset, letter] of [...placed.word].entries()) {
				const [row, column] = cellAt(placed, offset);
				grid[row][column] = letter;
			}
		}

		const lines = [grid, grid.map((_, column) => grid.map((row) => row[column]))].map((way) =>
			way.map((cells) => cells.join('')),
		);
		const name = ({word, row, column, direction}) =>
			slip.ignoresPlaces ? word : `${word} ${row} ${column} ${direction}`;
		const runs = lines.flatMap((texts, direction) =>
			texts.flatMap((text, line) =>
				[...text.matchAll(slip.run ?? /\S{2,}/g)].map(({0: word, index}) =>
					name({word, direction, row: direction ? index : line, column: direction ? line : index}),
				),
			),
		);
		const wanted = layout.map((placed) => name(placed));
		const hasBlock = grid.some((cells, row) =>
			cells.some((_, column) =>
				/^\S{4}$/.test([row, row + 1].map((line) => lines[0][line]?.slice(column, column + 2) ?? ' ').join('')),
			),
		);
		const fill = (row, column) => {
			if ((grid[row]?.[column] ?? ' ') !== ' ') {
				grid[row][column] = ' ';
				for (const [down, right] of [[0, 1], [1, 0], [0, -1], [-1, 0], ...(slip.moreSteps ?? [])]) {
					fill(row + down, column + right);
				}
			}
		};

		fill(layout[0].row, layout[0].column);
		const areWords = runs.every((run) => wanted.includes(run)) && wanted.every((word) => runs.includes(word));
		return areWords && !hasBlock && grid.flat().every((cell) => cell === ' ');
	};

const exception = ({isParallel, beside, along}) => isParallel && beside === 1 && along === 0;
const inLine = (pair) => pair.isParallel && pair.beside === 0;
const overlap = (pair) => inLine(pair) && pair.along <= 0;
const wrapped = (line) => (line + size) % size;

/** The usual ones have the name of the mistake that should be told first. */
export const wrongOnes = {
	'no exception': [byPairs({refuses: exception}), /exception/],
	'no exception down': [byPairs({refuses: (pair) => exception(pair) && pair.a.direction === 1})],
	'no last row': [byGrid({isOutside: (row) => row === 19}), /bottom or right/],
	'no first column': [byGrid({isOutside: (_, column) => column === 0})],
	'no corner': [byGrid({isOutside: (row, column) => row === 0 && column === 19})],
	'no crossing next to an end': [
		byPairs({refuses: (pair) => cross(pair) && offsetIn(pair.a, pair.b) === 1}),
		/next to/,
	],
	'no diagonals': [byPairs({refuses: ({along, beside}) => along === 1 && beside === 1}), /diagonal/],
	'no gap in a line': [byPairs({refuses: (pair) => inLine(pair) && pair.along === 2}), /gap of one cell in/],
	'no gap beside': [byPairs({refuses: ({along, beside}) => along <= 0 && beside === 2})],
	'no word spelt in another': [byPairs({refuses: ({a, b}) => a.word.includes(b.word)}), /spelt inside/],
	'no shared start': [byPairs({refuses: ({a, b}) => a.row === b.row && a.column === b.column})],
	'no shared end': [
		byPairs({refuses: ({a, b}) => String(cellAt(a, lastOf(a))) === String(cellAt(b, lastOf(b)))}),
		/end in one cell/,
	],
	'no twenty letters': [byPairs({refuses: ({a}) => a.word.length === 20})],
	'no two letters': [byText({run: /\S{3,}/g})],
	'only the first of two letters': [
		byPairs({
			refuses: (pair) =>
				cross(pair) && pair.a.word.indexOf(pair.a.word[offsetIn(pair.a, pair.b)]) !== offsetIn(pair.a, pair.b),
		}),
	],
	'no rings': [byGrid({islands: 'exactCrossings'})],
	'index -1': [byGrid({cellKey: (row, column) => wrapped(row) * size + wrapped(column)})],
	'one long array': [byGrid({cellKey: (row, column) => row * size + column}), /opposite edges/],
	'one pass': [byGrid({islands: 'onePass'}), /only later words/],
	'three passes': [byGrid({islands: 'threePasses'})],
	'each crossed': [byGrid({islands: 'eachCrossed'}), /islands/],
	'enough crossings': [byGrid({islands: 'enoughCrossings'})],
	'crossed and enough': [byGrid({islands: 'crossedAndEnough'})],
	'only small islands': [byGrid({islands: 'noSmallIsland'})],
	'forgets the last word': [byGrid({islands: 'forgetsLast'})],
	'fills diagonally': [byText({moreSteps: [[1, 1]]})],
	'fills round the edge': [byText({moreSteps: [[0, 19]]})],
	'words by their text': [byText({ignoresPlaces: true})],
	'a word inside another': [
		byPairs({allows: (pair) => overlap(pair) && pair.a.word.includes(pair.b.word)}),
		/inside another/,
	],
	'overlap of one cell': [byPairs({allows: (pair) => overlap(pair) && pair.along === 0})],
	'overlap of several cells': [byPairs({allows: (pair) => overlap(pair) && pair.along < -1})],
	'overlap from one cell': [byPairs({allows: (pair) => overlap(pair) && offsetIn(pair.a, pair.b) === 0})],
	'end to end': [byPairs({allows: (pair) => inLine(pair) && pair.along === 1}), /end to end/],
	'end to side': [byPairs({allows: (pair) => !pair.isParallel && !cross(pair) && pair.along === 1}), /touches a side/],
	'no ends': [byGrid({ends: []})],
	'no third word': [byPairs({needsNoThird: true})],
	'first letters may touch': [byGrid({skipsSides: (offset, placed) => offset === 0 || offset === lastOf(placed)})],
	blocks: [byGrid({allowsBlock: true}), /2×2/],
	'blind in row 0': [byGrid({first: 1})],
	'blind in row 19': [byGrid({last: 18})],
	'only across': [byGrid({checks: ({direction}) => direction === 0})],
	'only down': [byGrid({checks: ({direction}) => direction === 1})],
	'only the first word': [byGrid({checks: (_, index) => index === 0})],
	'only the first ten words': [byGrid({checks: (_, index) => index < 10})],
	'only neighbours in the list': [byPairs({allows: ({i, j}) => j !== i + 1})],
	'not the first with the last': [byPairs({allows: ({i, j}) => i === 0 && j > 8})],
	'only if the earlier is higher': [byPairs({allows: ({a, b}) => a.row > b.row})],
	'no clash at a last letter': [byGrid({skipsLetter: (offset, placed) => offset === lastOf(placed)}), /two letters/],
	'no clash far into a word': [byGrid({skipsLetter: (offset) => offset >= 10})],
	'rewards outweigh a fault': [byPairs({forgives: (links) => Math.floor(links.length / 15)})],
};
