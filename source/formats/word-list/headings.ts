// Rows such as `Farm words`, `Down` or `Verbs:`, which head the list or a part of it.
import {isUnderline} from './furniture.js';
import {bare, filledCells, hasCapital, isCapitals, most, share, wordCount} from './lines.js';
import {namesDirection, namesPart, roleOf} from './names.js';
import {sampleRows, type Row} from './reading.js';
import {mark} from './sources/separators.js';

/** A row with so many signs is a heading. With one fewer it is kept, since losing a word is the worse mistake. */
export const headingSigns = 3;

export const namesWords = ({text}: Row): boolean => !/\w \w/.test(text) && roleOf(bare(text)) === 'answer';

/** What most entries are like. */
type Habits = Record<
	'haveCells' | 'haveClues' | 'areMarked' | 'areSmall' | 'areCapitals' | 'areWords' | 'areSpaced',
	boolean
>;

/** For each row, the ways in which it differs from the entries as a heading would. Capitals count only if `mayGuess`. */
export function signsOfHeadings(rows: readonly Row[], hasColumns: boolean, mayGuess: boolean): number[] {
	const habits = habitsOf(rows.slice(0, sampleRows), hasColumns);
	const {haveCells, haveClues, areMarked, areSmall, areCapitals, areSpaced} = habits;
	const directions = new Set(rows.filter(({text}) => text.length < 20 && namesDirection(bare(text))));
	return rows.map((row, place) => {
		const next = rows.at(place + 1);
		const isFirst = place === 0;
		const isSetApart = isFirst && next?.followsGap === true && !areSpaced;
		const own = ownSigns(row, isFirst, habits);
		const isOddTop = isSetApart && !row.isMarked && (!haveCells || /\D \d/.test(row.cells[0]));
		if (own === undefined && !isOddTop) {
			return 0;
		}

		const isCapitalised = hasCapital(row.text);
		const standsOut = isFirst ? !(areCapitals && isCapitals(row.text)) : haveClues || areMarked || areSmall;
		return weigh([
			[true, own ?? 0],
			[isFirst || (row.followsGap && !areSpaced), 1],
			[isSetApart, 1],
			[mayGuess && isCapitalised && (standsOut || isSetApart), 1],
			[directions.has(row) && standsOut && (haveClues || areMarked || (areSmall && isCapitalised)), directions.size],
			[place < 2 && namesWords(row), 1],
			[next && isUnderline(next.text), 2],
		]);
	});
}

/** Those of the row's own shape, wherever it stands. Nothing, for the shape of an entry with its clue or marker. */
function ownSigns(row: Row, isFirst: boolean, {haveCells, haveClues, areMarked, areWords}: Habits): number | undefined {
	const [text = '', ...others] = filledCells(row);
	const isAlone = others.length === 0 && !row.isMarked && !mark.test(bare(text)) && (isFirst || row.cells[0] !== '');
	const part = /^(\S+) \d+(?: ?[:–—-][^\t;]*)?$/.exec(row.text)?.[1];
	const isLabelled = /^(?:title|topic) ?: ?\S/i.test(row.text) || namesPart(part ?? '');
	const endsInColon = others.length === 0 && row.text.endsWith(':');
	const signs = weigh([
		[isAlone && areMarked, 2],
		[isAlone && (haveClues || (wordCount(text) > 1 && (areWords || haveCells))), 1],
		[isAlone && haveClues && (wordCount(text) > 2 || /\d|^.$/.test(text)), 1],
		[isLabelled, haveClues ? 1 : 2],
		// Among words with clues, `stable:` may be a word whose clue is still to come.
		[endsInColon, haveClues && !row.isMarked ? 1 : 3],
	]);
	return isAlone || signs > 0 ? signs : undefined;
}

const weigh = (signs: ReadonlyArray<readonly [isThere: unknown, weight: number]>): number =>
	signs.reduce((sum, [isThere, weight]) => sum + (isThere ? weight : 0), 0);

function habitsOf(rows: readonly Row[], hasColumns: boolean): Habits {
	const rest = rows.slice(1);
	const haveCells = share(rows, (row) => filledCells(row).length > 1) >= 0.5;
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
