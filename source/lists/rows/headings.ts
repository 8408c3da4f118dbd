// Rows such as `Farm words`, `Down` or `Verbs:`, which head the list or a part of it.
import {sampleRows, type Row} from '../reading.js';
import {mark} from '../sources/separators.js';
import {isUnderline} from './worksheet-lines.js';
import {bare, filledCells, hasCapital, isCapitals, isWide, wordCount} from './cell-text.js';
import {most, share} from './measures.js';
import {namesAnswer, namesDirection, namesPart} from './labels.js';

/** A row with so many signs is a heading. With one fewer it is kept, since losing a word is the worse mistake. */
export const headingSigns = 3;

export const namesWords = ({text}: Row): boolean => namesAnswer(bare(text).replace(/ ?\(.*\)$|_?(?:list|\d+)$/i, ''));

/** What most entries are like. */
type Habits = ReturnType<typeof habitsOf>;

/** For each row, the ways in which it differs from the entries as a heading would. Capitals count only if `mayGuess`. */
export function signsOfHeadings(rows: readonly Row[], hasColumns: boolean, mayGuess: boolean): number[] {
	const habits = habitsOf(rows.slice(0, sampleRows), hasColumns);
	const {haveCells, haveClues, areMarked, areSmall, areCapitals, areSpaced} = habits;
	const areDressed = haveClues || areMarked;
	const directions = new Set(rows.filter(({text}) => text.length < 20 && namesDirection(bare(text))));
	const sections = new Set(haveClues ? sectionsIn(rows) : []);
	const isTopSetApart = rows[1]?.followsGap === true && !areSpaced;
	const isTopOdd = isTopSetApart && !rows[0].isMarked && (!haveCells || /\D \d/.test(rows[0].cells[0]));
	return rows.map((row, place) => {
		const isFirst = place === 0;
		const own = ownSigns(row, isFirst, habits);
		if (own === 0 && !isAlone(row, isFirst) && !(isFirst && isTopOdd)) {
			return 0;
		}

		const isSetApart = isFirst && isTopSetApart;
		const standsOut = isFirst ? !(areCapitals && isCapitals(row.text)) : areDressed || areSmall;
		const isUnlikeEntries = areDressed || (areSmall && hasCapital(row.text));
		return weigh([
			[true, own],
			[isFirst || (row.followsGap && !areSpaced), 1],
			[isSetApart, 1],
			[mayGuess && hasCapital(row.text) && (standsOut || isSetApart), 1],
			[directions.has(row) && isUnlikeEntries, directions.size],
			[sections.has(row), 1],
			[place < 2 && namesWords(row), 1],
			[isUnderline(rows[place + 1]?.text ?? ''), 2],
		]);
	});
}

/** Lone cells with capitals among small words with clues, if such head every entry from the first on. */
function sectionsIn(rows: readonly Row[]): Row[] {
	const isEntry = (row?: Row): boolean => row !== undefined && isWide(row) && !hasCapital(row.text.charAt(0));
	const sections = rows.filter((row, place) => isEntry(rows[place + 1]) && hasCapital(row.text) && isAlone(row, true));
	const firstEntry = rows.findIndex((row) => isEntry(row));
	return sections.length > 1 && sections[0] === rows[firstEntry - 1] ? sections : [];
}

/** Without the clue or marker that would make it an entry. */
function isAlone(row: Row, isFirst: boolean): boolean {
	const [text = '', ...others] = filledCells(row);
	return others.length === 0 && !row.isMarked && !mark.test(bare(text)) && (isFirst || row.cells[0] !== '');
}

/** `Topic: Farms`, `Unit 3 words` or `Part A: Places` */
const isLabelled = ({text}: Row): boolean =>
	/^(?:title|topic) ?: ?\S/i.test(text) ||
	namesPart(/^(\S+) (?:\d+(?: \w+)?|[A-H])(?: ?[:–—-][^\t;]*)?$/.exec(text)?.[1] ?? '');

/** Those of the row's own shape, wherever it stands. */
function ownSigns(row: Row, isFirst: boolean, {haveCells, haveClues, areMarked, areWords}: Habits): number {
	const [text = '', ...others] = filledCells(row);
	const ofLabel = weigh([
		[isLabelled(row), haveClues ? 1 : 2],
		// Among words with clues, `stable:` may be a word whose clue is still to come.
		[others.length === 0 && row.text.endsWith(':'), haveClues && !row.isMarked ? 1 : 3],
	]);
	const isUnlikeAnswer = wordCount(text) > 2 || /\d|^.$/.test(text);
	const ofLoneCell = weigh([
		[areMarked, 2],
		[haveClues || (wordCount(text) > 1 && (areWords || haveCells)), 1],
		[haveClues && isUnlikeAnswer, 1],
	]);
	return ofLabel + (isAlone(row, isFirst) ? ofLoneCell : 0);
}

const weigh = (signs: ReadonlyArray<readonly [isThere: unknown, weight: number]>): number =>
	signs.reduce((sum, [isThere, weight]) => sum + (isThere ? weight : 0), 0);

function habitsOf(rows: readonly Row[], hasColumns: boolean) {
	const rest = rows.slice(1);
	const haveCells = share(rows, (row) => isWide(row)) >= 0.5;
	return {
		haveCells,
		haveClues: haveCells && hasColumns,
		areMarked: most(rest, ({isMarked}) => isMarked),
		areSmall: most(rest, ({text}) => !hasCapital(text[0] ?? '')),
		areCapitals: most(rest, ({text}) => isCapitals(text)),
		areWords: most(rest, ({text}) => wordCount(text) === 1),
		areSpaced: rest.length < 2 || most(rest, ({followsGap}) => followsGap),
	};
}
