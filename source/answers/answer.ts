import {across, down, type Layout, type Placement} from '../crossword/layout.js';
import type {Answer} from '../run/answer.js';
import {decodeText, linesOf, type Line} from '../lists/decoding/decode.js';
import {formatFlags} from '../text/flags.js';
import {InputError, type Fault} from '../errors/input-error.js';
import {counted, quoted} from '../text/phrases.js';
import type {ListRules} from '../lists/entries/index.js';
import {isComment, tokensOf, unquoted} from '../lists/rows/cell-text.js';

export const leftOutMark = '-';
const mostSurplusLines = 200;

/** The flags that loosen the course's rules, as an answer's comment records them. Empty under the course's own. */
export function ruleFlags({size, partial, pick, letters, digits, articles}: ListRules): string {
	return formatFlags({
		size,
		partial,
		pick,
		letters: letters === 'fold' ? undefined : letters,
		digits,
		articles: articles === 'keep' ? undefined : articles,
	});
}

/** One line for each of a list's entries. */
export function formatAnswer(
	{layout, places, size}: Omit<Answer, 'verdict'>,
	entryCount = layout.length,
	rules: ListRules = {},
): string {
	const flags = ruleFlags({...rules, size: rules.size && size});
	const lines = Array.from({length: entryCount}, () => leftOutMark);
	for (const [index, {row, column, direction}] of layout.entries()) {
		lines[places[index]] = `${row} ${column} ${direction}`;
	}

	return [...(flags ? [`# evocross ${flags}`] : []), ...lines].map((line) => `${line}\n`).join('');
}

/** The rule flags that the comment on an answer's first line records, each as its text. */
export function recordedFlags(bytes: Uint8Array): Record<string, string> {
	const first = decodeText(bytes).text.trimStart().split('\n', 1)[0];
	const flags =
		/^\s*"?# ?evocross( .{0,200})/
			.exec(first)?.[1]
			.matchAll(/ --(?:(partial|digits)\b|(size|pick|letters|articles)[ =](\w+))/g) ?? [];
	return Object.fromEntries(
		[...flags].map(([, toggle, name, value]: Array<string | undefined>) => [toggle ?? name!, value ?? 'true']),
	);
}

export type ParsedAnswer = {layout: Layout; places: number[]; notices: Fault[]};

/** Lays the words out as an answer file says. A place off the grid is a broken rule, not a fault in the file. */
export function parseAnswer(bytes: Uint8Array, words: readonly string[], mayLeaveOut = false): ParsedAnswer {
	const {content, count} = contentOf(bytes, words.length + mostSurplusLines);
	// Lines of words above the numbers are skipped as a heading, but only if enough lines remain for all the words.
	const heading = content.slice(0, Math.max(0, content.length - words.length));
	const lines = heading.every(({text}) => isHeading(text.slice(0, 200))) ? content.slice(heading.length) : content;
	const placements = lines.map(({text}) => parsePlacement(text));

	const faults = faultsOf(
		lines.filter((_, index) => !placements[index]),
		mayLeaveOut,
	);
	if (lines.length !== words.length || count > content.length) {
		faults.unshift({
			message: `has ${counted(count - content.length + lines.length, 'line')} for ${counted(words.length, 'word')}; an answer has one line a word`,
		});
	}

	if (faults.length > 0) {
		throw new InputError(faults);
	}

	const places = [...words.keys()].filter((place) => placements[place]);
	return {
		layout: places.map((place) => ({word: words[place], ...placements[place]!})),
		places,
		notices: heading.map(({line, text}) => ({line, message: `skipped ${quoted(text.trim())} as a heading`})),
	};
}

/** Lines past the limit are only counted. */
function contentOf(bytes: Uint8Array, limit: number): {content: Line[]; count: number} {
	const content: Line[] = [];
	let count = 0;
	for (const line of linesOf(decodeText(bytes).text)) {
		if (!isComment(line.text) && ++count <= limit) {
			content.push(line);
		}
	}

	return {content, count};
}

const isHeading = (text: string): boolean => /^[^\d-]*\p{L}/u.test(text) && !/\d\W+\d/.test(text);

export const isLeftOut = ({text}: Line): boolean =>
	tokensOf(text)
		.map((token) => unquoted(token))
		.join(' ') === leftOutMark;

function faultsOf(unplaced: readonly Line[], mayLeaveOut: boolean): Fault[] {
	const firstLeftOut = mayLeaveOut ? undefined : unplaced.find((line) => isLeftOut(line));
	return [
		...unplaced
			.filter((line) => !isLeftOut(line))
			.map(({line, text}) => ({
				line,
				message: `${quoted(text.trim())} is not "row column direction": three whole numbers, the last 0 (across) or 1 (down)`,
			})),
		...(firstLeftOut
			? [
					{
						line: firstLeftOut.line,
						message: `"${leftOutMark}" leaves a word out, which the course’s rules do not allow; --partial does`,
					},
				]
			: []),
	];
}

export function parsePlacement(text: string): Placement | undefined {
	const tokens = tokensOf(text.replace(/^\s*(?:\d+[.)]|[•*-])\s/, '')).map((token) => unquoted(token));
	if (tokens.length !== 3 || !tokens.every((token) => /^[+-]?\d{1,9}$/.test(token))) {
		return undefined;
	}

	const [row, column, direction] = tokens.map(Number);
	return direction === across || direction === down ? {row, column, direction} : undefined;
}
