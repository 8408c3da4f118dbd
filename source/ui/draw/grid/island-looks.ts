// The cells of a layout that was not repaired. Its words form islands: groups that are connected by crossings.
import {faultMark, offendingCells} from '../../../answers/grid-text.js';
import type {GridSize} from '../../../crossword/size.js';
import {lettersAgree} from '../../../crossword/squares.js';
import {capitalOf} from '../../../lists/entries/alphabet.js';
import type {Entries} from '../../../lists/entries/index.js';
import type {Snapshot} from '../../../run/snapshot.js';
import {paints, theme} from '../theme.js';
import type {CellLook, CellLooks, Samples} from './cell.js';
import {drawSample, looksOf} from './picture.js';

export const clashLook: CellLook = {letter: '*', paint: paints.clash, mark: faultMark};

/** Island 0 is the largest. The others have small letters, and without colour, their numbers. */
function lookOf(letter: string, island: number, isFault = false): CellLook {
	const paint = island === 0 ? paints.plain : paints.island;
	const number = island === 0 ? undefined : String(Math.min(island + 1, 9));
	return {letter, paint, style: isFault ? theme.underline : undefined, mark: isFault ? faultMark : number};
}

/** A word that nothing crosses is an island too. It gets no tile, so that the larger islands stand out. */
const loneLook = (letter: string, isFault = false): CellLook => ({
	letter,
	style: isFault ? theme.fault : theme.plain,
	mark: isFault ? faultMark : undefined,
});

export function islandSamples(): Samples {
	const fault = drawSample(loneLook('a', true));
	const [clash, uncrossed, disconnected] = [clashLook, loneLook('a'), lookOf('a', 1)].map((look) => drawSample(look));
	return {clash, uncrossed, overlap: fault, touching: fault, disconnected};
}

export function islandLooks({layout, verdict}: Snapshot, size: GridSize, {alphabet}: Entries): CellLooks {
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
		return lone.has(index) ? loneLook(letter, isFault) : lookOf(shown, islandOf(index), isFault);
	});
}
