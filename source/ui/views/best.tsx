import {Box} from 'ink';
import type {ReactElement} from 'react';
import {countByKind, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import {changesBetween} from '../../run/snapshot.js';
import {FitnessChart, leastFitnessHeight} from '../components/charts.js';
import {Grid, leastPanelWidth, splitForBest} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Penalties, penaltiesHeight} from '../components/penalties.js';
import {brokenKinds, Violations, violationsHeight, widestViolations} from '../components/violations.js';
import {leastTableWidth, tableColumnsIn, WordTable} from '../components/word-table.js';
import {failureOf, headline} from '../draw/captions.js';
import {islandSamples} from '../draw/grid/island-looks.js';
import {sampleCells} from '../draw/grid/snapshot-looks.js';
import {statusLines} from '../draw/status.js';
import {gapIn, spread, type Size} from '../draw/text.js';
import {paints} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

const figuresHeight = 3;
const tableGap = 3;
const widestPenalties = 76;
/** So many words fit beside the figures and the violations. */
const fullColumn = 10;
/** What a failure's cause and advice need at 80×24. */
const failureHeight = 5;
/** A taller chart would draw the eye away from the grid. */
const tallestChart = 26;

export function BestView({session, width, height}: ViewProps): ReactElement {
	const split = splitForBest(session, {width, height});
	return (
		<Box>
			<Grid session={session} split={split} lit={{words: changedWords(session), paint: paints.moved}} />
			<Panel session={session} {...split.panel} />
		</Box>
	);
}

/** The figures and violations with the words beside them, then the chart, then where the run stands. */
function Panel({session, width, height}: ViewProps): ReactElement {
	const {run, snapshot, experiment, search} = session;
	const gap = gapIn(height).length;
	const tableColumns = Math.min(
		tableColumnsIn(width - leastPanelWidth - tableGap),
		Math.ceil(run.words.length / fullColumn),
	);
	const hasTable = tableColumns > 0;
	const tableWidth = hasTable ? tableColumns * (leastTableWidth + 1) - 1 : 0;
	const {repairs} = run.settings;
	const widest = repairs ? widestViolations : widestPenalties;
	const figuresWidth = Math.min(hasTable ? width - tableGap - tableWidth : width, widest);
	const kinds = kindsShown(session, height);
	const rowsEach = gap + 1;
	const leastTop = figuresHeight + gap + (repairs ? 1 + kinds.length : penaltiesHeight(rowsEach));
	const wantedTop = Math.min(1 + Math.ceil(run.words.length / tableColumns), Math.floor(height / 2));
	const topHeight = hasTable ? Math.max(leastTop, wantedTop) : leastTop;

	const below = height - topHeight - 4 * gap;
	// A list that is proved impossible may have no generations to show, and a proof or an operator's error can be long.
	const leastChart = (search.impossible ?? search.fault) ? 0 : leastFitnessHeight;
	const status = statusLines(session, width, below - leastChart);
	const chart: Size = {width: width - gap, height: Math.min(below - status.length, tallestChart)};
	return (
		<Box flexDirection="column" justifyContent={gap ? 'center' : 'flex-start'} height={height} gap={gap}>
			<Box height={topHeight} gap={tableGap}>
				<Box flexDirection="column" gap={gap}>
					<Lines width={figuresWidth} lines={figureLines(session, figuresWidth)} />
					{repairs ? (
						<Violations verdict={snapshot.verdict} width={figuresWidth} kinds={kinds} />
					) : (
						<Penalties session={session} width={figuresWidth} rowsEach={rowsEach} />
					)}
				</Box>
				{hasTable ? <WordTable snapshot={snapshot} width={tableWidth} height={topHeight} /> : null}
			</Box>
			{chart.height >= leastFitnessHeight && <FitnessChart run={run} previous={experiment.previous?.run} {...chart} />}
			<Lines width={width} lines={status} />
		</Box>
	);
}

/** On a small screen, a failure gets its room from the rules that are not broken, and then from the others. */
function kindsShown(session: Session, height: number): readonly ViolationKind[] {
	const labelHeight = session.experiment.previous ? 1 : 0;
	const room = height - figuresHeight - leastFitnessHeight - failureHeight - labelHeight;
	if (!failureOf(session) || session.search.impossible !== undefined || room > violationsHeight) {
		return violationKinds;
	}

	const broken = brokenKinds(session.snapshot.verdict);
	return 1 + broken.length <= room ? broken : [];
}

function figureLines(session: Session, width: number): string[] {
	const {run, snapshot, recalled} = session;
	const {crossings, area} = snapshot.verdict;
	const joined = `Joined ${run.words.length - snapshot.strays.length}/${run.quota}`;
	const islands = `Islands ${1 + countByKind(snapshot.verdict.violations).disconnected}`;
	return [
		recalled ? headline(session) : spread(headline(session), `Area ${area}`, width),
		spread(run.settings.repairs ? joined : islands, `Crossings ${crossings}`, width),
		run.settings.repairs ? crosswordLegend() : islandsLegend(),
	];
}

function crosswordLegend(): string {
	const {joined, changed, stray, fault} = sampleCells();
	return `${joined} joined ${changed} new ${stray}stray ${fault} fault`;
}

function islandsLegend(): string {
	const {islands, clash, fault} = islandSamples();
	return `${islands} islands  ${clash} clash  ${fault} fault`;
}

/** The final grid is shown plain. Under penalties, the colours are needed for the islands. */
function changedWords({run, search, shown, snapshot, recalled}: Session): number[] {
	const earlier = run.bests[run.bests.indexOf(shown) - 1];
	return !earlier || !run.settings.repairs || (search.ending && !recalled)
		? []
		: changesBetween(run.snapshot(earlier), snapshot);
}
