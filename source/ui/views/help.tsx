import {Box} from 'ink';
import type {ReactElement} from 'react';
import {courseSize, longestWordIn, sizeLabel, type GridSize} from '../../crossword/size.js';
import {restartMark, validMark} from '../draw/chart.js';
import {sampleCells} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {runBindings} from '../state/keys.js';
import type {ViewProps} from './view.js';

const columnWidth = 40;

const rulesInShort = (size: GridSize, isCourseAlphabet: boolean): string[] => [
	`1 The grid is ${sizeLabel(size)}.`,
	`2 Words have 2–${longestWordIn(size)} letters${isCourseAlphabet ? ', a–z' : ''}.`,
	'3 They read across or down,',
	'4 lie whole inside the grid,',
	'* and agree where they cross.',
	'5 Every word is crossed.',
	'6 Parallel words share no cell.',
	'7 No accidental runs, no 2×2 block.',
	'8 It is all one piece.',
];

export function HelpView({session, width, height}: ViewProps): ReactElement {
	const keys = [
		theme.heading('Keys'),
		...runBindings.map(({label, help}) => `${theme.accent(label.padEnd(6))} ${help}`),
	];
	const size = session.hasRun ? session.run.settings.size : courseSize;
	const isCourseAlphabet = !session.hasRun || /^[a-z]+$/.test(session.run.words.join(''));
	const cells = sampleCells();
	const marksAndRules = [
		theme.heading('Marks'),
		`${cells.joined} joined to the crossword`,
		`${cells.changed} new or moved since the last best`,
		`${cells.stray} a stray, not joined yet`,
		`${cells.fault} this cell breaks a rule`,
		`${theme.good(validMark)}  first valid, ${restartMark} restart (chart)`,
		theme.heading('Rules'),
		...rulesInShort(size, isCourseAlphabet),
	];
	const {notices} = session;
	// They go below the rules, so that the keys keep their column.
	const noticeWidth = width - columnWidth;
	const room = height - marksAndRules.length - 1;
	const noticeLines = notices.flatMap((notice) => wrap(notice, noticeWidth, room));
	const shown =
		noticeLines.length > room
			? [...noticeLines.slice(0, room - 1), '… and more, which you see on quitting']
			: noticeLines;
	return (
		<Box>
			<Lines width={columnWidth} lines={keys} />
			<Lines
				width={noticeWidth}
				lines={[...marksAndRules, ...(notices.length > 0 ? [theme.heading('Notices'), ...shown] : [])]}
			/>
		</Box>
	);
}
