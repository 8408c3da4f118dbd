import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {GridSize} from '../../crossword/size.js';
import {isStray, type Genome} from '../../evolution/board/gene.js';
import {layoutOf} from '../../evolution/individual.js';
import {drawCells, emptyMark, letterOf} from '../../formats/grid-text.js';
import {capitalOf} from '../../formats/word-list/alphabet.js';
import {credits, sourcesOf, type Source} from '../../run/lineage.js';
import {Lines} from '../components/lines.js';
import {birthStory} from '../draw/birth-story.js';
import {blankLines, fit, spread, wrap} from '../draw/text.js';
import {hasColour, theme, type Style} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

/** A crossword without its strays, and what to point out in it. */
type Portrait = {readonly label: string; readonly genome: Genome; readonly sourceOf: (word: number) => Source};

const roomyPanel = 30;
const leastPanel = 16;
const leastPortrait = 16;

/** Three portraits with a rule after each, a space, and the panel. */
export const leastBreedingWidth = ({columns}: GridSize): number => 3 * (columns + 1) + 1 + leastPanel;

type Look = {readonly source: Source; readonly style: Style; readonly isCapital: boolean; readonly name: string};

// A cell takes the first look that one of its words has. Without colour, capitals and the sentence tell the sources apart.
const looks: readonly Look[] = [
	{
		source: 'mutation',
		style: (text) => theme.movedTile(theme.underline(text)),
		isCapital: true,
		name: 'mutated',
	},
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

const drawCell = (letter: string, {source, style}: Look, cellWidth: number): string =>
	style((letter + (source === 'mutation' && !hasColour() ? '+' : ' ')).slice(0, cellWidth));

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

function portraitsOf({shown: {individual}}: Session): Portrait[] {
	const {birth, genome} = individual;
	if (!birth) {
		return [{label: 'Scatter', genome, sourceOf: () => 'mother'}];
	}

	const sources = sourcesOf(individual, birth);
	const {mother, crossing} = birth;
	const only =
		(wanted: Source) =>
		(word: number): Source =>
			sources[word] === wanted ? wanted : 'mother';
	return [
		{label: 'Mother', genome: mother, sourceOf: only('mutation')},
		...(crossing ? [{label: '+ Father', genome: crossing.father, sourceOf: only('father')}] : []),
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

function panelLines({run, shown, recalled}: Session, width: number, height: number, cellWidth: number): string[] {
	const {improvements, generation, words} = run;
	const {birth} = shown.individual;
	const tallyWidth = Math.min(width, 24);
	const tally = [
		theme.heading('Improvements by'),
		...credits
			.filter((credit, place) => place < 3 || improvements[credit] > 0)
			.map((credit) => spread(` ${credit}`, String(improvements[credit]), tallyWidth)),
	];
	const legend = looks
		.toReversed()
		.map((look) => `${drawCell(look.isCapital ? 'A' : 'a', look, cellWidth)} ${look.name}`);
	const heading = [
		theme.heading(fit(`Generation ${recalled?.born ?? generation.number}`, width)),
		fit(`Best since ${shown.born}`, width),
	];
	const room = height - heading.length - legend.length - tally.length - 2;
	const stories = birth
		? [words.length, 6, 3, 1].map((most) => birthStory(birth, sourcesOf(shown.individual, birth), words, most))
		: ['It has no parents: its words were dropped at random. Press n to breed a generation.'];
	const story =
		stories.map((text) => wrap(text, width, room + 1)).find((lines) => lines.length <= room) ??
		wrap(stories.at(-1)!, width, room);
	return [...heading, ...story, ...blankLines(room - story.length + 1), ...legend, '', ...tally];
}
