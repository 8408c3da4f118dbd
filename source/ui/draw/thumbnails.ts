// The population as small pictures, from the fittest to the least fit, with a chart of its diversity.
import {cellsOf} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {layoutOf, straysOf, type Individual} from '../../evolution/individual.js';
import type {Settings} from '../../evolution/settings.js';
import type {Run} from '../../run/run.js';
import {Dots} from './dots.js';
import {fitnessWriterFor} from './figures.js';
import {eliteMark, membersOf, parentMark, rolesLegends, spreadOver, styleOf} from './roles.js';
import {drawDiversity} from './run-charts.js';
import {blankLines, headingLine, type Size} from './text.js';
import {theme} from './theme.js';

const leastChart: Size = {width: 44, height: 6};

/** With a label above and a rule on the left. A character of a small tile holds 2×4 cells, and of a large one 1×2. */
const tileFor = ({columns, rows}: GridSize, scale: 1 | 2): Size => ({
	width: Math.max(Math.ceil(columns / scale), 10) + 1,
	height: Math.max(Math.ceil(rows / (2 * scale)) + 1, leastChart.height),
});

/** `places` is how many tiles there is room for. The chart takes the end of the last row. */
type Arrangement = {tile: Size; isLarge: boolean; perRow: number; rows: number; places: number};

/** Large tiles if the whole population fits that way. */
function arrange({population: count, size}: Settings, {width, height}: Size): Arrangement {
	const [inLarge, inSmall] = ([1, 2] as const).map((scale) => {
		const tile = tileFor(size, scale);
		const perRow = Math.max(Math.floor(width / tile.width), 1);
		const chartPlaces = Math.min(Math.ceil(leastChart.width / tile.width), perRow);
		const rows = Math.min(Math.ceil((count + chartPlaces) / perRow), Math.floor((height - 1) / tile.height));
		return {tile, isLarge: scale === 1, perRow, rows, places: rows * perRow - chartPlaces};
	});
	return inLarge.places >= count ? inLarge : inSmall;
}

/** How the whole population fits in the room: in large pictures, in small ones, or not at all. */
export function fitOf(settings: Settings, room: Size): 'large' | 'small' | undefined {
	const {isLarge, places} = arrange(settings, room);
	if (room.width < leastChart.width || places < settings.population) {
		return undefined;
	}

	return isLarge ? 'large' : 'small';
}

type Shown = {readonly run: Run; readonly previous?: Run; readonly chosen: number};

export function drawThumbnails({run, previous, chosen}: Shown, room: Size): string[] {
	const count = run.settings.population;
	const arrangement = arrange(run.settings, room);
	const {tile, perRow, rows} = arrangement;
	const places = withChosen(spreadOver(count, arrangement.places), chosen);
	const tiles = drawTiles(run, places, chosen, arrangement);

	const tileRows = Array.from({length: rows}, (_, row) => tiles.slice(row * perRow, (row + 1) * perRow));
	const chartWidth = room.width - tileRows.at(-1)!.length * tile.width - 1;
	const chart = drawDiversity({run, previous}, {width: chartWidth, height: tile.height});
	tileRows.at(-1)!.push(chart.map((line) => ` ${line}`));
	const lines = tileRows.flatMap((row) =>
		blankLines(tile.height).map((_, line) => row.map((part) => part[line]).join('')),
	);

	const title = places.length < count ? `${places.length} of the ${count}, best to worst` : `All ${count}`;
	const label = `rank: ${run.generation.seeksRings ? 'density' : 'fitness'}`;
	const legends = rolesLegends(run);
	return [headingLine([title], [`${label}  ${legends[0]}`, ...legends], room.width), ...lines];
}

/** The chosen one takes the place of the nearest. */
function withChosen(places: readonly number[], chosen: number): number[] {
	const distances = places.map((place) => Math.abs(place - chosen));
	return places.with(distances.indexOf(Math.min(...distances)), chosen);
}

function drawTiles(run: Run, places: readonly number[], chosen: number, {tile, isLarge}: Arrangement): string[][] {
	const members = membersOf(run);
	const write = fitnessWriterFor(run);
	const width = tile.width - 1;
	return places.map((place) => {
		const member = members[place];
		const {individual, isElite, isParent} = member;
		const marks = (isElite ? eliteMark : '') + (isParent ? parentMark : '');
		const [rank, score] = [`${place + 1}:`, write(individual.score)];
		const labels = [`${rank} ${score} ${marks}`.trimEnd(), `${rank}${score}${marks}`, `${rank}${marks}`];
		const label = labels.find(({length}) => length <= width)!;
		const top = place === chosen ? `›${theme.tile(label)}` : theme.faint('┌') + label;
		const picture = pictureOf(individual, run, tile, isLarge);
		const padding = ' '.repeat(width - label.length);
		return [top + padding, ...picture.map((line) => theme.faint('│') + styleOf(member, run)(line))];
	});
}

function pictureOf({genome}: Individual, {words}: Run, {width, height}: Size, isLarge: boolean): string[] {
	// Strays would fill every picture alike.
	const strays = straysOf(genome);
	const joined = layoutOf(genome, words).filter((_, word) => !strays.includes(word));
	const scale = isLarge ? 1 : 2;
	const dots = new Dots(scale * (width - 1), 2 * scale * (height - 1));
	for (const {row, column} of joined.flatMap((placed) => cellsOf(placed))) {
		dots.set(column, row);
	}

	return isLarge ? dots.halfBlocks() : dots.braille();
}
