import type {ReactElement} from 'react';
import {cellsOf} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {layoutOf, straysOf, type Individual} from '../../evolution/individual.js';
import {isOwn} from '../../evolution/own/names.js';
import type {Settings} from '../../evolution/settings.js';
import type {Run} from '../../run/run.js';
import {leastChartHeight} from '../draw/chart.js';
import {Dots} from '../draw/dots.js';
import {blankLines, brief, chanceLabel, fit, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {drawDiversity} from './charts.js';
import {Lines} from './lines.js';

const parentMark = '*';
const eliteMark = 'E';
const leastChartWidth = 44;

/** With a label above and a rule on the left. A character of a small tile holds 2×4 cells, and of a large one 1×2. */
const tileFor = ({columns, rows}: GridSize, scale: 1 | 2): Size => ({
	width: Math.max(Math.ceil(columns / scale), 10) + 1,
	height: Math.max(Math.ceil(rows / (2 * scale)) + 1, leastChartHeight),
});

export const leastThumbnailsHeight = (size: GridSize): number => 1 + tileFor(size, 2).height;

/** The chart of diversity takes the last places of the last row shown. */
type Arrangement = {tile: Size; isLarge: boolean; perRow: number; rows: number; rowsShown: number; chartPlaces: number};

/** Large tiles if the whole population fits that way. */
function arrange({population: count, size}: Settings, {width, height}: Size): Arrangement {
	const [inLarge, inSmall] = ([1, 2] as const).map((scale) => {
		const tile = tileFor(size, scale);
		const perRow = Math.max(Math.floor(width / tile.width), 1);
		const chartPlaces = Math.min(Math.ceil(leastChartWidth / tile.width), perRow);
		const rows = Math.ceil((count + chartPlaces) / perRow);
		const rowsShown = Math.min(rows, Math.floor((height - 1) / tile.height));
		return {tile, isLarge: scale === 1, perRow, rows, rowsShown, chartPlaces};
	});
	return inLarge.rowsShown === inLarge.rows ? inLarge : inSmall;
}

/** How the whole population fits in the room: in large pictures, in small ones, or not at all. */
export function fitOf(settings: Settings, room: Size): 'large' | 'small' | undefined {
	const {isLarge, rows, rowsShown} = arrange(settings, room);
	if (room.width < leastChartWidth || rowsShown < rows) {
		return undefined;
	}

	return isLarge ? 'large' : 'small';
}

/** How much of the room the thumbnails will take. */
export function thumbnailsHeight(settings: Settings, room: Size): number {
	const {tile, rowsShown} = arrange(settings, room);
	return 1 + rowsShown * tile.height;
}

type Props = {readonly run: Run; readonly previous?: Run; readonly chosen?: number} & Size;

/** The population in the order of selection, and how its diversity has gone. */
export function Thumbnails({run, previous, chosen, width, height}: Props): ReactElement {
	const {population} = run.generation;
	const arrangement = arrange(run.settings, {width, height});
	const {tile, perRow, rows, rowsShown, chartPlaces} = arrangement;
	// The chosen row is the last but one, which the chart leaves whole.
	const firstRow = Math.max(
		Math.min(Math.floor((chosen ?? 0) / perRow) - Math.max(rowsShown - 2, 0), rows - rowsShown),
		0,
	);
	const first = firstRow * perRow;
	const places = [...population.keys()].slice(first, first + rowsShown * perRow - chartPlaces);
	const tiles = places.map((place) => drawTile(run, place, place === chosen, arrangement));

	const tileRows = Array.from({length: rowsShown}, (_, row) => tiles.slice(row * perRow, (row + 1) * perRow));
	const chartWidth = width - tileRows.at(-1)!.length * tile.width - 1;
	const chart = drawDiversity({run, previous}, {width: chartWidth, height: tile.height});
	tileRows.at(-1)!.push(chart.map((line) => ` ${line}`));
	const lines = tileRows.flatMap((row) =>
		blankLines(tile.height).map((_, line) => row.map((part) => part[line]).join('')),
	);

	const range = places.length < population.length ? `${first + 1}–${first + places.length} of ` : '';
	const heading = `${theme.heading('Population')} ${range}${population.length}`;
	return <Lines width={width} lines={[spread(heading, legendOf(run), width), ...lines]} />;
}

/** Under truncation, all who breed have the same chance. Under a user's selection, the chances are unknown. */
const showsChances = ({settings: {selection}}: Run): boolean =>
	!isOwn(selection) && !selection.startsWith('truncation');

function legendOf(run: Run): string {
	const score = run.generation.seeksRings ? 'density' : 'fitness';
	const parents = isOwn(run.settings.selection) ? '' : `; ${parentMark} may be a parent`;
	const label = showsChances(run) ? `chance to be a parent, and ${score}` : `rank and ${score}${parents}`;
	return label + (run.settings.elite > 0 ? `; ${eliteMark} elite` : '');
}

function drawTile(run: Run, place: number, isChosen: boolean, {tile, isLarge}: Arrangement): string[] {
	const {population, chances} = run.generation;
	const individual = population[place];
	const rank = `${place + 1}${chances[place] > 0 ? parentMark : ''}`;
	const name = (showsChances(run) ? chanceLabel(chances[place]) : rank) + (place < run.settings.elite ? eliteMark : '');
	const label = fit(`${name} ${brief(individual.score)}`, tile.width - 1).padEnd(tile.width - 1);
	// Rounding may put an even share a hair below itself.
	const isFavoured = chances[place] * population.length > 0.999;
	const top = isChosen ? `›${theme.chosenTile(label)}` : theme.faint('┌') + (isFavoured ? theme.heading(label) : label);
	const picture = pictureOf(individual, run, tile, isLarge);
	return [top, ...picture.map((line) => theme.faint('│') + (isFavoured ? theme.good(line) : line))];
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
