// What each cell of a checked grid looks like. A new kind of mark goes here, and then shows at every scale.
import {faultMark, offendingCells} from '../../../answers/grid-text.js';
import type {GridSize} from '../../../crossword/size.js';
import {capitalOf} from '../../../lists/entries/alphabet.js';
import type {Entries} from '../../../lists/entries/index.js';
import type {Snapshot} from '../../../run/snapshot.js';
import {hasColour, paints, theme, type Paint, type Style} from '../theme.js';
import type {CellLook, CellLooks} from './cell.js';
import {drawSample, looksOf} from './picture.js';

const litMark = '+';

/** Words to point out, and their colour. */
export type Lit = {readonly words: readonly number[]; readonly paint: Paint};

type State = {readonly isJoined?: boolean; readonly isFault?: boolean; readonly litPaint?: Paint};

/**
The crossword is capitals on tiles, and strays are faint small letters behind it.
A fault is underlined, and never changes a tile's colour.
*/
function lookOf(letter: string, {isJoined, isFault, litPaint}: State): CellLook {
	const fault = isFault ? faultMark : undefined;
	if (litPaint) {
		const style: Style = (text) => theme.heading(isFault ? theme.underline(text) : text);
		return {letter, paint: litPaint, style, mark: litMark};
	}

	return isJoined
		? {letter, paint: paints.plain, style: isFault ? theme.underline : undefined, mark: fault}
		: {letter, style: isFault ? theme.fault : theme.faint, mark: fault};
}

/** One cell of each kind, for legends. */
export const sampleCells = (): Record<'joined' | 'changed' | 'stray' | 'fault', string> => ({
	joined: drawSample(lookOf('A', {isJoined: true})),
	changed: drawSample(lookOf('A', {litPaint: paints.moved})),
	stray: drawSample(lookOf('a', {})),
	fault: drawSample(lookOf('a', {isFault: true})),
});

export function snapshotLooks(snapshot: Snapshot, size: GridSize, {alphabet}: Entries, lit?: Lit): CellLooks {
	const {layout, verdict, strays, judged} = snapshot;
	// Every cell of a stray is uncrossed or disconnected, so marking those would only hide the real collisions.
	const collisions = verdict.violations.filter(({kind}) => kind !== 'uncrossed' && kind !== 'disconnected');
	const offending = offendingCells(collisions, size);
	const overlaid = offendingCells(
		collisions.filter(({kind}) => kind !== 'touching'),
		size,
	);
	const placed = judged.map((word) => layout[word]);
	return looksOf(placed, size, ({occupants}, key) => {
		const joined = occupants.find(({index}) => !strays.includes(judged[index]));
		const litWord = occupants.find(({index}) => lit?.words.includes(judged[index]));
		const {letter} = joined ?? litWord ?? occupants[0];
		// Where a stray only touches the crossword, the fault is shown on the stray's side.
		// Without colour it is not shown, since so many marks would hide the letters.
		const isFault = ((joined ?? !hasColour()) ? overlaid : offending).has(key);
		return lookOf(joined ? capitalOf(letter, alphabet) : letter, {
			isJoined: joined !== undefined,
			isFault,
			litPaint: litWord && lit?.paint,
		});
	});
}
