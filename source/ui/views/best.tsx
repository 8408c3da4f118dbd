// The first screen. It answers three questions: how good is the best, what is still wrong with it, and who may breed.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Grid, splitForScene} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {drawPopulationBars, leastBarsHeight} from '../draw/population-bars.js';
import {drawFitness, leastFitnessHeight} from '../draw/run-charts.js';
import {failureLines, headline, statusLines, type Standing} from '../draw/status.js';
import {blankLines, spread, type Size} from '../draw/text.js';
import {drawViolations, violationsHeight, weightLabel} from '../draw/violations.js';
import type {Scene} from '../state/scene.js';

const leastStatusHeight = 3;
const leastPanelHeight = 1 + violationsHeight + leastFitnessHeight + leastStatusHeight;
/** If the rows were wider, it would be hard to see which number belongs to which label. */
const widestViolations = 48;
/** Taller ones would draw the eye away from the grid. */
const tallestBars = 11;
const tallestChart = 22;
/** An empty line, and bars that are taller than those in the panel. */
const leastStripHeight = 2 + leastBarsHeight;

type Props = {readonly scene: Scene; readonly standing: Standing} & Size;

/** If the grid leaves enough rows free, the population goes under it, where it has the whole width. */
export function BestView({scene, standing, width, height}: Props): ReactElement {
	const {grid} = splitForScene(scene, {width, height});
	const spare = height - Math.max(grid.height, leastPanelHeight + leastBarsHeight);
	const stripHeight = spare >= leastStripHeight ? Math.min(spare, 1 + tallestBars) : 0;
	const split = splitForScene(scene, {width, height: height - stripHeight});
	const hasStrip = stripHeight > 0 && !scene.recalled;
	const strip = hasStrip ? drawPopulationBars(scene.run, {width, height: stripHeight - 1}) : [];
	return (
		<Box flexDirection="column" gap={1}>
			<Box height={split.panel.height}>
				<Grid scene={scene} split={split} />
				<Lines width={split.panel.width} lines={panelLines({scene, standing, ...split.panel}, stripHeight === 0)} />
			</Box>
			{strip.length > 0 && <Lines width={width} lines={strip} />}
		</Box>
	);
}

/** A failure's message takes the population's rows, and a proof or an error the violations' too. The chart always stays. */
function panelLines({scene, standing, width, height}: Props, hasPopulation: boolean): string[] {
	const {run, snapshot, recalled} = scene;
	const {search, previous} = standing;
	const topWidth = Math.min(width, widestViolations);
	const crossings = `Crossings ${snapshot.verdict.crossings}${weightLabel(run.settings, 'crossings')}`;
	const top = recalled ? headline(scene) : spread(headline(scene), crossings, topWidth);
	const violations = drawViolations(snapshot.verdict, run.settings, topWidth);

	const roomForMessage = height - 1 - leastFitnessHeight;
	const mayBeLong = (search.impossible ?? search.fault) !== undefined;
	const roomForFailure = roomForMessage - (mayBeLong ? 0 : violationsHeight);
	const failure = recalled ? undefined : failureLines(standing, width, roomForFailure);
	const barsHeight = hasPopulation ? leastBarsHeight : 0;
	const spare = height - leastPanelHeight - barsHeight;
	const status = failure ?? statusLines(scene, standing, width, leastStatusHeight + Math.min(spare, 1));

	const {shown, rowsLeft} = fitting([violationsHeight, barsHeight], roomForMessage - status.length);
	const [showsViolations, showsBars] = shown;
	const gapCount = 2 + shown.filter(Boolean).length;
	const gap = blankLines(rowsLeft >= gapCount ? 1 : 0);
	const extra = rowsLeft - gap.length * gapCount;
	const barsExtra = showsBars ? Math.min(Math.ceil(extra / 3), tallestBars - leastBarsHeight) : 0;
	const barsSize = {width, height: leastBarsHeight + barsExtra};
	const chartSize = {width, height: Math.min(leastFitnessHeight + extra - barsExtra, tallestChart)};
	// The population of an earlier generation is gone.
	const bars = (): string[] => (recalled ? blankLines(barsSize.height) : drawPopulationBars(run, barsSize));
	const parts = [
		[top],
		showsViolations ? violations : [],
		showsBars ? bars() : [],
		drawFitness({run, previous: previous?.run}, chartSize),
		status,
	];
	return parts.filter(({length}) => length > 0).flatMap((part, place) => (place > 0 ? [...gap, ...part] : part));
}

/** Takes each part in turn, if it still fits. */
function fitting(heights: readonly number[], room: number): {shown: boolean[]; rowsLeft: number} {
	let rowsLeft = room;
	const shown = heights.map((height) => {
		const fits = height > 0 && height <= rowsLeft;
		rowsLeft -= fits ? height : 0;
		return fits;
	});
	return {shown, rowsLeft};
}
