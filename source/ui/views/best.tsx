import {Box} from 'ink';
import type {ReactElement} from 'react';
import {changesBetween} from '../../run/snapshot.js';
import {FitnessChart} from '../components/fitness-chart.js';
import {Grid, gridBox, sampleCells} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Violations, violationsHeight} from '../components/violations.js';
import {leastTableWidth, WordTable} from '../components/word-table.js';
import {describeRun, headline} from '../draw/captions.js';
import {blankLines, spread, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

const leastPanelWidth = 35;
/** Any wider, and the eye loses the way from a label to its number. */
const widestFigures = 48;

export function BestView({session, width, height}: ViewProps): ReactElement {
	const {run, snapshot} = session;
	const tableWidth = width - gridBox(run.settings.size).width >= leastPanelWidth + leastTableWidth + 2 ? leastTableWidth : 0;
	const panelWidth = width - gridBox(run.settings.size).width - (tableWidth && tableWidth + 2);
	const {crossings, area} = snapshot.verdict;
	const figuresWidth = Math.min(panelWidth, widestFigures);
	const cells = sampleCells();
	const figures = [
		session.recalled ? headline(session) : spread(headline(session), `Area ${area}`, figuresWidth),
		spread(`Joined ${run.words.length - snapshot.strays.length}/${run.words.length}`, `Crossings ${crossings}`, figuresWidth),
		`${cells.changed} changed   ${cells.stray} stray   ${cells.fault} fault`,
	];
	const status = statusLines(session, panelWidth);
	return (
		<Box>
			<Grid snapshot={snapshot} size={run.settings.size} lit={changedWords(session)} litStyle={theme.movedTile}/>
			<Box flexDirection='column'>
				<Lines width={panelWidth} lines={figures}/>
				<Violations verdict={snapshot.verdict} width={figuresWidth}/>
				<FitnessChart run={run} width={panelWidth} height={height - figures.length - violationsHeight - status.length}/>
				<Lines width={panelWidth} lines={status}/>
			</Box>
			{tableWidth > 0 && <Box marginLeft={2}><WordTable snapshot={snapshot} width={tableWidth} height={height}/></Box>}
		</Box>
	);
}

/** The final grid is shown plain. */
function changedWords({run, search, shown, snapshot, recalled}: Session): number[] {
	const earlier = run.bests[run.bests.indexOf(shown) - 1];
	return !earlier || (search.ending && !recalled) ? [] : changesBetween(run.snapshot(earlier), snapshot);
}

/** As many lines in every frame, so that the chart above keeps still. */
function statusLines(session: Session, width: number): string[] {
	const {notices} = session.list;
	const room = session.search.impossible ? 4 : 2;
	const state = wrap(describeRun(session), width, room);
	const notice = notices.length === 0 ? [] : wrap(notices.length > 1 ? `${notices.length} notices (see ?): ${notices[0]}` : `Notice: ${notices[0]}`, width, 2);
	return [...state, ...blankLines(room - state.length), ...notice.map(line => theme.stray(line))];
}
