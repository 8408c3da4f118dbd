import type {ReactElement} from 'react';
import {describeChildrenPerValid, describeDifference} from '../../reports/comparison/sentence.js';
import {withCommas} from '../../text/phrases.js';
import {standingOf, type Standing} from '../../run/comparison.js';
import {Lines} from '../components/lines.js';
import {drawAxis, drawDots, drawTickLabels, medianMark, scaleFor, type Scale} from '../draw/dot-plot.js';
import {fit, gapIn, spread, wrap, wrapFirstFitting, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Race, Side} from '../state/race.js';

const verdictHeight = 3;
/** The heading, a label and an axis for each side, the ticks and their caption. */
const furnitureHeight = 7;
/** Two labels of this length and the longest sentence always fit in the verdict's lines. */
const longestLabel = 40;

export function CompareView({race, width, height}: {readonly race: Race} & Size): ReactElement {
	const {
		sides: [rival, own],
		budget,
		seeds,
	} = race;
	const scale = scaleFor([...rival.laps, ...own.laps], budget, width);
	const gap = gapIn(height);
	const stackHeight = Math.floor((height - furnitureHeight - verdictHeight - 3 * gap.length) / 2);
	const frame = {scale, width, stackHeight};
	const terms = `${seeds} seeds each. A run fails if ${withCommas(budget)} children give no crossword.`;
	const lines = [
		`${theme.heading('Compare')}  ${terms}`,
		...gap,
		...drawSide(rival, frame),
		...gap,
		...drawSide(own, frame),
		drawTickLabels(scale),
		theme.faint(`Children that each run made until valid (log scale). ● a run  ${medianMark} median`),
		...gap,
		...wrapFirstFitting(verdictsOf(race), width, verdictHeight).map((line) =>
			race.difference ? theme.heading(line) : line,
		),
	];
	return <Lines width={width} lines={lines} />;
}

type Frame = {readonly scale: Scale; readonly width: number; readonly stackHeight: number};

function drawSide({label, laps}: Side, {scale, width, stackHeight}: Frame): string[] {
	const standing = laps.length > 0 ? standingOf(laps) : undefined;
	const median = standing?.quartiles[1];
	const figures = standing ? describeStanding(standing) : '';
	const [first = '', ...rest] = wrap(label, width - figures.length - 2, 2).map((line) => theme.heading(line));
	return [
		spread(first, figures, width),
		...rest,
		...drawDots(laps, scale, stackHeight - rest.length),
		drawAxis(scale, standing && (median ?? 'failed')),
	];
}

function describeStanding({valid, runs, childrenPerValid}: Standing): string {
	const cost = valid > 0 ? `  children per valid ${describeChildrenPerValid(childrenPerValid)}` : '';
	return `valid ${valid}/${runs}${cost}`;
}

/**
The longest version first.
The verdict waits for the last seed. If it were given after every seed, false alarms would be far more common.
*/
function verdictsOf({sides: [rival, own], difference, seedsDone, seeds, fault}: Race): string[] {
	if (fault) {
		return [fault];
	}

	if ([rival, own].some(({tasks}) => tasks[0].options.partial)) {
		return ['Where words may be left out, any two that cross are valid, so there is no race. --pick N sets a goal.'];
	}

	if (!difference) {
		return [`${seedsDone} of ${seeds} seeds done.`];
	}

	return [Infinity, longestLabel].map(
		(most) => `${fit(own.label, most)} against ${fit(rival.label, most)}: ${describeDifference(difference)}`,
	);
}
