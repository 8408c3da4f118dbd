import type {ReactElement} from 'react';
import {gridSize} from '../../crossword/layout.js';
import type {Snapshot} from '../../evolution/snapshot.js';
import {
	columnRuler, drawCells, emptyMark, faultMark, letterOf, offendingCells, rowLabel,
} from '../../formats/grid-text.js';
import {theme, type Style} from '../draw/theme.js';
import {Lines} from './lines.js';

export const strayMark = '~';

/** With its labels, and a gap on the right. */
export const gridBox = {width: 4 + (2 * gridSize) + 1, height: 1 + gridSize};

type Props = {
	readonly snapshot: Snapshot;
	/** Words to show in capitals, in this style. */
	readonly lit: readonly number[];
	readonly litStyle: Style;
};

export function Grid({snapshot: {layout, verdict, strays}, lit, litStyle}: Props): ReactElement {
	// Strays have their own mark, so a fault mark on each of their cells would only hide the real collisions.
	const offending = offendingCells(verdict.violations.filter(({kind}) => kind !== 'uncrossed' && kind !== 'disconnected'));
	const rows = drawCells(layout, (square, key) => {
		if (!square) {
			return theme.faint(`${emptyMark} `);
		}

		const isLit = square.occupants.some(({index}) => lit.includes(index));
		const letter = isLit ? letterOf(square).toUpperCase() : letterOf(square);
		if (offending.has(key)) {
			return (isLit ? litStyle : theme.faultTile)(letter + faultMark);
		}

		if (square.occupants.every(({index}) => strays.includes(index))) {
			return (isLit ? litStyle : theme.stray)(letter + strayMark);
		}

		return (isLit ? litStyle : theme.tile)(`${letter} `);
	});
	return <Lines width={gridBox.width} lines={[columnRuler, ...rows.map((cells, row) => rowLabel(row) + cells)]}/>;
}
