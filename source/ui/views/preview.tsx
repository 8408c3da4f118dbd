import type {ReactElement} from 'react';
import stringWidth from 'string-width';
import {formatFlags} from '../../text/flags.js';
import {counted} from '../../text/phrases.js';
import type {Entry} from '../../lists/entries/index.js';
import {Lines} from '../components/lines.js';
import {blankLines, fit, spread, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Choice} from '../state/chooser.js';
import {withLine} from '../state/list.js';
import type {ViewProps} from './view.js';

const lineWidth = 5;
const answerWidth = 26;
const statusHeight = 3;

/** How the list would be read: its first rows as answer and clue. */
export function PreviewView({session, width, height}: ViewProps): ReactElement {
	const {choice, choices, index} = session.chooser!;
	const status = statusOf(choice, width);
	const above = [
		spread(
			theme.heading('Is this how the list is meant?'),
			`Reading ${index + 1} of ${choices.length}: ${counted(choice.count, 'word')}`,
			width,
		),
		theme.accent(fit(formatFlags({...choice.options, ...choice.remedy}), width)),
		'',
		theme.heading(`${'Line'.padStart(lineWidth)}  ${'Answer'.padEnd(answerWidth)}  Clue`),
	];
	const room = height - above.length - statusHeight;
	const rows = choice.rows.slice(0, room).map((entry) => drawRow(entry, width));
	return <Lines width={width} lines={[...above, ...rows, ...blankLines(room - rows.length), ...status]} />;
}

function drawRow({line, spelling, clue = '', fault}: Entry, width: number): string {
	const answer = fit((fault ? '× ' : '') + spelling, answerWidth);
	const gap = ' '.repeat(answerWidth - stringWidth(answer));
	const clueText = fit(clue, width - lineWidth - answerWidth - 4);
	const number = theme.faint(String(line).padStart(lineWidth));
	const answerStyle = fault ? theme.bad : theme.heading;
	return `${number}  ${answerStyle(answer)}${gap}  ${clueText}`;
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
		theme.notice(wayOn),
	];
}
