import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Run} from '../../run/run.js';
import {isStray, type Genome} from '../../evolution/board/gene.js';
import {layoutOf} from '../../evolution/individual.js';
import {sourcesOf, type Source} from '../../run/lineage.js';
import {drawCells, emptyMark, letterOf} from '../../formats/grid-text.js';
import {Lines} from '../components/lines.js';
import {birthStory} from '../draw/birth-story.js';
import {blankLines, spread, wrap} from '../draw/text.js';
import {theme, type Style} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

/** A crossword without its strays, and what to point out in it. */
type Portrait = {readonly label: string; readonly genome: Genome; readonly sourceOf: (word: number) => Source};

const leastPanelWidth = 30;

// A cell takes the first look that one of its words has. Without colour, capitals and the sentence tell the sources apart.
const letterLooks: ReadonlyArray<{source: Source; style: Style; letter: (letter: string) => string; mark: string; name: string}> = [
	{
		source: 'mutation', style: theme.movedTile, letter: letter => letter.toUpperCase(), mark: '+', name: 'mutated',
	},
	{
		source: 'father', style: theme.chosenTile, letter: letter => letter.toUpperCase(), mark: ' ', name: 'father’s',
	},
	{
		source: 'mother', style: theme.tile, letter: letter => letter, mark: ' ', name: 'mother’s',
	},
];

export function BreedingView({session, width, height}: ViewProps): ReactElement {
	const gridSize = session.run.settings.size.columns;
	const portraits = portraitsOf(session);
	const cellWidth = width - (portraits.length * ((2 * gridSize) + 2)) >= leastPanelWidth ? 2 : 1;
	const gap = portraits.length * (gridSize + 2) > width - leastPanelWidth ? 1 : 2;
	const portraitWidth = (cellWidth * gridSize) + gap;
	const panelWidth = width - (portraits.length * portraitWidth);
	return (
		<Box>
			{portraits.map(portrait => <Lines key={portrait.label} width={portraitWidth} lines={drawPortrait(portrait, session.run, cellWidth)}/>)}
			<Lines width={panelWidth} lines={panelLines(session, panelWidth, height, cellWidth)}/>
		</Box>
	);
}

function portraitsOf({shown: {individual, born}}: Session): Portrait[] {
	const {birth, genome} = individual;
	if (!birth) {
		return [{label: `Scatter, gen. ${born}`, genome, sourceOf: () => 'mother'}];
	}

	const sources = sourcesOf(individual, birth);
	const {mother, crossing} = birth;
	const father: Portrait[] = crossing ? [{label: '+ Father', genome: crossing.father, sourceOf: word => crossing.given.includes(word) ? 'father' : 'mother'}] : [];
	return [
		{label: 'Mother', genome: mother, sourceOf: word => sources[word] === 'mutation' ? 'mutation' : 'mother'},
		...father,
		{label: `→ Child, gen. ${born}`, genome, sourceOf: word => sources[word]},
	];
}

function drawPortrait({label, genome, sourceOf}: Portrait, {words, settings: {size}}: Run, cellWidth: number): string[] {
	const joined = [...genome.keys()].filter(word => !isStray(genome[word]));
	const layout = layoutOf(genome, words);
	const rows = drawCells(joined.map(word => layout[word]), size, square => {
		const look = square && letterLooks.find(({source}) => square.occupants.some(({index}) => sourceOf(joined[index]) === source));
		return look ? look.style((look.letter(letterOf(square)) + look.mark).slice(0, cellWidth)) : theme.faint(emptyMark.padEnd(cellWidth));
	});
	return [theme.heading(label.slice(0, cellWidth * size.columns)), ...rows];
}

function panelLines({run, shown, recalled}: Session, width: number, height: number, cellWidth: number): string[] {
	const {improvements, generation, words} = run;
	const {birth} = shown.individual;
	const tallyWidth = Math.min(width, 24);
	const tally = [
		theme.heading('Improvements by'),
		...(['mutation', 'crossover', 'both', 'scatter'] as const)
			.filter(credit => credit !== 'scatter' || improvements.scatter > 0)
			.map(credit => spread(` ${credit}`, String(improvements[credit]), tallyWidth)),
	];
	const legend = letterLooks.toReversed().map(({style, letter, mark, name}) => `${style((letter('a') + mark).slice(0, cellWidth))} ${name}`);
	const heading = [theme.heading(`Generation ${recalled?.born ?? generation.number}`), `Best no. ${shown.ordinal}`];
	const room = height - heading.length - legend.length - tally.length - 2;
	const stories = birth
		? [words.length, 6, 3, 1].map(most => birthStory(birth, sourcesOf(shown.individual, birth), words, most))
		: ['It has no parents: its words were dropped at random. Press n to breed a generation.'];
	const story = stories.map(text => wrap(text, width, room + 1)).find(lines => lines.length <= room) ?? wrap(stories.at(-1)!, width, room);
	return [...heading, ...story, ...blankLines(room - story.length + 1), ...legend, '', ...tally];
}
