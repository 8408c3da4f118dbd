// Where the grid and the solution word's boxes lie, for the picture and the PDF alike. All lengths are sides of a cell.
import {labelsOf} from './language.js';
import type {Puzzle, PuzzleCell} from './puzzle.js';

export type Box = PuzzleCell & {readonly x: number; readonly y: number};

export type Figure = {
	readonly width: number;
	readonly height: number;
	readonly boxes: readonly Box[];
	/** Centred above the solution word. */
	readonly caption?: {readonly text: string; readonly baseline: number; readonly size: number};
};

/** Room for the caption, and for most words in one row. */
const leastWidth = 8;
const captionHeight = 1.3;
const wordGap = 0.5;
const rowGap = 0.25;

export function figureOf({rows, width, height, solution, language}: Puzzle, isLarge = false): Figure {
	const gridAt = (left: number): Box[] =>
		rows.flatMap((cells, y) => cells.flatMap((cell, column) => (cell ? {...cell, x: left + column, y} : [])));
	if (solution.length === 0) {
		return {width, height, boxes: gridAt(0)};
	}

	const fullWidth = Math.max(width, leastWidth);
	const lines = linesOf(solution, fullWidth);
	const top = height + captionHeight;
	const answerBoxes = lines.flatMap((line, row) => {
		const left = (fullWidth - endOf(line)) / 2;
		return line.map((box) => ({...box, x: left + box.x, y: top + row * (1 + rowGap)}));
	});
	return {
		width: fullWidth,
		height: answerBoxes.at(-1)!.y + 1,
		boxes: [...gridAt((fullWidth - width) / 2), ...answerBoxes],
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

/** A digit that is an answer is set bold, so that it is not taken for a clue's number. */
export const isDigit = (letter: string): boolean => /\d/.test(letter);
