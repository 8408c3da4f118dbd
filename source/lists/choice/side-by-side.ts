// Tables that stand side by side. They show by a header that comes again: `Word, Clue, , Word, Clue`.
import {mostColumns, type Columns, type Row} from '../reading.js';
import type {Body} from '../rows/entry-rows.js';

/** The first row may be a header that was not known as one. Then none of its names comes again in its column. */
function namesOf({header, rows}: Body): string[] {
	const names = (header ?? rows.at(0)?.cells ?? []).map((name) => name.trim());
	const comesAgain = ({cells}: Row): boolean =>
		names.some((name, place) => name !== '' && cells[place]?.trim() === name);
	return !header && rows.slice(1).some((row) => comesAgain(row)) ? [] : names.slice(0, mostColumns);
}

/** Where each table starts, by the first two neighbouring names that come again. Empty if there is one table. */
function startsOf(names: readonly string[]): number[] {
	const placesOfPair = (first: number): number[] =>
		[...names.keys()].filter((place) => names[place] === names[first] && names[place + 1] === names[first + 1]);
	const isPair = (place: number): boolean =>
		Boolean(names[place] && names[place + 1]) && names[place] !== names[place + 1];
	const first = [...names.keys()].find((place) => isPair(place) && placesOfPair(place).length > 1);
	return first === undefined ? [] : placesOfPair(first);
}

/** For each column, a number that it shares with the others of its table. */
function tablesIn(names: readonly string[]): (place: number) => number {
	const later = startsOf(names).slice(1);
	return (place) => later.filter((start) => start <= place).length;
}

/** Says whether a clue's column may go with a word's. A word's column that is there only once is of no one table. */
export function sameTableTest(body: Body): (answer: number, clue: number) => boolean {
	const names = namesOf(body);
	const tableOf = tablesIn(names);
	const isOnlyOne = (place: number): boolean =>
		Boolean(names[place]) && names.indexOf(names[place]) === names.lastIndexOf(names[place]);
	return (answer, clue) => tableOf(answer) === tableOf(clue) || isOnlyOne(answer);
}

/** The columns of the same names in each of the other tables. */
export function columnsBeside(body: Body, {answer, clue}: Columns): Columns[] {
	const names = namesOf(body);
	const tableOf = tablesIn(names);
	const twinOf = (place: number | undefined, table: number): number =>
		names.findIndex((name, other) => name !== '' && name === names[place ?? -1] && tableOf(other) === table);
	const others = [...startsOf(names).keys()].filter(
		(table) => table !== tableOf(answer) && twinOf(answer, table) !== -1,
	);
	return others.map((table) => ({
		answer: twinOf(answer, table),
		clue: twinOf(clue, table) === -1 ? undefined : twinOf(clue, table),
	}));
}
