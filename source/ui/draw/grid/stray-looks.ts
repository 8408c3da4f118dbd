// The cells of a layout that was repaired: one legal crossword, and the strays that are not joined to it yet.
import {faultMark, offendingCells} from '../../../answers/grid-text.js';
import type {GridSize} from '../../../crossword/size.js';
import {capitalOf} from '../../../lists/entries/alphabet.js';
import type {Entries} from '../../../lists/entries/index.js';
import type {Snapshot} from '../../../run/snapshot.js';
import {hasColour, paints, theme} from '../theme.js';
import type {CellLook, CellLooks, Samples} from './cell.js';
import {drawSample, looksOf} from './picture.js';

/** The crossword is capitals on tiles, and strays are faint small letters behind it. A fault is underlined. */
function lookOf(letter: string, isJoined: boolean, isFault: boolean): CellLook {
	const mark = isFault ? faultMark : undefined;
	return isJoined
		? {letter, paint: paints.plain, style: isFault ? theme.underline : undefined, mark}
		: {letter, style: isFault ? theme.fault : theme.faint, mark};
}

export function straySamples(): Samples {
	const [stray, fault] = [false, true].map((isFault) => drawSample(lookOf('a', false, isFault)));
	return {clash: fault, uncrossed: stray, overlap: fault, touching: fault, disconnected: stray};
}

export function strayLooks(snapshot: Snapshot, size: GridSize, {alphabet}: Entries): CellLooks {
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
		// Where a stray only touches the crossword, the fault is shown on the stray's side.
		// Without colour it is not shown, since so many marks would hide the letters.
		const isFault = ((joined ?? !hasColour()) ? overlaid : offending).has(key);
		const letter = joined ? capitalOf(joined.letter, alphabet) : occupants[0].letter;
		return lookOf(letter, joined !== undefined, isFault);
	});
}
