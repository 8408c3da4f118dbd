import {Box} from 'ink';
import type {ReactElement} from 'react';
import stringWidth from 'string-width';
import type {Individual} from '../../evolution/individual.js';
import {credits, type Credit} from '../../run/lineage.js';
import type {Run} from '../../run/run.js';
import {Lines} from '../components/lines.js';
import {birthStory} from '../draw/birth-story.js';
import {breedingLayoutFor, type Frame} from '../draw/breeding-layout.js';
import {pictureSize, usualScale} from '../draw/grid/scale.js';
import {drawPortrait, familyOf, legendOf, type Portrait} from '../draw/portraits.js';
import {airyHeight, blankLines, fit, gapIn, spread, wrap, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

const widestTally = 24;

const creditNames: Partial<Record<Credit, string>> = {scatter: 'restart'};

/** The best so far, unless the user has chosen a member of the population. */
const childOf = ({selected: {child}, run, shown}: Session): Individual =>
	child === 0 ? shown.individual : run.generation.population[child - 1];

export function BreedingView({session, width, height}: ViewProps): ReactElement {
	const layout = breedingLayoutFor(session.run.settings.size, {width, height});
	const {mother, father, child} = familyOf(childOf(session));
	const {plan, parent} = layout;
	const panel = (
		<Box marginLeft={parent.gap === 1 ? 1 : 0}>
			<Lines width={layout.panel.width} lines={panelLines(session, layout.panel, layout.child.scale)} />
		</Box>
	);
	const isLarge = layout.child.scale > usualScale;
	return (
		<Box height={height} justifyContent="center" alignItems={isLarge ? 'center' : 'flex-start'}>
			<Box flexDirection="column" gap={1}>
				<Box flexDirection={plan === 'parents stacked' ? 'column' : 'row'}>
					<Framed session={session} frame={parent} portrait={mother} absent="No mother" />
					<Framed session={session} frame={parent} portrait={father} absent="No father" />
				</Box>
				{plan === 'story under parents' && panel}
			</Box>
			<Framed session={session} frame={layout.child} portrait={child} />
			{plan !== 'story under parents' && panel}
		</Box>
	);
}

type FramedProps = {
	readonly session: Session;
	readonly frame: Frame;
	readonly portrait: Portrait | undefined;
	readonly absent?: string;
};

/** A missing parent keeps its place, so that the child does not jump about while the run goes on. */
function Framed({session, frame, portrait, absent = ''}: FramedProps): ReactElement {
	const {scale, gap, width, height} = frame;
	const inner = width - gap;
	const padding = ' '.repeat(inner - pictureSize(session.run.settings.size, scale).width);
	const lines = portrait
		? [
				theme.heading(` ${portrait.label}`.padEnd(inner)),
				...drawPortrait(portrait, session, scale).map((line) => line + padding),
			]
		: [theme.faint(` ${absent}`.padEnd(inner)), ...blankLines(height - 1).map(() => ' '.repeat(inner))];
	const rule = theme.accent(gap === 1 ? '│' : ' │');
	return <Lines width={width} lines={lines.map((line) => line + rule)} />;
}

function panelLines(session: Session, {width, height}: Size, scale: number): string[] {
	const {run, shown, recalled, selected} = session;
	const child = childOf(session);
	const gap = gapIn(height);
	const chosen =
		selected.child === 0 ? `↕ Best since ${shown.born}` : `↕ No. ${selected.child} of ${run.settings.population}`;
	const heading = [
		theme.heading(fit(`Generation ${recalled?.born ?? run.generation.number}`, width)),
		fit(chosen, width),
		...gap,
	];
	const legend = packed(legendOf(child, scale, run.settings.repairs), width);
	const tally = tallyLines(run, Math.min(width, widestTally));
	const stories = storiesOf(child, run).map((steps) => steps.flatMap((step) => drawStep(step, width, height)));

	// The story matters most: first it gets shorter, and then the tally gives way.
	const room = Math.min(height, airyHeight) - heading.length;
	const endings = [[...legend, ...gap, ...tally], legend];
	const below = endings.find(({length}) => stories.at(-1)!.length + length <= room) ?? [];
	const story = stories.find(({length}) => length + below.length <= room) ?? stories.at(-1)!.slice(0, room);
	return [...heading, ...story, ...blankLines(room - story.length - below.length), ...below];
}

/** Each step starts on a line of its own, with its operator in bold. */
const drawStep = (step: string, width: number, height: number): string[] =>
	wrap(step, width, height).map((line) =>
		line.replace(/^(?:Selection|Crossover|Mutation)/, (name) => theme.accent(name)),
	);

/** On one line, if the panel is wide enough. */
function packed(items: string[], width: number): string[] {
	const line = items.join('  ');
	return stringWidth(line) <= width ? [line] : items;
}

/** From the longest version to the shortest. */
function storiesOf(child: Individual, run: Run): string[][] {
	const {words, generation} = run;
	const {birth} = child;
	if (birth) {
		return [words.length, 6, 3, 1, 0].map((most) => birthStory(child, birth, words, most));
	}

	const hint = generation.number === 0 ? ['Press n to breed a generation.'] : [];
	const origin = run.isSavedStart(child) ? 'it is your saved answer' : 'its words were placed at random';
	const hidden = child.strays > 0 ? ['Only joined words are drawn here.'] : [];
	return [[`It has no parents: ${origin}.`, ...hidden, ...hint]];
}

function tallyLines({improvements}: Run, width: number): string[] {
	const shown = credits.filter((credit, place) => place < 3 || improvements[credit] > 0);
	return [
		theme.heading('Improvements by'),
		...shown.map((credit) => spread(` ${creditNames[credit] ?? credit}`, String(improvements[credit]), width)),
	];
}
