import {
	across, down, type Layout, type Placement,
} from '../crossword/layout.js';
import {decodeLines} from './decode.js';
import {InputError, type Fault} from './input-error.js';
import {counted, quoted} from './text.js';
import {hasContent, tokensOf, unquoted} from './word-list/lines.js';

const formatPlacement = ({row, column, direction}: Placement): string => `${row} ${column} ${direction}`;

export const formatAnswer = (layout: Layout): string => layout.map(placed => `${formatPlacement(placed)}\n`).join('');

/** Lays the words out as an answer file says. A place off the grid is a broken rule, not a fault in the file. */
export function parseAnswer(bytes: Uint8Array, words: readonly string[]): {layout: Layout; notices: Fault[]} {
	const content = decodeLines(bytes).lines.filter(line => hasContent(line));
	// A title or header is words above the numbers, and is believed only where the numbers are all there.
	const heading = content.slice(0, Math.max(0, content.length - words.length));
	const isHeading = heading.every(({text}) => /^[^\d-]*\p{L}/u.test(text.slice(0, 200)) && !/\d\W+\d/.test(text.slice(0, 200)));
	const lines = isHeading ? content.slice(heading.length) : content;
	const placements = lines.map(({text}) => parsePlacement(text));

	const faults: Fault[] = lines
		.filter((_, index) => !placements[index])
		.map(({line, text}) => ({line, message: `${quoted(text.trim())} is not "row column direction": three whole numbers, the last 0 (across) or 1 (down)`}));
	if (lines.length !== words.length) {
		faults.unshift({message: `has ${counted(lines.length, 'line')} for ${counted(words.length, 'word')}; an answer has one line a word`});
	}

	if (faults.length > 0) {
		throw new InputError(faults);
	}

	return {
		layout: words.map((word, index) => ({word, ...placements[index]!})),
		notices: heading.map(({line, text}) => ({line, message: `skipped ${quoted(text.trim())} as a heading`})),
	};
}

function parsePlacement(text: string): Placement | undefined {
	const tokens = tokensOf(text.replace(/^\s*(?:\d+[.)]|[•*-])\s/, '')).map(token => unquoted(token));
	if (tokens.length !== 3 || !tokens.every(token => /^[+-]?\d{1,9}$/.test(token))) {
		return undefined;
	}

	const [row, column, direction] = tokens.map(Number);
	return direction === across || direction === down ? {row, column, direction} : undefined;
}
