import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {GridSize} from '../../crossword/size.js';
import {isStray, type Genome} from '../../evolution/board/gene.js';
import {layoutOf, type Individual} from '../../evolution/individual.js';
import {drawCells, emptyMark, letterOf} from '../../answers/grid-text.js';
import {capitalOf} from '../../lists/alphabet.js';
import {brokenBy, credits, sourcesOf, type Source} from '../../run/lineage.js';
import type {Run} from '../../run/run.js';
import {Lines} from '../components/lines.js';
import {birthStory} from '../draw/birth-story.js';
import {blankLines, fit, spread, wrap} from '../draw/text.js';
import {hasColour, theme, type Style} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

/** In a parent, a word that crossover broke off is marked as well. */
type Mark = Source | 'broken';

/** A crossword without its strays, and what to point out in it. */
type Portrait = {readonly label: string; readonly genome: Genome; readonly sourceOf: (word: number) => Mark};

const roomyPanel = 30;
const leastPanel = 16;
const leastPortrait = 16;
const widestTally = 24;

/** Three portraits with a rule after each, a space, and the panel. */
export const leastBreedingWidth = ({columns}: GridSize): number => 3 * (columns + 1) + 1 + leastPanel;

type Look = {readonly source: Mark; readonly style: Style; readonly isCapital: boolean; readonly name: string};

// A cell takes the first look that one of its words has.
// Without colour, capitals and the sentence tell the sources apart.
const looks: readonly Look[] = [
	{
		source: 'mutation',
		style: (text) => theme.movedTile(theme.underline(text)),
		isCapital: true,
		name: 'mutated',
	},
	{source: 'broken', style: (text) => theme.bad(theme.underline(text)), isCapital: false, name: 'broken off'},
	{
		source: 'father',
		style: theme.chosenTile,
		isCapital: true,
		name: 'father’s',
	},
	{
		source: 'mother',
		style: theme.tile,
		isCapital: false,
		name: 'mother’s',
	},
];

const plainMarks: Partial<Record<Mark, string>> = {mutation: '+', broken: '!'};

function drawCell(letter: string, {source, style}: Look, cellWidth: number): string {
	const mark = hasColour() ? undefined : plainMarks[source];
	return style((letter + (mark ?? ' ')).slice(0, cellWidth));
}

/** The best so far, unless the user has chosen a member of the population. */
const childOf = ({selected: {child}, run, shown}: Session): Individual =>
	child === 0 ? shown.individual : run.generation.population[child - 1];

export function BreedingView({session, width, height}: ViewProps): ReactElement {
	const {columns} = session.run.settings.size;
	const portraits = portraitsOf(session);
	const fits = (portraitWidth: number): boolean =>
		portraits.length * (Math.max(portraitWidth, leastPortrait) + 3) <= width - roomyPanel;
	const cellWidth = fits(2 * columns) ? 2 : 1;
	const portraitWidth = Math.max(cellWidth * columns, leastPortrait);
	const rule = fits(portraitWidth) ? ' │ ' : '│';
	const indent = rule.length > 1 ? 0 : 1;
	const panelWidth = width - portraits.length * (portraitWidth + rule.length) - indent;
	const ruled = (lines: string[]): string[] => lines.map((line) => line + theme.accent(rule));
	return (
		<Box>
			{portraits.map((portrait) => (
				<Lines
					key={portrait.label}
					width={portraitWidth + rule.length}
					lines={ruled(drawPortrait(portrait, session, cellWidth, portraitWidth))}
				/>
			))}
			<Box marginLeft={indent}>
				<Lines width={panelWidth} lines={panelLines(session, panelWidth, height, cellWidth)} />
			</Box>
		</Box>
	);
}

