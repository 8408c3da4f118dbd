import {Box} from 'ink';
import type {ReactElement} from 'react';
import {restartMark, validMark} from '../components/fitness-chart.js';
import {sampleCells} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {bindings} from '../state/keys.js';
import type {ViewProps} from './view.js';

const columnWidth = 40;

const rulesInShort = [
	'1 The grid is 20×20.',
	'2 Words have 2–20 letters, a–z.',
	'3 They read across or down,',
	'4 lie whole inside the grid,',
	'* and agree where they cross.',
	'5 Every word is crossed.',
	'6 Parallel words share no cell.',
	'7 No accidental runs, no 2×2 block.',
	'8 It is all one piece.',
];

export function HelpView({session, width, height}: ViewProps): ReactElement {
	const keys = [theme.heading('Keys'), ...bindings.map(({label, help}) => `${theme.accent(label.padEnd(6))} ${help}`)];
	const cells = sampleCells();
	const marksAndRules = [
		theme.heading('Marks'),
		`${cells.joined} joined to the crossword`,
		`${cells.changed} changed since the best before`,
		`${cells.stray} a stray, not joined yet`,
		`${cells.fault} this cell breaks a rule`,
		`${theme.good(validMark)}  first valid, ${restartMark} restart (chart)`,
		theme.heading('Rules'),
		...rulesInShort,
	];
	const {notices} = session.list;
	const room = height - marksAndRules.length - 1;
	const shown = notices.length > room ? [...notices.slice(0, room - 1), `and ${notices.length - room + 1} more, which you will see on quitting`] : notices;
	return (
		<Box flexDirection='column'>
			<Box>
				<Lines width={columnWidth} lines={keys}/>
				<Lines width={columnWidth} lines={marksAndRules}/>
			</Box>
			{notices.length > 0 && <Lines width={width} lines={[theme.heading('Notices'), ...shown.map(notice => fit(notice, width))]}/>}
		</Box>
	);
}
