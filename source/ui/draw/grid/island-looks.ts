// The cells of a layout that was not repaired. Its words form islands: groups that are connected by crossings.
import {faultMark, offendingCells} from '../../../answers/grid-text.js';
import type {GridSize} from '../../../crossword/size.js';
import {lettersAgree} from '../../../crossword/squares.js';
import {capitalOf} from '../../../lists/entries/alphabet.js';
import type {Entries} from '../../../lists/entries/index.js';
import type {Snapshot} from '../../../run/snapshot.js';
import {islandPaints, paints, theme} from '../theme.js';
import type {CellLook, CellLooks} from './cell.js';
import {drawSample, looksOf} from './picture.js';
import type {Lit} from './snapshot-looks.js';

export const clashLook: CellLook = {letter: '*', paint: paints.broken, style: theme.heading, mark: faultMark};

/** Island 0 is the largest. Each other has its own colour and small letters, or without colour, its number. */
function lookOf(letter: string, island: number, isFault = false): CellLook {
	const paint = island === 0 ? paints.plain : islandPaints[(island - 1) % islandPaints.length];
	const number = island === 0 ? undefined : String(Math.min(island + 1, 9));
	return {letter, paint, style: isFault ? theme.underline : undefined, mark: isFault ? faultMark : number};
}

/** A word that nothing crosses is an island too. It gets no tile, so that the larger islands stand out. */
const loneLook = (letter: string, isFault = false): CellLook => ({
	letter,
	style: isFault ? theme.fault : theme.plain,
	mark: isFault ? faultMark : undefined,
});

export const islandSamples = (): Record<'islands' | 'lone' | 'clash' | 'fault', string> => ({
	islands: drawSample(lookOf('A', 0)) + drawSample(lookOf('a', 1)),
	lone: drawSample(loneLook('a')),
	clash: drawSample(clashLook),
	fault: drawSample(loneLook('a', true)),
});

export function islandLooks({layout, verdict}: Snapshot, size: GridSize, {alphabet}: Entries, lit?: Lit): CellLooks {
	const ofKind = (...kinds: string[]): typeof verdict.violations =>
		verdict.violations.filter(({kind}) => kinds.includes(kind));
	const lone = new Set(ofKind('uncrossed').flatMap(({words}) => words));
	const smallerIslands = ofKind('disconnected');
	const islandOf = (word: number): number => 1 + smallerIslands.findIndex(({words}) => words.includes(word));
	const offending = offendingCells(ofKind('overlap', 'touching'), size);

	return looksOf(layout, size, (square, key) => {
		const {occupants} = square;
		const {index, letter} = occupants.find(({index}) => !lone.has(index)) ?? occupants[0];
		const isFault = offending.has(key);
		if (!lettersAgree(square)) {
			return clashLook;
		}

		const shown = islandOf(index) === 0 ? capitalOf(letter, alphabet) : letter;
		const look = lone.has(index) ? loneLook(letter, isFault) : lookOf(shown, islandOf(index), isFault);
		const isLit = occupants.some(({index}) => lit?.words.includes(index));
		return isLit ? {...look, paint: lit!.paint, mark: '+'} : look;
	});
}
