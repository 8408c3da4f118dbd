import type {ReactElement} from 'react';
import type {GridSize} from '../../crossword/size.js';
import type {Snapshot} from '../../run/snapshot.js';
import {
	columnRuler, drawCells, emptyMark, faultMark, offendingCells, rowLabel,
} from '../../formats/grid-text.js';
import {theme, type Style} from '../draw/theme.js';
import {Lines} from './lines.js';

const strayMark = '~';

/** One cell of each kind, for legends. */
export const sampleCells = (): Record<'joined' | 'changed' | 'stray' | 'fault', string> => ({
	joined: theme.tile('a '), changed: theme.movedTile('A '), stray: theme.stray(`a${strayMark}`), fault: theme.faultTile(`a${faultMark}`),
});

/** With its labels, and a gap on the right. */
export const gridBox = ({columns, rows}: GridSize): {width: number; height: number} => ({width: 4 + (2 * columns) + 1, height: 1 + rows});

type Props = {
	readonly snapshot: Snapshot;
	readonly size: GridSize;
	/** Words to show in capitals, in this style. */
	readonly lit: readonly number[];
	readonly litStyle: Style;
};

export function Grid({snapshot: {layout, verdict, strays}, size, lit, litStyle}: Props): ReactElement {
	// Strays have their own mark, so a fault mark on each of their cells would only hide the real collisions.
	const offending = offendingCells(verdict.violations.filter(({kind}) => kind !== 'uncrossed' && kind !== 'disconnected'), size);
	const rows = drawCells(layout, size, (square, key) => {
		if (!square) {
			return theme.faint(`${emptyMark} `);
		}

		// Where words collide, the one that matters most keeps its letter.
		const litWord = square.occupants.find(({index}) => lit.includes(index));
		const joinedWord = square.occupants.find(({index}) => !strays.includes(index));
		const isLit = litWord !== undefined;
		const letter = litWord?.letter.toUpperCase() ?? (joinedWord ?? square.occupants[0]).letter;
		if (offending.has(key)) {
			return theme.faultTile(letter + faultMark);
		}

		if (!joinedWord) {
			return (isLit ? litStyle : theme.stray)(letter + strayMark);
		}

		return (isLit ? litStyle : theme.tile)(`${letter} `);
	});
	return <Lines width={gridBox(size).width} lines={[columnRuler(size), ...rows.map((cells, row) => rowLabel(row) + cells)]}/>;
}
