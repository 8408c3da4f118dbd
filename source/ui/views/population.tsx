import {Box} from 'ink';
import type {ReactElement} from 'react';
import {creditFor, type Credit} from '../../run/lineage.js';
import {counted} from '../../formats/text.js';
import {FitnessChart, leastChartHeight} from '../components/fitness-chart.js';
import {Lines} from '../components/lines.js';
import {Thumbnails, thumbnailsHeight} from '../components/thumbnails.js';
import {fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

const origins: Record<Credit, string> = {
	scatter: 'a random scatter',
	mutation: 'bred by mutation',
	crossover: 'bred by crossover',
	copy: 'a copy of its mother',
	both: 'bred by crossover and mutation',
};

export function PopulationView({session: {run, selected, previous}, width, height}: ViewProps): ReactElement {
	const {number, population, parents} = run.generation;
	const individual = population[selected.individual];
	const room = {width, height: height - 2};
	const spare = room.height - thumbnailsHeight(run.settings, room);
	const isTwin = selected.individual < population.indexOf(parents.at(-1)!);
	const fate = parents.includes(individual) ? 'will breed' : `dies out${isTwin ? ' as a twin' : ''}`;
	const selection = `The ${parents.length} fittest breed, twins counting once.`;
	const chosen = `↑/↓ No. ${selected.individual + 1}: ${counted(individual.strays, 'stray')}, ${origins[creditFor(individual)]}, ${fate}.`;
	return (
		<Box flexDirection="column">
			<Lines width={width} lines={[`${theme.heading(`Generation ${number}`)}  ${selection}`]} />
			<Thumbnails run={run} chosen={selected.individual} {...room} />
			<Lines width={width} lines={[fit(chosen, width)]} />
			{spare >= leastChartHeight && <FitnessChart run={run} previous={previous?.run} width={width} height={spare} />}
		</Box>
	);
}
