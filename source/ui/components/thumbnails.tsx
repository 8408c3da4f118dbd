import type {ReactElement} from 'react';
import {cellsOf, gridSize} from '../../crossword/layout.js';
import {layoutOf, type Individual} from '../../evolution/individual.js';
import {diversity} from '../../run/statistics.js';
import {Dots} from '../draw/dots.js';
import {
	bar, scrollStart, spread, type Size,
} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Run} from '../../run/run.js';
import {brief} from './fitness-chart.js';
import {Lines} from './lines.js';

const parentMark = '*';

// With a label above and a rule on the left.
const small = {width: (gridSize / 2) + 1, height: (gridSize / 4) + 1};
const large = {width: gridSize + 1, height: (gridSize / 2) + 1};

export const leastThumbnailsHeight = 1 + small.height;

/** Large tiles if the whole population fits that way. */
function arrange(count: number, {width, height}: Size): {tile: Size; perRow: number; rows: number; rowsShown: number} {
	const [inLarge, inSmall] = [large, small].map(tile => {
		const perRow = Math.floor(width / tile.width);
		const rows = Math.ceil(count / perRow);
		return {
			tile, perRow, rows, rowsShown: Math.min(rows, Math.floor((height - 1) / tile.height)),
		};
	});
	return inLarge.rowsShown === inLarge.rows ? inLarge : inSmall;
}

/** How much of the room the thumbnails will take. */
export function thumbnailsHeight(count: number, room: Size): number {
	const {tile, rowsShown} = arrange(count, room);
	return 1 + (rowsShown * tile.height);
}

/** The population, fittest first. */
export function Thumbnails({run, chosen, width, height}: {readonly run: Run; readonly chosen?: number} & Size): ReactElement {
	const {population, parents} = run.generation;
	const {tile, perRow, rows, rowsShown} = arrange(population.length, {width, height});
	const first = scrollStart(Math.floor((chosen ?? 0) / perRow), rows, rowsShown) * perRow;
	const tiles = population.slice(first, first + (rowsShown * perRow)).map((individual, offset) => {
		const isParent = parents.includes(individual);
		const name = `${first + offset + 1}${isParent ? parentMark : ''}`;
		const label = `${name} ${brief(individual.fitness)}`.padEnd(tile.width - 1);
		const picture = pictureOf(individual, run.words, tile === large).map(line => theme.faint('│') + (isParent ? theme.good : theme.plain)(line));
		return [first + offset === chosen ? `›${theme.chosenTile(label)}` : theme.faint('┌') + (isParent ? theme.heading : theme.plain)(label), ...picture];
	});

	const lines = Array.from({length: rowsShown * tile.height}, (_, line) => {
		const row = Math.floor(line / tile.height);
		return tiles.slice(row * perRow, (row + 1) * perRow).map(tileLines => tileLines[line % tile.height]).join('');
	});
	const variety = diversity(population, run.words);
	const range = tiles.length < population.length ? `${first + 1}–${first + tiles.length} of ` : '';
	const heading = `${theme.heading('Population')} ${range}${population.length}, ${parentMark} selected to breed`;
	const meter = `Diversity ${theme.accent(bar(variety, 12).replaceAll(' ', '·'))} ${String(Math.round(variety * 100)).padStart(3)}%`;
	return <Lines width={width} lines={[spread(heading, meter, width), ...lines]}/>;
}

function pictureOf({genome}: Individual, words: readonly string[], isLarge: boolean): string[] {
	const dots = new Dots(gridSize, gridSize);
	for (const {row, column} of layoutOf(genome, words).flatMap(placed => cellsOf(placed))) {
		dots.set(column, row);
	}

	return isLarge ? dots.halfBlocks() : dots.braille();
}
