import type {ReactElement} from 'react';
import stringWidth from 'string-width';
import {formatFlags} from '../../text/flags.js';
import {counted} from '../../text/phrases.js';
import type {Entry} from '../../lists/entries/index.js';
import {Lines} from '../components/lines.js';
import {blankLines, fit, spread, wrap, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Choice, Chooser} from '../state/chooser.js';
import {withLine} from '../state/list.js';

const lineWidth = 5;
const wordWidth = 26;
const statusHeight = 3;

/** How the list would be read: its first rows as word and clue. */
export function PreviewView({chooser, width, height}: {readonly chooser: Chooser} & Size): ReactElement {
	const {choice, choices, index} = chooser;
	const status = statusOf(choice, width);
	const above = [
		spread(
			theme.heading('Is this how the list is meant?'),
			`Reading ${index + 1} of ${choices.length}: ${counted(choice.count, 'word')}`,
			width,
		),
		fit(formatFlags({...choice.options, ...choice.remedy}), width),
		'',
		theme.heading(`${'Line'.padStart(lineWidth)}  ${'Word'.padEnd(wordWidth)}  Clue`),
	];
	const room = height - above.length - statusHeight;
	const rows = choice.rows.slice(0, room).map((entry) => drawRow(entry, width));
	return <Lines width={width} lines={[...above, ...rows, ...blankLines(room - rows.length), ...status]} />;
}

function drawRow({line, spelling, clue = '', fault}: Entry, width: number): string {
	const word = fit((fault ? '× ' : '') + spelling, wordWidth);
	const gap = ' '.repeat(wordWidth - stringWidth(word));
	const clueText = fit(clue, width - lineWidth - wordWidth - 4);
	const number = theme.faint(String(line).padStart(lineWidth));
	const wordStyle = fault ? theme.bad : theme.heading;
	return `${number}  ${wordStyle(word)}${gap}  ${clueText}`;
}

function statusOf({refusal, remedy}: Choice, width: number): string[] {
	if (refusal.length === 0) {
		return [];
	}

	const more = refusal.length > 1 ? ` (and ${refusal.length - 1} more)` : '';
	const wayOn = remedy
		? `Enter starts with ${formatFlags(remedy)}.`
		: 'The list cannot be read this way. Try another reading, or correct the file.';
	return [
		...wrap(withLine(refusal[0]) + more, width, statusHeight - 1).map((line) => theme.bad(line)),
		theme.heading(wayOn),
	];
}
