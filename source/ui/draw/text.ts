import cliTruncate from 'cli-truncate';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import {printable} from '../../text/escape.js';
import {theme} from './theme.js';

export type Size = {readonly width: number; readonly height: number};

/** A user's text, made safe and cut to the width. */
export function fit(text: string, width: number, position: 'start' | 'middle' | 'end' = 'end'): string {
	const safe = printable(text);
	return stringWidth(safe) <= width ? safe : cliTruncate(safe, Math.max(width, 0), {position});
}

/** A user's text, made safe and wrapped. What needs more lines ends in an ellipsis. */
export function wrap(text: string, width: number, mostLines: number): string[] {
	const lines = wrapAnsi(fit(text, width * (mostLines + 1)), width, {hard: true}).split('\n');
	return lines.length <= mostLines
		? lines
		: [...lines.slice(0, mostLines - 1), fit(`${lines[mostLines - 1]} …`, width)].slice(0, mostLines);
}

/** The first of these texts that fits in so many lines. If none does, the last is cut short. */
export function wrapFirstFitting(texts: readonly string[], width: number, mostLines: number): string[] {
	const fitting = texts.find((text) => wrap(text, width, mostLines + 1).length <= mostLines);
	return wrap(fitting ?? texts.at(-1)!, width, mostLines);
}

/** Both ends of a line, with spaces between. */
export const spread = (left: string, right: string, width: number): string =>
	left + ' '.repeat(Math.max(1, width - stringWidth(left) - stringWidth(right))) + right;

/** A title on the left and a legend on the right. Each has versions, the longest first, and the legend is the last to shrink. */
export function headingLine(titles: readonly string[], legends: readonly string[], width: number): string {
	const pairs = legends.flatMap((legend) => titles.map((title) => [title, legend]));
	const [title, legend] = pairs.find((pair) => stringWidth(pair.join(' ')) <= width) ?? [titles.at(-1)!, ''];
	return spread(theme.heading(title), legend, width);
}

/** A bar for a share from 0 to 1. Anything above 0 shows. */
export const bar = (share: number, width: number): string =>
	'■'.repeat(Math.ceil(Math.min(share, 1) * width)).padEnd(width);

export const blankLines = (count: number): string[] => Array.from({length: Math.max(count, 0)}, () => '');

/** From this height on, the parts of a view have an empty line between them. */
export const airyHeight = 28;

export const gapIn = (height: number): string[] => blankLines(height >= airyHeight ? 1 : 0);

/** The first row to show so that the chosen one is in sight. */
export const scrollStart = (chosen: number, count: number, room: number): number =>
	Math.max(0, Math.min(chosen - Math.floor(room / 2), count - room));
