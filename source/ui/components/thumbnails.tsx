import type {ReactElement} from 'react';
import {cellsOf} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import type {Settings} from '../../evolution/settings.js';
import {layoutOf, straysOf, type Individual} from '../../evolution/individual.js';
import {diversity} from '../../run/statistics.js';
import {Dots} from '../draw/dots.js';
import {bar, scrollStart, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Run} from '../../run/run.js';
import {brief} from './fitness-chart.js';
import {Lines} from './lines.js';

const parentMark = '*';

/** With a label above and a rule on the left. A character of a small tile holds 2×4 cells, and of a large one 1×2. */
const tileFor = ({columns, rows}: GridSize, scale: 1 | 2): Size => ({
	width: Math.max(Math.ceil(columns / scale), 10) + 1,
	height: Math.ceil(rows / (2 * scale)) + 1,
});

export const leastThumbnailsHeight = (size: GridSize): number => 1 + tileFor(size, 2).height;

type Arrangement = {tile: Size; isLarge: boolean; perRow: number; rows: number; rowsShown: number};

/** Large tiles if the whole population fits that way. */
function arrange({population: count, size}: Settings, {width, height}: Size): Arrangement {
	const [inLarge, inSmall] = ([1, 2] as const).map((scale) => {
		const tile = tileFor(size, scale);
		const perRow = Math.floor(width / tile.width);
		const rows = Math.ceil(count / perRow);
		return {
			tile,
			isLarge: scale === 1,
			perRow,
			rows,
			rowsShown: Math.min(rows, Math.floor((height - 1) / tile.height)),
		};
	});
	return inLarge.rowsShown === inLarge.rows ? inLarge : inSmall;
}

/** How much of the room the thumbnails will take. */
export function thumbnailsHeight(settings: Settings, room: Size): number {
	const {tile, rowsShown} = arrange(settings, room);
	return 1 + rowsShown * tile.height;
}

/** The population, fittest first. */
export function Thumbnails({
	run,
	chosen,
	width,
	height,
}: {readonly run: Run; readonly chosen?: number} & Size): ReactElement {
	const {population, parents} = run.generation;
	const {tile, isLarge, perRow, rows, rowsShown} = arrange(run.settings, {width, height});
	const first = scrollStart(Math.floor((chosen ?? 0) / perRow), rows, rowsShown) * perRow;
	const tiles = population.slice(first, first + rowsShown * perRow).map((individual, offset) => {
		const isParent = parents.includes(individual);
		const name = `${first + offset + 1}${isParent ? parentMark : ''}`;
		const label = `${name} ${brief(individual.fitness)}`.padEnd(tile.width - 1);
		const picture = pictureOf(individual, run, tile, isLarge).map(
			(line) => theme.faint('│') + (isParent ? theme.good : theme.plain)(line),
		);
		return [
			first + offset === chosen
				? `›${theme.chosenTile(label)}`
				: theme.faint('┌') + (isParent ? theme.heading : theme.plain)(label),
			...picture,
		];
	});

	const lines = Array.from({length: rowsShown * tile.height}, (_, line) => {
		const row = Math.floor(line / tile.height);
		return tiles
			.slice(row * perRow, (row + 1) * perRow)
			.map((tileLines) => tileLines[line % tile.height])
			.join('');
	});
	const variety = diversity(population, run.words);
	const range = tiles.length < population.length ? `${first + 1}–${first + tiles.length} of ` : '';
	const heading = `${theme.heading('Population')} ${range}${population.length}, ${parentMark} selected to breed`;
	const meter = `Diversity ${theme.accent(bar(variety, 12).replaceAll(' ', '·'))} ${String(Math.round(variety * 100)).padStart(3)}%`;
	return <Lines width={width} lines={[spread(heading, meter, width), ...lines]} />;
}

function pictureOf({genome}: Individual, {words}: Run, {width, height}: Size, isLarge: boolean): string[] {
	// Strays would fill every picture alike.
	const strays = straysOf(genome);
	const scale = isLarge ? 1 : 2;
	const dots = new Dots(scale * (width - 1), 2 * scale * (height - 1));
	for (const {row, column} of layoutOf(genome, words)
		.filter((_, word) => !strays.includes(word))
		.flatMap((placed) => cellsOf(placed))) {
		dots.set(column, row);
	}

	return isLarge ? dots.halfBlocks() : dots.braille();
}