function portraitsOf(session: Session): Portrait[] {
	const child = childOf(session);
	const {birth, genome} = child;
	if (!birth) {
		return [{label: 'Scatter', genome, sourceOf: () => 'mother'}];
	}

	const {mother, crossing} = birth;
	const sources = sourcesOf(child, birth);
	const broken = brokenBy(birth);
	const markOf = (word: number, own: Source, isBroken: boolean): Mark => {
		const unbroken = sources[word] === own ? own : 'mother';
		return isBroken ? 'broken' : unbroken;
	};

	const inMother = (word: number): Mark => markOf(word, 'mutation', broken.includes(word));
	const inFather = (word: number): Mark =>
		markOf(word, 'father', broken.includes(word) && crossing!.given.includes(word));
	return [
		{label: 'Mother', genome: mother, sourceOf: inMother},
		...(crossing ? [{label: '+ Father', genome: crossing.father, sourceOf: inFather}] : []),
		{label: '→ Child', genome, sourceOf: (word) => sources[word]},
	];
}

function drawPortrait(
	{label, genome, sourceOf}: Portrait,
	{run, entries}: Session,
	cellWidth: number,
	width: number,
): string[] {
	const joined = [...genome.keys()].filter((word) => !isStray(genome[word]));
	const layout = layoutOf(genome, run.words);
	const rows = drawCells(
		joined.map((word) => layout[word]),
		run.settings.size,
		(square) => {
			const look =
				square && looks.find(({source}) => square.occupants.some(({index}) => sourceOf(joined[index]) === source));
			return look
				? drawCell(look.isCapital ? capitalOf(letterOf(square), entries.alphabet) : letterOf(square), look, cellWidth)
				: theme.faint(emptyMark.padEnd(cellWidth));
		},
	);
	return [
		theme.heading(` ${label}`.padEnd(width)),
		...rows.map((row) => row + ' '.repeat(width - cellWidth * run.settings.size.columns)),
	];
}

function panelLines(session: Session, width: number, height: number, cellWidth: number): string[] {
	const {run, shown, recalled, selected} = session;
	const child = childOf(session);
	const heading = [
		theme.heading(fit(`Generation ${recalled?.born ?? run.generation.number}`, width)),
		fit(
			selected.child === 0 ? `↕ Best since ${shown.born}` : `↕ No. ${selected.child} of ${run.settings.population}`,
			width,
		),
	];
	const below = [...legendOf(child, cellWidth), ...tallyLines(run, Math.min(width, widestTally))];

	const room = height - heading.length - below.length - 1;
	const stories = storiesOf(child, run);
	const fitting = stories.map((text) => wrap(text, width, room + 1)).find((lines) => lines.length <= room);
	const story = fitting ?? wrap(stories.at(-1)!, width, room + 1);
	return [...heading, ...story, ...blankLines(room - story.length + 1), ...below];
}

function legendOf({birth}: Individual, cellWidth: number): string[] {
	// Only the story can tell more apart here.
	if (!hasColour() && cellWidth === 1) {
		return ['a mother’s', 'A not hers'];
	}

	const hasBroken = birth !== undefined && brokenBy(birth).length > 0;
	const shown = looks.toReversed().filter(({source}) => source !== 'broken' || hasBroken);
	return shown.map((look) => `${drawCell(look.isCapital ? 'A' : 'a', look, cellWidth)} ${look.name}`);
}

/** Ever shorter ones, for ever less room. */
function storiesOf(child: Individual, {words, generation}: Run): string[] {
	const {birth} = child;
	const hint = generation.number === 0 ? ' Press n to breed a generation.' : '';
	return birth
		? [words.length, 6, 3, 1, 0].map((most) => birthStory(child, birth, words, most))
		: [`It has no parents: its words were dropped at random. Strays are not drawn here.${hint}`];
}

function tallyLines({improvements}: Run, width: number): string[] {
	const shown = credits.filter((credit, place) => place < 3 || improvements[credit] > 0);
	return [
		theme.heading('Improvements by'),
		...shown.map((credit) => spread(` ${credit}`, String(improvements[credit]), width)),
	];
}
