import stringWidth from 'string-width';
import {printable} from '../../text/escape.js';
import {bindingsOf} from '../state/keys.js';
import type {Line} from '../state/line.js';
import {viewNames, type Session} from '../state/session.js';
import {hasColour, theme} from './theme.js';
import {fit, spread, wrap} from './text.js';

export const footerHeight = 2;
const mostMessageLines = 12;

type Hint = {readonly label: string; readonly text: string; readonly rank?: number | 'list'};

/**
The tabs or the line being typed; below that, the answer to the last key if it had one, and else what can be done now.
A long answer takes the place of the tabs. If that is not enough, the footer grows.
*/
export function footerLines(session: Session, width: number): string[] {
	const {message, line} = session;
	const hints = bindingsOf(session).flatMap(({label, hint, rank}): Hint[] => {
		const text = hint?.(session);
		return text ? [{label, text, rank}] : [];
	});
	const upper = line
		? drawLine(line, width)
		: spread(drawTabs(session), drawHints(hints.filter(({rank}) => rank === 'list')), width);
	// The last column stays empty: a character there makes some terminals scroll.
	const lowerWidth = width - 1;
	if (!message) {
		const example = line ? theme.faint('   otter badger   or   otter: Swims well') : '';
		return [upper, fittingHints(hints, lowerWidth) + example];
	}

	const style = message.ok ? theme.good : theme.bad;
	const lower = wrap(message.text, lowerWidth, mostMessageLines).map((text) => style(text));
	const keepsUpper = line !== undefined || lower.length < footerHeight;
	return keepsUpper ? [upper, ...lower] : lower;
}

function drawTabs({view, hasRun, chooser, panel}: Session): string {
	const drawName = (name: string): string => (name === view ? theme.tile(`[${name}]`) : ` ${name} `);
	const tabs = viewNames.map((name, place) => theme.accent(String(place + 1)) + drawName(name));
	// In the settings, a digit is a value and not a view.
	return hasRun && !chooser && !panel ? tabs.join(' ') : '';
}

const drawHints = (hints: readonly Hint[]): string =>
	hints.map(({label, text}) => `${theme.accent(label)} ${text}`).join('  ');

function fittingHints(hints: readonly Hint[], width: number): string {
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
