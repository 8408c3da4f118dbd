import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Generation} from '../../evolution/generation.js';
import type {Individual} from '../../evolution/individual.js';
import {describeSelection} from '../../evolution/selection/index.js';
import {counted} from '../../text/phrases.js';
import type {Run} from '../../run/run.js';
import {FitnessChart} from '../components/charts.js';
import {Lines} from '../components/lines.js';
import {Thumbnails, thumbnailsHeight} from '../components/thumbnails.js';
import {leastChartHeight} from '../draw/chart.js';
import {chanceLabel, fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

export function PopulationView({session: {run, selected, experiment}, width, height}: ViewProps): ReactElement {
	const {previous} = experiment;
	const {generation, settings} = run;
	const individual = generation.population[selected.individual];
	const room = {width, height: height - 2};
	const spare = room.height - thumbnailsHeight(settings, room);
	const scheme = describeSelection(settings.selection);
	const selection = generation.seeksRings ? scheme.replace('fittest', 'densest').replace('fitness', 'density') : scheme;
	const heading = `${theme.heading(`Generation ${generation.number}`)}  ${selection}`;
	const facts = [
		counted(individual.strays, 'stray'),
		originOf(individual, generation),
		fateOf(selected.individual, run),
	];
	return (
		<Box flexDirection="column">
			<Lines width={width} lines={[heading]} />
			<Thumbnails run={run} previous={previous?.run} chosen={selected.individual} {...room} />
			<Lines width={width} lines={[fit(`↑/↓ No. ${selected.individual + 1}: ${facts.join(', ')}.`, width)]} />
			{spare >= leastChartHeight && <FitnessChart run={run} previous={previous?.run} width={width} height={spare} />}
		</Box>
	);
}

function originOf(individual: Individual, {survivors}: Generation): string {
	const {birth} = individual;
	if (survivors.includes(individual)) {
		return 'kept as an elite';
	}

	if (!birth) {
		return 'a random scatter';
	}

	const operators = [birth.crossing && 'crossed', birth.mutation && 'mutated'].filter(Boolean);
	return operators.join(' and ') || 'a copy of its mother';
}

function fateOf(place: number, {generation: {chances}, settings}: Run): string {
	const isTwin = chances.slice(place).some((chance) => chance > 0);
	const breeding =
		chances[place] > 0 ? `${chanceLabel(chances[place])} to be drawn` : `does not breed${isTwin ? ' as a twin' : ''}`;
	return place < settings.elite ? `${breeding}, lives on` : breeding;
}
