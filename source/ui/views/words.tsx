// The genome of the grid on screen, and the details that the first screen leaves out.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {ruleLabel} from '../../answers/verdict.js';
import {across} from '../../crossword/layout.js';
import {Grid, splitForScene} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {fitnessWriterFor} from '../draw/figures.js';
import {headline} from '../draw/status.js';
import {blankLines, fit, wrap, type Size} from '../draw/text.js';
import {drawWordTable, rulesBrokenBy} from '../draw/word-table.js';
import type {Scene} from '../state/scene.js';

const headingHeight = 2;
const leastDetailHeight = 5;

type Props = {readonly scene: Scene; readonly chosen: number} & Size;

export function WordsView({scene, chosen, ...room}: Props): ReactElement {
	const {run, snapshot, individual, recalled} = scene;
	const split = splitForScene(scene, room);
	const {width, height} = split.panel;
	const fitness = fitnessWriterFor(run)(individual.fitness);
	const isFromEarlier = !recalled && !run.generation.population.includes(individual);
	const title = headline(scene) + (isFromEarlier ? ', best of the run' : '');
	const heading = [title, fit(`Fitness ${fitness}, area ${snapshot.verdict.area} cells`, width)];
	const tableHeight = Math.min(height - headingHeight - leastDetailHeight, run.words.length + 2);
	const table = drawWordTable(snapshot, chosen, {width, height: tableHeight});
	const detail = detailLines(scene, chosen, {width: width - 1, height: height - headingHeight - tableHeight});
	return (
		<Box>
			<Grid scene={scene} split={split} chosenWord={chosen} />
			<Lines width={width} lines={[...heading, ...table, ...blankLines(tableHeight - table.length), ...detail]} />
		</Box>
	);
}

function detailLines({run, snapshot, entries}: Scene, word: number, {width, height}: Size): string[] {
	const {row, column, direction} = snapshot.layout[word];
	const {spelling, clue} = entries.entries[run.places[word]];
	const broken = rulesBrokenBy(word, snapshot).map((kind) => ruleLabel(kind));
	const verdict = broken.join('; ') || 'breaks no rule';
	const place = snapshot.judged.includes(word)
		? `row ${row}, column ${column}, ${direction === across ? 'across' : 'down'}; ${verdict}`
		: 'left out';
	const name = run.settings.required?.includes(word) ? `${spelling} (required)` : spelling;
	const clueLines = clue ? wrap(`Clue: ${clue}`, width, height - 2) : [];
	return [...clueLines, ...wrap(`↑/↓ ${name}: ${place}.`, width, height - clueLines.length)];
}
