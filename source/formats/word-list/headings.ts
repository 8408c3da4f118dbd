// Rows such as `Farm words`, `Down` or `Verbs:`, which head the list or a part of it.
import {isUnderline} from './furniture.js';
import {bare, filledCells, hasCapital, isCapitals, most, share, wordCount} from './lines.js';
import {namesDirection, namesPart, roleOf} from './names.js';
import {sampleRows, type Row} from './reading.js';
import {mark} from './sources/separators.js';

/** A row with so many signs is a heading. With one fewer it is kept, since losing a word is the worse mistake. */
export const headingSigns = 3;

const isAlone = (row: Row): boolean => !row.isMarked && filledCells(row).length === 1 && !mark.test(bare(row.text));
export const namesWords = ({text}: Row): boolean => !/\w \w/.test(text) && roleOf(bare(text)) === 'answer';

/** For each row, the ways in which it differs from the entries as a heading would. Capitals count only if `mayGuess`. */
export function signsOfHeadings(rows: readonly Row[], hasColumns: boolean, mayGuess: boolean): number[] {
	const rest = rows.slice(1, sampleRows);
	const haveCells = share(rows.slice(0, sampleRows), (row) => filledCells(row).length > 1) >= 0.5;
	const haveClues = haveCells && hasColumns;
	const areMarked = most(rest, ({isMarked}) => isMarked);
	const areSmall = most(rest, ({text}) => !hasCapital(text[0] ?? ''));
	const areCapitals = most(rest, ({text}) => isCapitals(text));
	const areWords = most(rest, ({text}) => wordCount(text) === 1);
	const areSpaced = rest.length < 2 || most(rest, ({followsGap}) => followsGap);
	const directions = rows.filter(({text}) => text.length < 20 && namesDirection(bare(text)));

	return rows.map((row, place) => {
		const next = rows.at(place + 1);
		const isLone = isAlone(row) && (place === 0 || row.cells[0] !== '');
		const text = isLone ? filledCells(row)[0] : row.text;
		const isSetApart = place === 0 && next?.followsGap && !areSpaced;
		const isLabelled =
			/^(?:title|topic) ?: ?\S/i.test(text) || namesPart(/^(\S+) \d+(?: ?[:–—-][^\t;]*)?$/.exec(text)?.[1] ?? '');
		const endsInColon = text.endsWith(':') && filledCells(row).length === 1;
		const isOddTop = isSetApart && !row.isMarked && (!haveCells || /\D \d/.test(row.cells[0]));
		const standsOut = place === 0 ? !(areCapitals && isCapitals(text)) : haveClues || areMarked || areSmall;
		const isDirection = directions.includes(row) && (haveClues || areMarked || (areSmall && hasCapital(text)));
		const signs: Array<[unknown, number]> = [
			[place === 0 || (row.followsGap && !areSpaced), 1],
			[isSetApart, 1],
			[mayGuess && hasCapital(text) && (standsOut || isSetApart), 1],
			[isLone && areMarked, 2],
			[isLone && (haveClues || (wordCount(text) > 1 && (areWords || haveCells))), 1],
			[isLone && haveClues && (wordCount(text) > 2 || /\d|^.$/.test(text)), 1],
			[isDirection, directions.length],
			[place < 2 && namesWords(row), 1],
			[isLabelled, haveClues && !isLone ? 1 : 2],
			[next && isUnderline(next.text), 2],
			// Among words with clues, `stable:` may be a word whose clue is still to come.
			[endsInColon, haveClues && !row.isMarked ? 1 : 3],
		];
		const mayBeHeading = [isLone, isLabelled, endsInColon, isOddTop].some(Boolean);
		return mayBeHeading ? signs.reduce((sum, [isThere, weight]) => sum + (isThere ? weight : 0), 0) : 0;
	});
}
