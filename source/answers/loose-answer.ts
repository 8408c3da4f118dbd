// Finds the crossword in an answer file that is not in the course's format. It never makes such a file pass `check`.
import {across, down, type Direction, type Layout, type Placement} from '../crossword/layout.js';
import {decodeText, linesOf, type Line} from '../lists/decoding/decode.js';
import {isComment} from '../lists/rows/cell-text.js';
import {quoted} from '../text/phrases.js';
import {isLeftOut, parsePlacement, type ParsedAnswer} from './answer.js';

/** A line that places a word, or leaves one out. */
type WordLine = {
	readonly placement?: Placement;
	/** The words that stand beside the numbers. */
	readonly labels: readonly string[];
};

const longestLine = 200;
const tellingLines = 1000;

const minusSigns = /[\p{Pd}\u02D7\u2052\u207B\u208B\u2212\u2796]/gu;

/** A number is taken whole, even in a form that is then refused, so that no part of it passes for another number. */
const wordOrNumber = /\p{L}[\p{L}\d]*|-?(?:(?<![\p{L}.])\.)?\p{N}+(?:\.\d+)?(?:e[+-]?\d+|x[\da-f]+)?/gu;

const directionNames = new Map<string, Direction>([
	...['h', 'horizontal', 'across'].map((name) => [name, across] as const),
	...['v', 'vertical', 'down'].map((name) => [name, down] as const),
]);

const contentOf = (bytes: Uint8Array): Line[] =>
	[...linesOf(decodeText(bytes).text)].filter(({text}) => !isComment(text));

/** Reads `8 15 1 cage`, `cage: (8, 15, 1)`, `8.0 15.0 1.0` and `8 15 V` alike. */
export function readPlacing({text}: Line): WordLine | undefined {
	if (text.length > longestLine || isComment(text)) {
		return undefined;
	}

	const tokens = text.toLowerCase().replaceAll(minusSigns, '-').match(wordOrNumber) ?? [];
	const labels = tokens.filter((token) => /^\p{L}/u.test(token));
	const numbers = tokens.filter((token) => !labels.includes(token)).map((token) => token.replace(/\.0+$/, ''));
	const named = directionNames.get(labels.findLast((label) => directionNames.has(label)) ?? '');
	const direction = numbers.length === 2 && named !== undefined ? [named] : [];
	const placement = parsePlacement(text) ?? parsePlacement([...numbers, ...direction].join(' '));
	return placement && {placement, labels};
}

export const placementsIn = (bytes: Uint8Array): Placement[] =>
	contentOf(bytes).flatMap((line) => readPlacing(line)?.placement ?? []);

/** The layout, if the file has exactly one line for each word among whatever else it holds. */
export function readLoosely(
	bytes: Uint8Array,
	words: readonly string[],
	mayLeaveOut: boolean,
): ParsedAnswer | undefined {
	const all = contentOf(bytes).flatMap((line): WordLine | never[] =>
		mayLeaveOut && isLeftOut(line) ? {labels: []} : (readPlacing(line) ?? []),
	);
	const lines = all.length === words.length ? all : onlyGroupOf(all, words.length);
	if (!lines) {
		return undefined;
	}

	const placements = (inListOrder(lines, words) ?? lines).map(({placement}) => placement);
	const places = [...words.keys()].filter((place) => placements[place]);
	const layout: Layout = places.map((place) => ({word: words[place], ...placements[place]!}));
	return {layout, places, notices: []};
}

/** A line of statistics may hold three numbers too, but it has more words than the lines of the answer. */
function onlyGroupOf(lines: readonly WordLine[], count: number): WordLine[] | undefined {
	const labelCounts = [...new Set(lines.map(({labels}) => labels.length))];
	const groups = labelCounts.map((labelCount) => lines.filter(({labels}) => labels.length === labelCount));
	const fitting = groups.filter((group) => group.length === count);
	return fitting.length === 1 ? fitting[0] : undefined;
}

/** If every line names its word, the lines may be in any order. */
function inListOrder(lines: readonly WordLine[], words: readonly string[]): WordLine[] | undefined {
	const unused = new Set(lines);
	const ordered = words.map((word) => {
		const line = [...unused].find(({labels}) => labels.includes(word));
		unused.delete(line!);
		return line;
	});
	return ordered.every((line) => line !== undefined) ? ordered : undefined;
}

/** A program that gives up writes nothing, or a line or two such as `Fail`. One that crashes may leave a stack trace. */
export function describeNoAnswer(bytes: Uint8Array): string | undefined {
	const lines = contentOf(bytes);
	if (lines.length === 0) {
		return /\S/.test(decodeText(bytes).text) ? 'the file places no word' : 'the file is empty';
	}

	if (lines.length === 1 && lines[0].text.startsWith('{"')) {
		return 'the file holds JSON; to save an answer, use solve with --output FILE';
	}

	const crash = lines.find(({text}) => /\w(?:Error|Exception)\b/.test(text));
	if (crash && !lines.some((line) => readPlacing(line))) {
		return `the program stopped with ${quoted(crash.text.trim())}`;
	}

	const isMessage = (line: Line): boolean => /\p{L}|^\s*-1\s*$/u.test(line.text) && !/\d[\s,;]+\d/.test(line.text);
	const hasGivenUp = lines.length <= 2 && lines.every((line) => isMessage(line) && !readPlacing(line));
	return hasGivenUp ? `the file says only ${quoted(lines.map(({text}) => text.trim()).join(' '))}` : undefined;
}

/** The start of a file shows what it is, and reading all of a huge one would delay its refusal. */
function firstLinesOf(bytes: Uint8Array): Line[] {
	const lines: Line[] = [];
	for (const line of linesOf(decodeText(bytes).text)) {
		lines.push(line);
		if (lines.length === tellingLines) {
			break;
		}
	}

	return lines;
}

/** Whether most lines of a file place a word, as those of an answer do and those of a word list do not. */
export function looksLikeAnswer(bytes: Uint8Array): boolean {
	const lines = firstLinesOf(bytes).filter(({text}) => !isComment(text));
	const isDrawing = ({text}: Line): boolean => !/[\p{L}\d]{2}|\d\W+\d/u.test(text);
	const telling = lines.filter((line) => !isDrawing(line));
	return telling.filter((line) => readPlacing(line)).length > telling.length / 2;
}

/** Whether a file is several words, each on a line of its own. */
export function looksLikeWords(bytes: Uint8Array): boolean {
	const lines = firstLinesOf(bytes).filter(({text}) => !isComment(text));
	return lines.length > 1 && lines.every(({text}) => /^\p{L}+$/u.test(text.trim()));
}
