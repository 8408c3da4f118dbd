// Rows such as `Down` or `Verbs:` that head a part of the list.
import {quoted} from '../text.js';
import {isUnderline} from './furniture.js';
import {hasCapital, most, wordCount} from './lines.js';
import {namesDirection} from './names.js';
import type {Note, Row} from './reading.js';
import {bare, namesWordColumn} from './title.js';

/** What most of a list's entries are like. A heading has to differ from them. */
type Habits = Record<'haveClues' | 'areMarked' | 'areSmall' | 'areCapitals' | 'areSpaced' | 'haveDirections', boolean>;

export const hasClue = ({cells}: Row): boolean => cells.filter((cell) => cell.trim() !== '').length > 1;

const isAlone = (row: Row): boolean => !row.isMarked && !hasClue(row);
const isCapitals = ({text}: Row): boolean => text === text.toUpperCase();
const isDirection = ({text}: Row): boolean => text.length < 20 && namesDirection(bare(text));

/** With their underlines. Unless `mayGuess`, only those that end in a colon count. */
export function headingsAmong(rows: readonly Row[], mayGuess: boolean): Set<Row> {
	const habits = habitsOf(rows.slice(0, 2000));
	return new Set(
		rows.flatMap((row, place) => {
			const next = rows.at(place + 1);
			if (!next || !isAlone(row)) {
				return [];
			}

			const opensPart = place > 0 && row.followsGap && !habits.areSpaced;
			const isHeading = row.text.endsWith(':')
				? isLabel(row, opensPart, habits)
				: mayGuess &&
					(isDirection(row) ? headsDirection(row, habits) : place > 0 && standsOut(row, next, opensPart, habits));
			return isHeading ? [row, ...(isUnderline(next.text) ? [next] : [])] : [];
		}),
	);
}

function habitsOf(rows: readonly Row[]): Habits {
	const sure = rows.filter((row) => !isAlone(row) || !hasCapital(row.text));
	const hasRealClue = (row: Row): boolean =>
		hasClue(row) && (row.glues[0] !== ',' || row.cells.some((cell) => wordCount(cell) > 1));
	return {
		haveClues: sure.length > 1 && most(sure, (row) => hasRealClue(row)),
		areMarked: most(sure, ({isMarked}) => isMarked),
		areSmall: sure.length * 2 > rows.length && most(sure, ({cells}) => !hasCapital(cells[0])),
		areCapitals: most(rows, (row) => isCapitals(row)),
		areSpaced: most(rows.slice(1), ({followsGap}) => followsGap),
		haveDirections: rows.filter((row) => isAlone(row) && isDirection(row)).length > 1,
	};
}

/** Among words with clues, `stable:` may be a word whose clue is still to come. */
function isLabel(row: Row, opensPart: boolean, {haveClues, areMarked, areSmall}: Habits): boolean {
	return !haveClues || areMarked || (hasCapital(row.text) && (areSmall || opensPart || isDirection(row)));
}

/** Among bare words, `down` is a word like any other. */
function headsDirection(row: Row, {haveClues, areMarked, areSmall, areCapitals, haveDirections}: Habits): boolean {
	if (haveClues || areMarked) {
		return hasCapital(row.text) || haveDirections;
	}

	return haveDirections && hasCapital(row.text) && (areSmall || (isCapitals(row) && !areCapitals));
}

function standsOut(row: Row, next: Row, opensPart: boolean, {haveClues, areMarked, areSmall}: Habits): boolean {
	const differs =
		(areMarked && next.isMarked) ||
		(haveClues && opensPart && hasClue(next)) ||
		(areSmall && opensPart && wordCount(row.text) > 1);
	return hasCapital(row.text) && (differs || isUnderline(next.text));
}

/** A lone word that only might be a heading is kept, since losing a word is the worse mistake. */
export function doubtsAboutHeadings(rows: readonly Row[], skippedAbove: number): Note[] {
	const isLoneWord = (row: Row): boolean => wordCount(row.text) === 1 && row.cells.length === 1 && !row.isMarked;
	const openers = new Set(rows.filter((row, place) => isLoneWord(row) && (place === 0 || row.followsGap)));
	const restAreSmall = openers.size < rows.length && rows.every((row) => openers.has(row) || !hasCapital(row.text));
	return [...openers]
		.filter(
			(row) =>
				(hasCapital(row.text) && restAreSmall) ||
				(row === rows[0] && rows.length > 1 && skippedAbove === 0 && namesWordColumn(row.text)),
		)
		.map(({line, text}) => ({
			line,
			message: `read ${quoted(bare(text))} as a word; if it is a heading, start its line with #`,
		}));
}
