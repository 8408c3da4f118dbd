import type {ReactElement} from 'react';
import type {GridSize} from '../../crossword/size.js';
import {columnRuler, drawCells, emptyMark, faultMark, offendingCells, rowLabel} from '../../answers/grid-text.js';
import {capitalOf} from '../../lists/alphabet.js';
import {hasColour, theme, type Style} from '../draw/theme.js';
import type {Session} from '../state/session.js';
import {Lines} from './lines.js';

const litMark = '+';

/** With its labels, and a gap on the right. */
export const gridBox = ({columns, rows}: GridSize): {width: number; height: number} => ({
	width: 4 + 2 * columns + 1,
	height: 1 + rows,
});

type Look = {readonly isJoined?: boolean; readonly isFault?: boolean; readonly litStyle?: Style};

/**
The crossword is capitals on tiles, and strays are faint small letters behind it.
A fault is underlined, and never changes a tile's colour.
*/
function drawCell(letter: string, {isJoined, isFault, litStyle}: Look): string {
	if (!hasColour()) {
		return letter + (litStyle ? litMark : isFault ? faultMark : ' ');
	}

	const shown = isFault ? theme.underline(letter) : letter;
	if (litStyle ?? isJoined) {
		return (litStyle ?? theme.tile)(`${shown} `);
	}

	return theme.faint(`${isFault ? theme.fault(shown) : shown} `);
}

/** One cell of each kind, for legends. */
export const sampleCells = (): Record<'joined' | 'changed' | 'stray' | 'fault', string> => ({
	joined: drawCell('A', {isJoined: true}),
	changed: drawCell('A', {litStyle: theme.movedTile}),
	stray: drawCell('a', {}),
	fault: drawCell('a', {isFault: true}),
});

type Props = {
	readonly session: Session;
	/** Words to point out, in this style. */
	readonly lit: readonly number[];
	readonly litStyle: Style;
};

export function Grid({session: {snapshot, run, entries}, lit, litStyle}: Props): ReactElement {
	const {size} = run.settings;
	const {layout, verdict, strays, judged} = snapshot;
	// Every cell of a stray is uncrossed or disconnected, so marking those would only hide the real collisions.
	const collisions = verdict.violations.filter(({kind}) => kind !== 'uncrossed' && kind !== 'disconnected');
	const offending = offendingCells(collisions, size);
	const overlaid = offendingCells(
		collisions.filter(({kind}) => kind !== 'touching'),
		size,
	);
	const rows = drawCells(
		judged.map((word) => layout[word]),
		size,
		(square, key) => {
			if (!square) {
				return theme.faint(`${emptyMark} `);
			}

			const joined = square.occupants.find(({index}) => !strays.includes(judged[index]));
			const litWord = square.occupants.find(({index}) => lit.includes(judged[index]));
			const {letter} = joined ?? litWord ?? square.occupants[0];
			// Where a stray only touches the crossword, the fault is shown on the stray's side.
			// Marks take room, so they show less.
			const isFault = ((joined ?? !hasColour()) ? overlaid : offending).has(key);
			return drawCell(joined ? capitalOf(letter, entries.alphabet) : letter, {
				isJoined: joined !== undefined,
				isFault,
				litStyle: litWord && litStyle,
			});
		},
	);
	return (
		<Lines
			width={gridBox(size).width}
			lines={[theme.faint(columnRuler(size)), ...rows.map((cells, row) => theme.faint(rowLabel(row)) + cells)]}
		/>
	);
}
