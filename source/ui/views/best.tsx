import {Box} from 'ink';
import type {ReactElement} from 'react';
import {changesBetween} from '../../run/snapshot.js';
import {FitnessChart} from '../components/charts.js';
import {Grid, gridBox, sampleCells} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Violations, violationsHeight} from '../components/violations.js';
import {leastTableWidth, WordTable} from '../components/word-table.js';
import {compareRuns, describeFailure, describeRun, headline} from '../draw/captions.js';
import {leastChartHeight} from '../draw/chart.js';
import {blankLines, fit, spread, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

export const leastPanelWidth = 35;
/** Any wider, and the eye loses the way from a label to its number. */
const widestFigures = 48;

export function BestView({session, width, height}: ViewProps): ReactElement {
	const {run, snapshot} = session;
	const {previous} = session.experiment;
	const room = width - gridBox(run.settings.size).width;
	const tableWidth = room >= leastPanelWidth + leastTableWidth + 2 ? leastTableWidth : 0;
	const panelWidth = room - (tableWidth && tableWidth + 2);
	const {crossings, area} = snapshot.verdict;
	const figuresWidth = Math.min(panelWidth, widestFigures);
	const cells = sampleCells();
	const figures = [
		session.recalled ? headline(session) : spread(headline(session), `Area ${area}`, figuresWidth),
		spread(`Joined ${run.words.length - snapshot.strays.length}/${run.quota}`, `Crossings ${crossings}`, figuresWidth),
		`${cells.joined} joined ${cells.changed} new ${cells.stray}stray ${cells.fault} fault`,
	];
	const below = height - figures.length - violationsHeight;
	const status = statusLines(session, panelWidth, below);
	return (
		<Box>
			<Grid session={session} lit={changedWords(session)} litStyle={theme.movedTile} />
			<Box flexDirection="column">
				<Lines width={panelWidth} lines={figures} />
				<Violations verdict={snapshot.verdict} width={figuresWidth} />
				{below - status.length >= leastChartHeight && (
					<FitnessChart run={run} previous={previous?.run} width={panelWidth} height={below - status.length} />
				)}
				<Lines width={panelWidth} lines={status} />
			</Box>
			{tableWidth > 0 && (
				<Box marginLeft={2}>
					<WordTable snapshot={snapshot} width={tableWidth} height={height} />
				</Box>
			)}
		</Box>
	);
}

/** The final grid is shown plain. */
function changedWords({run, search, shown, snapshot, recalled}: Session): number[] {
	const earlier = run.bests[run.bests.indexOf(shown) - 1];
	return !earlier || (search.ending && !recalled) ? [] : changesBetween(run.snapshot(earlier), snapshot);
}

/** As many lines in every frame, so that the chart above keeps still. A failure may take the chart's place. */
function statusLines(session: Session, width: number, room: number): string[] {
	const {notices, run} = session;
	const {previous} = session.experiment;
	const comparison = previous
		? [theme.notice(fit(`⠄ before: ${previous.label}`, width)), fit(compareRuns(previous.run, run), width)]
		: [];
	if (describeFailure(session)) {
		return ['', ...wrap(describeRun(session), width, room - 1)];
	}

	const state = wrap(describeRun(session), width, 2);
	const notice = notices.length > 1 ? `${notices.length} notices (see ?): ${notices[0]}` : `Notice: ${notices[0]}`;
	const noticeLines = notices.length === 0 || previous ? [] : wrap(notice, width, 2).map((line) => theme.notice(line));
	return [...comparison, ...state, ...blankLines(2 - state.length), ...noticeLines];
}
