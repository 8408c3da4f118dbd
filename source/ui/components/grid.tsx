import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {GridSize} from '../../crossword/size.js';
import type {Snapshot} from '../../run/snapshot.js';
import {islandLooks} from '../draw/grid/island-looks.js';
import {drawPicture} from '../draw/grid/picture.js';
import {gridBox, withRulers} from '../draw/grid/rulers.js';
import {squareScales, usualScale} from '../draw/grid/scale.js';
import {snapshotLooks, type Lit} from '../draw/grid/snapshot-looks.js';
import type {Size} from '../draw/text.js';
import type {Session} from '../state/session.js';
import {Lines} from './lines.js';

export const leastPanelWidth = 35;

/** The grid on the left at some scale, and the room that is left on its right. */
export type Split = {readonly scale: number; readonly grid: Size; readonly panel: Size};

export function splitAt(scale: number, size: GridSize, {width, height}: Size): Split {
	const grid = gridBox(size, scale);
	return {scale, grid, panel: {width: width - grid.width, height}};
}

/** The largest grid that leaves room for a panel. */
export function splitFor(size: GridSize, room: Size): Split {
	const splits = squareScales().map((scale) => splitAt(scale, size, room));
	const fitting = splits.find(({grid, panel}) => grid.height <= room.height && panel.width >= leastPanelWidth);
	return fitting ?? splitAt(usualScale, size, room);
}

type Props = {
	readonly session: Session;
	readonly split: Split;
	readonly lit?: Lit;
	/** By default, the best grid on screen. */
	readonly snapshot?: Snapshot;
};

/** A large grid stands in the middle of its column. */
export function Grid({session, split: {scale, grid, panel}, lit, snapshot = session.snapshot}: Props): ReactElement {
	const {size, repairs} = session.run.settings;
	const looks = repairs ? snapshotLooks : islandLooks;
	const picture = drawPicture(looks(snapshot, size, session.entries, lit), scale);
	const margin = scale > usualScale ? Math.floor((panel.height - grid.height) / 2) : 0;
	return (
		<Box marginTop={margin} flexShrink={0}>
			<Lines width={grid.width} lines={withRulers(picture, size, scale)} />
		</Box>
	);
}
