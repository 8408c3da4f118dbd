// Where the grid and the solution word's boxes lie, for the picture and the PDF alike. All lengths are sides of a cell.
import {enclosedGaps} from './gaps.js';
import {labelsOf} from './language.js';
import type {Puzzle, PuzzleCell} from './puzzle.js';

export type Box = PuzzleCell & {readonly x: number; readonly y: number};

/** It rises to the right from `x` and `y`, by `reach` each way. */
export type Slash = {readonly x: number; readonly y: number; readonly reach: number};

export type Figure = {
	readonly width: number;
	readonly height: number;
	readonly boxes: readonly Box[];
	/** Over the enclosed gaps. Lines photocopy better than grey, and take far less toner than black. */
	readonly hatching: readonly Slash[];
	/** Centred above the solution word. */
	readonly caption?: {readonly text: string; readonly baseline: number; readonly size: number};
};

/** Room for the caption, and for most words in one row. */
const leastWidth = 8;
const captionHeight = 1.3;
const wordGap = 0.5;
const rowGap = 0.25;

/** Those of one square. They join up with its neighbours'. */
const slashes: readonly Slash[] = [
	...[0.25, 0.5, 0.75, 1].map((y) => ({x: 0, y, reach: y})),
	...[0.25, 0.5, 0.75].map((x) => ({x, y: 1, reach: 1 - x})),
];

export function figureOf(puzzle: Puzzle, isLarge = false): Figure {
	const {rows, width, height, solution, language} = puzzle;
	const gridAt = (left: number): Box[] =>
		rows.flatMap((cells, y) => cells.flatMap((cell, column) => (cell ? {...cell, x: left + column, y} : [])));
	const hatchingAt = (left: number): Slash[] =>
		enclosedGaps(puzzle).flatMap(({row, column}) =>
			slashes.map(({x, y, reach}) => ({x: left + column + x, y: row + y, reach})),
		);
	if (solution.length === 0) {
		return {width, height, boxes: gridAt(0), hatching: hatchingAt(0)};
	}

	const fullWidth = Math.max(width, leastWidth);
	const gridLeft = (fullWidth - width) / 2;
	const lines = linesOf(solution, fullWidth);
	const top = height + captionHeight;
	const answerBoxes = lines.flatMap((line, row) => {
		const left = (fullWidth - endOf(line)) / 2;
		return line.map((box) => ({...box, x: left + box.x, y: top + row * (1 + rowGap)}));
	});
	return {
		width: fullWidth,
		height: answerBoxes.at(-1)!.y + 1,
		boxes: [...gridAt(gridLeft), ...answerBoxes],
		hatching: hatchingAt(gridLeft),
		caption: {text: labelsOf(language).solutionWord, baseline: top - 0.25, size: isLarge ? 0.65 : 0.45},
	};
}

type Line = Array<Omit<Box, 'y'>>;

const endOf = (line: Line): number => line.at(-1)!.x + 1;

/** Breaks between words, and inside one only where it is wider than a line. */
function linesOf(words: Puzzle['solution'], width: number): Line[] {
	const pieces = words.flatMap((cells) =>
		Array.from({length: Math.ceil(cells.length / width)}, (_, piece) =>
			cells.slice(piece * width, (piece + 1) * width),
		),
	);
	const lines: Line[] = [];
	for (const cells of pieces) {
		const left = lines.length > 0 ? endOf(lines.at(-1)!) + wordGap : width;
		const boxesFrom = (start: number): Line => cells.map((cell, place) => ({...cell, x: start + place}));
		if (left + cells.length <= width) {
			lines.at(-1)!.push(...boxesFrom(left));
		} else {
			lines.push(boxesFrom(0));
		}
	}

	return lines;
}

/** A digit of a word is set bold, so that it is not taken for a clue's number. */
export const isDigit = (letter: string): boolean => /\d/.test(letter);
