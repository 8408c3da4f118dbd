import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Outline} from '../../crossword/layout.js';
import type {GridSize} from '../../crossword/size.js';
import {closeUpOf} from '../draw/grid/close-up.js';
import {drawPicture} from '../draw/grid/picture.js';
import {gridBox, withRulers} from '../draw/grid/rulers.js';
import {leastLargeScale, squareScales, usualScale} from '../draw/grid/scale.js';
import {sceneLooks, type Drawn} from '../draw/grid/scene-looks.js';
import type {Size} from '../draw/text.js';
import type {Scene} from '../state/scene.js';
import {Lines} from './lines.js';

export const leastPanelWidth = 35;

/** The grid or a part of it on the left at some scale, and the room that is left on its right. */
export type Split = {readonly scale: number; readonly part: Outline; readonly grid: Size; readonly panel: Size};

export function splitAt(scale: number, size: GridSize, {width, height}: Size): Split {
	const grid = gridBox(size, scale);
	const part = {top: 0, left: 0, width: size.columns, height: size.rows};
	return {scale, part, grid, panel: {width: width - grid.width, height}};
}

/** The largest grid that leaves room for a panel. */
export function splitFor(size: GridSize, room: Size): Split {
	const splits = squareScales().map((scale) => splitAt(scale, size, room));
	const fitting = splits.find(({grid, panel}) => grid.height <= room.height && panel.width >= leastPanelWidth);
	return fitting ?? splitAt(usualScale, size, room);
}

const sizeOf = ({width, height}: Outline): GridSize => ({columns: width, rows: height});

/**
If its cells cannot grow, a run that has ended gets a close-up of its words.
While words still move, a close-up would jump about.
*/
export function splitForScene({run, snapshot, isFinal}: Scene, room: Size): Split {
	const {size} = run.settings;
	const whole = splitFor(size, room);
	if (whole.scale > usualScale || !isFinal) {
		return whole;
	}

	const drawn = snapshot.judged.map((word) => snapshot.layout[word]);
	const part = closeUpOf(drawn, size, {...room, width: room.width - leastPanelWidth});
	return part ? {...splitAt(leastLargeScale, sizeOf(part), room), part} : whole;
}

type Props = {readonly scene: Drawn; readonly split: Split; readonly chosenWord?: number};

/** A large grid stands in the middle of its column. */
export function Grid({scene, split, chosenWord}: Props): ReactElement {
	const {scale, part, grid, panel} = split;
	const cells = sceneLooks(scene, chosenWord)
		.slice(part.top, part.top + part.height)
		.map((row) => row.slice(part.left, part.left + part.width));
	const lines = withRulers(drawPicture(cells, scale), sizeOf(part), scale, {row: part.top, column: part.left});
	const margin = scale > usualScale ? Math.floor((panel.height - grid.height) / 2) : 0;
	return (
		<Box marginTop={margin} flexShrink={0}>
			<Lines width={grid.width} lines={lines} />
		</Box>
	);
}
