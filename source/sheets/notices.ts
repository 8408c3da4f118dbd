// What an export tells its user. Each kind of notice is one line, however many clues or versions it is about.
import {counted, firstFew, quoted} from '../text/phrases.js';
import type {ExportOptions} from './options.js';
import {isFillIn, type Clue, type Puzzle} from './puzzle.js';

/** Where the wanted clues are in the list, in its order. A clue that is in many versions counts once. */
export function placesOf(puzzles: readonly Puzzle[], isWanted: (clue: Clue) => boolean): string[] {
	const clues = puzzles.flatMap(({clues}) => clues.filter((clue) => isWanted(clue)));
	const inOrder = clues.sort((a, b) => a.line - b.line);
	return [...new Set(inOrder.map(({spelling, line}) => `${quoted(spelling)} (line ${line})`))];
}

export function describeBlanks(puzzles: readonly Puzzle[]): string[] {
	const blanks = placesOf(puzzles, ({blanked}) => blanked?.isAnagram === false);
	const anagrams = placesOf(puzzles, ({blanked}) => blanked?.isAnagram === true);
	const notices: string[] = [];
	if (blanks.length > 0) {
		notices.push(`blanked the word in ${counted(blanks.length, 'clue')} that gave it away: ${firstFew(blanks)}`);
	}

	if (anagrams.length > 0) {
		const clues = counted(anagrams.length, 'clue');
		notices.push(`printed the letters to put in order for ${clues} that held only the word: ${firstFew(anagrams)}`);
	}

	return notices;
}

/** Where words are chosen from a list, its own notices do not tell how many on the sheet have no clue. */
export function describeWriteIns(puzzles: readonly Puzzle[], listLength: number): string[] {
	const chosen = puzzles.filter(({clues}) => clues.length < listLength && !isFillIn(clues));
	const places = placesOf(chosen, ({clue}) => clue === undefined);
	return places.length > 0 ? [`printed ${counted(places.length, 'word')} in place of a clue: ${firstFew(places)}`] : [];
}

/** `counts` has a number for each version. Returns such as ` in 2 of 30 versions (4 and 17)`, or nothing for one sheet. */
function inVersions(counts: readonly number[], isWanted: (count: number) => boolean): string {
	const numbers = counts.flatMap((count, place) => (isWanted(count) ? String(place + 1) : []));
	return counts.length > 1 ? ` in ${numbers.length} of ${counts.length} versions (${firstFew(numbers)})` : '';
}

/** Starter letters are worth a notice only where they are more than the hints that were asked for. */
export function describeStarters(counts: readonly number[], {hints = 0}: ExportOptions): string[] {
	const most = Math.max(...counts);
	const letters = `${counts.length > 1 ? 'up to ' : ''}${counted(most, 'starter letter')}`;
	const where = inVersions(counts, (count) => count > hints);
	return most > hints ? [`printed ${letters}${where}, so that the words fit in only one way`] : [];
}

/** For grids that have fewer letters than `--hints` asks for. */
export function describeHints(counts: readonly number[], {hints = 0, solutionWord}: ExportOptions): string[] {
	const fewest = Math.min(...counts);
	const letters = counts.length > 1 ? `fewer than ${hints} letters` : `only ${counted(fewest, 'letter')}`;
	const besides = solutionWord ? ' besides the solution word’s' : '';
	const where = inVersions(counts, (count) => count < hints);
	return fewest < hints ? [`the grid has ${letters}${besides}${where}, so all of them are printed`] : [];
}
