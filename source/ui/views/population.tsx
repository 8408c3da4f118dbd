import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Individual} from '../../evolution/individual.js';
import {describeSelection} from '../../evolution/selection/index.js';
import type {Settings} from '../../evolution/settings.js';
import {counted} from '../../text/phrases.js';
import type {Run} from '../../run/run.js';
import {snapshotOf} from '../../run/snapshot.js';
import {Grid, splitAt, type Split} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {chanceLabel} from '../draw/figures.js';
import {squareScales} from '../draw/grid/scale.js';
import {fit, wrapFirstFitting, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {drawThumbnails, fitOf} from '../draw/thumbnails.js';
import type {Scene} from '../state/scene.js';

/** The heading, and the line about the chosen individual. */
const captionsHeight = 2;
const leastWidthBesideGrid = 50;

type Props = Pick<Scene, 'run' | 'entries'> & {readonly previous: Run | undefined; readonly chosen: number} & Size;

export function PopulationView({run, entries, previous, chosen, width, height}: Props): ReactElement {
	const {generation, settings, words} = run;
	const individual = generation.population[chosen];
	const scheme = describeSelection(settings.selection);
	const selection = generation.seeksRings ? scheme.replace('fittest', 'densest').replace('fitness', 'density') : scheme;
	const generationName = `Generation ${generation.number}`;
	const heading = `${theme.heading(generationName)}  ${fit(selection, width - generationName.length - 2)}`;
	const flaws = settings.repairs
		? `${counted(individual.strays, 'word')} not joined`
		: counted(individual.lacking, 'violation');
	const fate = fateOf(chosen, run);
	const captions = [
		[flaws, originOf(individual, run), fate],
		[flaws, fate],
	].map((facts) => `↑/↓ No. ${chosen + 1}: ${facts.join(', ')}.`);

	const body = {width, height: height - captionsHeight};
	const split = splitBeside(settings, body);
	const room = split?.panel ?? body;
	return (
		<Box flexDirection="column">
			<Lines width={width} lines={[heading]} />
			<Box height={body.height}>
				{split ? (
					<Grid scene={{run, entries, snapshot: snapshotOf(individual, words, settings)}} split={split} />
				) : null}
				<Lines width={room.width} lines={drawThumbnails({run, previous, chosen}, room)} />
			</Box>
			<Lines width={width} lines={wrapFirstFitting(captions, width, 1)} />
		</Box>
	);
}

/** The chosen individual gets a grid with letters, if the whole population still fits beside it. */
function splitBeside(settings: Settings, room: Size): Split | undefined {
	const splits = squareScales()
		.map((scale) => splitAt(scale, settings.size, room))
		.filter(({grid, panel}) => grid.height <= room.height && panel.width >= leastWidthBesideGrid);
	return (
		splits.find(({panel}) => fitOf(settings, panel) === 'large') ?? splits.find(({panel}) => fitOf(settings, panel))
	);
}

function originOf(individual: Individual, run: Run): string {
	const {birth} = individual;
	if (run.generation.survivors.includes(individual)) {
		return 'kept from before';
	}

	if (!birth) {
		return run.isSavedStart(individual) ? 'your saved answer' : 'placed at random';
	}

	const operators = [birth.crossing && 'crossover', birth.mutation && 'mutation'].filter(Boolean);
	return operators.length > 0 ? `by ${operators.join(' and ')}` : 'a copy of its mother';
}

function fateOf(place: number, {generation: {chances}, settings}: Run): string {
	const isDuplicate = chances.slice(place).some((chance) => chance > 0);
	const byRank = isDuplicate ? 'a duplicate, so no parent' : 'not a parent';
	const notChosen = chances.length === 0 ? 'your function may choose it' : byRank;
	const breeding = chances[place] > 0 ? `${chanceLabel(chances[place])} chance as a parent` : notChosen;
	return place < settings.elite ? `${breeding}, elite` : breeding;
}
