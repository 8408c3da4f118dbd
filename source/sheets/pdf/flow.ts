// Text in columns for the PDF. All lengths are points.
import {labelsOf} from '../language.js';
import type {Page, Section} from '../worksheet.js';

export type Face = 'regular' | 'bold';

/** The width of a text at a size of 1. */
export type Measure = (text: string, face: Face) => number;

export type TextLine = {
	readonly text: string;
	readonly face: Face;
	readonly height: number;
	readonly indent: number;
	/** Hangs in the indent. */
	readonly number?: string;
	readonly isRuled?: boolean;
	readonly isHeading?: boolean;
	/** The heading that goes above it if it opens a page. */
	readonly reminder?: readonly TextLine[];
};

/** Lines that stay in one column if they can. */
export type Block = {readonly lines: readonly TextLine[]; readonly opensColumn?: boolean};

export type Setting = {readonly size: number; readonly width: number; readonly measure: Measure};

const leading = 1.25;

/** Breaks at spaces, and inside a word only where it is wider than a line. */
export function wrapped(text: string, face: Face, {size, width, measure}: Setting): string[] {
	const fits = (line: string): boolean => measure(line, face) * size <= width;
	const lines = [''];
	for (const word of text.split(' ')) {
		const pieces = fits(word) ? [word] : [...word];
		for (const [place, piece] of pieces.entries()) {
			const longer = lines.at(-1) + (place === 0 && lines.at(-1) !== '' ? ' ' : '') + piece;
			lines.splice(-1, 1, ...(fits(longer) ? [longer] : [lines.at(-1)!, piece]));
		}
	}

	return lines;
}

/** One block for each item. The heading is part of the first. */
function blocksOf({heading, items}: Section, setting: Setting, isRuled: boolean, continued: string): Block[] {
	const {size, measure} = setting;
	const height = leading * size;
	const indent = items.some(({number}) => number)
		? size * (Math.max(...items.map(({number}) => measure(String(number), 'bold'))) + 0.5)
		: 0;
	const headOf = (title: string): TextLine[] => {
		const texts = wrapped(title, 'bold', setting);
		return texts.map((text, row) => {
			const hasRule = isRuled && row === texts.length - 1;
			return {
				text,
				face: 'bold',
				indent: 0,
				height: hasRule ? 1.4 * height : height,
				isRuled: hasRule,
				isHeading: true,
			};
		});
	};

	const reminder = headOf(`${heading}, ${continued}`);
	return items.map(({number, text, lengths}, place) => {
		const texts = wrapped(lengths ? `${text} ${lengths.replaceAll(' ', '\u00A0')}` : text, 'regular', {
			...setting,
			width: setting.width - indent,
		});
		const gap = place === items.length - 1 ? 0.7 * size : lengths ? 0.2 * size : 0;
		const lines = texts.map((text, row): TextLine => ({
			text: text.replaceAll('\u00A0', ' '),
			face: 'regular',
			indent,
			height: height + (row === texts.length - 1 ? gap : 0),
			number: row === 0 ? number?.toString() : undefined,
			reminder,
		}));
		return {lines: [...(place === 0 ? headOf(heading) : []), ...lines]};
	});
}

export function textOf({sides, bank, puzzle}: Page, setting: Setting, isSideBySide: boolean): Block[] {
	const {continued} = labelsOf(puzzle.language);
	const clues = sides.flatMap((side, place) =>
		blocksOf(side, setting, true, continued).map((block, row) => ({
			...block,
			opensColumn: isSideBySide && place === 1 && row === 0,
		})),
	);
	if (!bank || sides.length === 0) {
		return [...clues, ...(bank?.groups.flatMap((group) => blocksOf(group, setting, false, continued)) ?? [])];
	}

	// Beside clues, the words run on as one paragraph.
	const text = bank.groups.flatMap(({items}) => items.map(({text}) => text.replaceAll(' ', '\u00A0'))).join(', ');
	return [...clues, ...blocksOf({heading: bank.heading, items: [{text}]}, setting, true, continued)];
}

export const heightOf = (lines: readonly TextLine[]): number => lines.reduce((sum, {height}) => sum + height, 0);

/** Where a block may be split: after each line of text, with the heading joined to the first. */
function piecesOf(lines: readonly TextLine[]): TextLine[][] {
	const end = lines.findIndex(({isHeading}) => !isHeading) + 1;
	return [lines.slice(0, end), ...lines.slice(end).map((line) => [line])];
}

/** Fills one column after another. A block is split only where it is taller than a column, and never after its heading. */
export function flowed(
	blocks: readonly Block[],
	heightOfColumn: (column: number) => number,
	perPage = Infinity,
): TextLine[][] {
	const columns: TextLine[][] = [[]];
	const hasRoomFor = (lines: readonly TextLine[]): boolean =>
		heightOf(columns.at(-1)!) + heightOf(lines) <= heightOfColumn(columns.length - 1);
	for (const {lines, opensColumn} of blocks) {
		if (opensColumn === true || (!hasRoomFor(lines) && heightOf(lines) <= heightOfColumn(columns.length))) {
			columns.push([]);
		}

		for (const piece of piecesOf(lines)) {
			// Under a tall grid, no column has room.
			while (!hasRoomFor(piece)) {
				columns.push([]);
			}

			const opensPage = columns.at(-1)!.length === 0 && (columns.length - 1) % perPage === 0;
			const reminder = opensPage ? (piece[0].reminder ?? []) : [];
			columns.at(-1)!.push(...reminder, ...piece);
		}
	}

	return columns;
}

/** Spreads the blocks over `count` columns, so that the tallest is as low as it can be. */
export function balanced(blocks: readonly Block[], count: number): TextLine[][] {
	let low = Math.max(...blocks.map(({lines}) => Math.min(heightOf(lines), 200)));
	let high = heightOf(blocks.flatMap(({lines}) => lines)) + 1;
	while (high - low > 1) {
		const middle = (low + high) / 2;
		[low, high] = flowed(blocks, () => middle).length <= count ? [low, middle] : [middle, high];
	}

	return flowed(blocks, () => high);
}
