// Whether a row names the columns below it.
import {sampleRows, type Row} from '../reading.js';
import {columnOf, hasCapital, isCapitals, isWide, wordCount} from './cell-text.js';
import {most} from './measures.js';
import {isSameName, roleOf} from './labels.js';

/** A row with so many signs is a header, and with one it may be. */
export const headerSigns = 2;

/** Only a header that names both word and clue proves enough to skip the lines above it. */
export function isFullHeader(row: Row): boolean {
	const roles = mayBeHeader(row) ? row.cells.map((cell) => roleOf(cell)) : [];
	return roles.includes('answer') && roles.includes('clue');
}

/** `answer, question, test` is a row of words. */
function mayBeHeader(row: Row): boolean {
	const isWord = (cell: string): boolean => /^ [a-z]+$/.test(cell) && !roleOf(cell);
	const isData = (cell: string): boolean => wordCount(cell) > 5 || /^\d+$|[a-z]{4}[.!]$/.test(cell);
	return isWide(row) && row.cells.length < 50 && !row.cells.some((cell) => isWord(cell) || isData(cell));
}

/** Each known name is a sign, and in a real table each cell unlike its column. */
export function signsOfHeader(rows: readonly Row[], isTyped: boolean): number {
	const [first, ...rest] = rows.slice(0, sampleRows);
	if (!first || !mayBeHeader(first)) {
		return 0;
	}

	const signs = first.cells.map((cell, place) => {
		const below = columnOf(rest, place);
		const shapes = new Set(below.map((cell) => shapeOf(cell)));
		// In a list of languages, the rows below have such names too.
		const isName = roleOf(cell) !== undefined && !most(below.slice(0, 5), roleOf);
		const isUnlike = !isTyped && cell !== '' && below.length > 1 && shapes.size === 1 && !shapes.has(shapeOf(cell));
		const isPlainName = /^(?:Clue|Hint|Definition|Description|Meaning)s?$/.test(cell.trim());
		return isPlainName || (isUnlike && shapes.has('number')) ? headerSigns : Number(isName) + Number(isUnlike);
	});
	// `word: Wort` has one name twice.
	const [word, other] = first.cells.map((cell) => roleOf(cell));
	const isTranslation =
		signs.length === 2 && word && word === other && (word !== 'label' || isSameName(first.cells[0], first.cells[1]));
	return signs.reduce((sum, sign) => sum + sign, isTranslation ? -1 : 0);
}

function shapeOf(cell: string): string {
	const lettering = isCapitals(cell) ? 'capitals' : hasCapital(cell.trim().charAt(0)) ? 'capital' : 'small';
	return /[a-z]/i.test(cell) ? lettering : /\p{L}/u.test(cell) ? 'foreign' : 'number';
}
