// One birth of the present generation: the parents, the child, and what each operator did.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Genome} from '../../evolution/board/gene.js';
import type {Individual} from '../../evolution/individual.js';
import {childAt, childrenIn, parentOf} from '../../run/lineage.js';
import type {Run} from '../../run/run.js';
import {Lines} from '../components/lines.js';
import {birthStory} from '../draw/birth-story.js';
import {breedingLayoutFor, type Frame} from '../draw/breeding-layout.js';
import {fitnessWriterFor} from '../draw/figures.js';
import {pictureSize} from '../draw/grid/scale.js';
import {drawPortrait, familyOf, legendOf, type Portrait} from '../draw/portraits.js';
import {airyHeight, blankLines, fit, headingLine, wrap, wrapFirstFitting, type Size} from '../draw/text.js';
import {paints, theme, type Style} from '../draw/theme.js';
import type {Scene} from '../state/scene.js';

/** Each operator has the colour of its work. */
const operatorStyles = new Map<string, Style>([
	['Selection', theme.parent],
	['Crossover', paints.father.text],
	['Mutation', paints.mutated.text],
]);

type Props = {readonly scene: Scene; readonly chosen: number} & Size;

/** While the user looks back, it is the birth of that earlier best. */
export function BreedingView({scene, chosen, width, height}: Props): ReactElement {
	const {run, recalled} = scene;
	const layout = breedingLayoutFor(run.settings.size, {width, height});
	const {plan, parent} = layout;
	const child = recalled?.individual ?? childAt(run.generation, chosen);
	const family = familyOf(child);
	const fitnessOf = fitnessLabels(child, run);
	const framed = (portrait: Portrait | undefined, frame: Frame, absent = ''): ReactElement => (
		<Lines width={frame.width} lines={frameLines({portrait, absent, fitnessOf}, scene, frame)} />
	);

	const [title, subtitle] = headingOf(scene, child, layout.panel.width);
	const heading = [theme.heading(fit(title, layout.panel.width)), subtitle];
	const legend = legendOf(family, parent.scale, run.settings.repairs);
	const panel = (
		<Box marginLeft={parent.gap === 1 ? 1 : 0}>
			<Lines width={layout.panel.width} lines={panelLines(heading, storiesOf(child, run), legend, layout.panel)} />
		</Box>
	);
	return (
		<Box height={height} justifyContent="center" alignItems="center">
			<Box>
				<Box flexDirection="column" gap={1}>
					<Box flexDirection={plan === 'parents stacked' ? 'column' : 'row'}>
						{framed(family.mother, parent, 'No mother')}
						{framed(family.father, parent, 'No father')}
					</Box>
					{plan === 'story under parents' && panel}
				</Box>
				{framed(family.child, layout.child)}
				{plan !== 'story under parents' && panel}
			</Box>
		</Box>
	);
}

function headingOf({run: {generation}, recalled}: Scene, child: Individual, width: number): string[] {
	if (recalled) {
		return [`Generation ${recalled.born}`, '◀ Earlier best'];
	}

	const children = childrenIn(generation);
	const place = `${children.indexOf(child) + 1} of ${children.length}`;
	return [`Generation ${generation.number}`, ...wrapFirstFitting([`↑/↓ rank ${place}`, `↑/↓ ${place}`], width, 1)];
}

/** The parents of an earlier best are gone, and so are their fitnesses. */
function fitnessLabels(child: Individual, run: Run): (genome: Genome) => string | undefined {
	const write = fitnessWriterFor(run);
	return (genome) => {
		const individual = genome === child.genome ? child : parentOf(genome, run.generationBefore);
		return individual && write(individual.fitness);
	};
}

type Sitter = {
	readonly portrait: Portrait | undefined;
	readonly absent: string;
	readonly fitnessOf: (genome: Genome) => string | undefined;
};

/** A missing parent keeps its place, so that the child does not jump about while the run goes on. */
function frameLines({portrait, absent, fitnessOf}: Sitter, scene: Scene, {scale, gap, width, height}: Frame): string[] {
	const inner = width - gap;
	const rule = theme.faint(gap === 1 ? '│' : ' │');
	if (!portrait) {
		return [absent, ...blankLines(height - 1)].map((line) => theme.faint(line.padEnd(inner)) + rule);
	}

	const fitness = fitnessOf(portrait.genome);
	const label = headingLine([portrait.label], fitness ? [`fitness ${fitness}`, fitness] : [], inner);
	const padding = ' '.repeat(inner - pictureSize(scene.run.settings.size, scale).width);
	return [label, ...drawPortrait(portrait, scene, scale).map((line) => line + padding)].map((line) => line + rule);
}

/** The story matters most: first it gets shorter, and then the legend gives way. */
function panelLines(heading: string[], stories: string[][], legend: string[], {width, height}: Size): string[] {
	const versions = stories.map((steps) => steps.flatMap((step) => drawStep(step, width, height)));
	const shortest = versions.at(-1)!;
	const room = Math.min(height, airyHeight) - heading.length - 1;
	const below = shortest.length + legend.length <= room ? legend : [];
	const story = versions.find(({length}) => length + below.length <= room) ?? shortest.slice(0, room);
	const gap = blankLines(Math.min(room - story.length - below.length, 1));
	return [...heading, '', ...story, ...gap, ...below];
}

/** Each step starts on a line of its own. */
const drawStep = (step: string, width: number, height: number): string[] =>
	wrap(step, width, height).map((line, place) =>
		place === 0 ? line.replace(/^\w+/, (name) => operatorStyles.get(name)?.(name) ?? name) : line,
	);

/** From the longest version to the shortest. */
function storiesOf(child: Individual, run: Run): string[][] {
	const {words, generation} = run;
	const {birth} = child;
	if (birth) {
		return [words.length, 6, 3, 1, 0].map((most) => birthStory(child, birth, words, most));
	}

	const hint = generation.number === 0 ? ['Press n to breed a generation.'] : [];
	const origin = run.isSavedStart(child) ? 'it is your saved answer' : 'its words were placed at random';
	return [[`It has no parents: ${origin}.`, ...hint]];
}
