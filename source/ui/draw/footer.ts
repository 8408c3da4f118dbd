import stringWidth from 'string-width';
import {printable} from '../../text/escape.js';
import type {Message} from '../state/host.js';
import type {Hint} from '../state/keys.js';
import type {Line} from '../state/line.js';
import {viewNames, type ViewName} from '../state/view-names.js';
import {hasColour, theme} from './theme.js';
import {blankLines, fit, spread, wrap} from './text.js';

export const footerHeight = 2;
export const captionHeight = 2;
const mostMessageLines = 12;

export type Footer = {
	/** The chosen tab. Without one, no tabs are shown. */
	readonly view: ViewName | undefined;
	readonly hints: readonly Hint[];
	readonly line: Line | undefined;
	readonly message: Message | undefined;
};

/**
The tabs or the line being typed; below that, the answer to the last key if it had one, and else what can be done now.
A long answer takes the place of the tabs. If that is not enough, the footer grows.
*/
export function footerLines({view, hints, line, message}: Footer, width: number): string[] {
	const upper = line ? drawLine(line, width) : tabsLine(view, hints, width);
	// The last column stays empty: a character there makes some terminals scroll.
	const lowerWidth = width - 1;
	if (!message) {
		const example = line ? theme.faint('   otter badger   or   otter: Swims well') : '';
		return [upper, fittingHints(hints, lowerWidth) + example];
	}

	const style = message.ok ? theme.heading : theme.bad;
	const lower = wrap(message.text, lowerWidth, mostMessageLines).map((text) => style(text));
	const keepsUpper = line !== undefined || lower.length < footerHeight;
	return keepsUpper ? [upper, ...lower] : lower;
}

/** A band across the screen, but for the last column. */
export function captionLines(caption: string, width: number): string[] {
	const lines = wrap(caption, width - 2, captionHeight);
	return [...lines, ...blankLines(captionHeight - lines.length)].map((line) =>
		theme.tile(` ${line}`.padEnd(width - 1)),
	);
}

/** If the keys beside the tabs do not all fit, the first ones give way. */
function tabsLine(view: ViewName | undefined, hints: readonly Hint[], width: number): string {
	const tabs = view ? drawTabs(view) : '';
	const listHints = hints.filter(({rank}) => rank === 'list');
	const versions = listHints.map((_, first) => drawHints(listHints.slice(first)));
	return spread(tabs, versions.find((text) => stringWidth(tabs + text) < width) ?? '', width);
}

function drawTabs(view: ViewName): string {
	const drawName = (name: string): string => (name === view ? theme.tile(`[${name}]`) : ` ${name} `);
	return viewNames.map((name, place) => theme.heading(String(place + 1)) + drawName(name)).join(' ');
}

const drawHints = (hints: readonly Hint[]): string =>
	hints.map(({label, text}) => `${theme.heading(label)} ${text}`).join('  ');

export function fittingHints(hints: readonly Hint[], width: number): string {
	const upTo = (limit: number): Hint[] => hints.filter(({rank}) => typeof rank === 'number' && rank <= limit);
	const limit = [5, 4, 3, 2, 1].find((limit) => stringWidth(drawHints(upTo(limit))) <= width);
	return drawHints(upTo(limit ?? 0));
}

/** Scrolls so that the cursor stays in sight. */
function drawLine({before, after}: Line, width: number): string {
	const prompt = 'Add words: ';
	const visible = (text: string): string => printable(text.replaceAll('\n', '¶').replaceAll('\t', '→'));
	const [next = ' ', ...rest] = visible(after.slice(0, width));
	const left = fit(visible(before.slice(-2 * width)), width - prompt.length - 8, 'start');
	const cursor = hasColour() ? theme.tile(next) : `_${next}`;
	return theme.heading(prompt) + left + cursor + fit(rest.join(''), width - prompt.length - stringWidth(left) - 3);
}
