import {Box} from 'ink';
import type {ReactElement} from 'react';
import {across} from '../../crossword/layout.js';
import {ruleLabel} from '../../formats/verdict.js';
import {FitnessChart} from '../components/fitness-chart.js';
import {Grid, gridBox} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Violations, violationsHeight} from '../components/violations.js';
import {leastTableWidth, rulesBrokenBy, WordTable} from '../components/word-table.js';
import {headline} from '../draw/captions.js';
import {wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

const detailHeight = 4;

export function WordsView({session, width, height}: ViewProps): ReactElement {
	const {run, snapshot, selected: {word}} = session;
	const tableHeight = Math.min(height - 1 - detailHeight, run.words.length + 2);
	const tableColumns = Math.ceil(run.words.length / (tableHeight - 1));
	// Figures get what the table does not need, if that is enough for them.
	const spare = width - gridBox(run.settings.size).width - (tableColumns * (leastTableWidth + 1));
	const figuresWidth = spare >= leastTableWidth ? spare : 0;
	const tableWidth = width - gridBox(run.settings.size).width - figuresWidth;

	const {row, column, direction} = snapshot.layout[word];
	const broken = rulesBrokenBy(word, snapshot).map(kind => ruleLabel(kind)).join(', ') || 'breaks no rule';
	const {spelling, clue} = session.list.entries[run.places[word]];
	const detail = `↑/↓ ${spelling}: row ${row}, column ${column}, ${direction === across ? 'across' : 'down'}; ${broken}.${clue ? ` Clue: ${clue}` : ''}`;
	return (
		<Box>
			<Grid snapshot={snapshot} size={run.settings.size} lit={[word]} litStyle={theme.chosenTile}/>
			<Box flexDirection='column'>
				<Lines width={tableWidth} lines={[headline(session)]}/>
				<Box height={tableHeight}><WordTable snapshot={snapshot} chosen={word} width={tableWidth} height={tableHeight}/></Box>
				<Lines width={tableWidth} lines={wrap(detail, tableWidth - 1, height - 1 - tableHeight)}/>
			</Box>
			{figuresWidth > 0 && (
				<Box flexDirection='column'>
					<Violations verdict={snapshot.verdict} width={figuresWidth}/>
					<FitnessChart run={run} width={figuresWidth} height={height - violationsHeight}/>
				</Box>
			)}
		</Box>
	);
}
