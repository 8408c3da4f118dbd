// What is on a worksheet. The HTML page and the PDF both draw this.
import {across, down} from '../../crossword/layout.js';
import {clueText, type Clue, type Puzzle} from './puzzle.js';

export const papers = ['a4', 'letter'] as const;
export type Paper = (typeof papers)[number];

export type Section = {
	readonly heading: string;
	readonly items: ReadonlyArray<{readonly number?: number; readonly text: string; readonly lengths?: string}>;
};

/** One puzzle or one key. Each starts a new sheet of paper. */
export type Page = {
	/** Tells the copies of a class set apart. */
	readonly label?: string;
	readonly isKey: boolean;
	readonly puzzle: Puzzle;
	/** Across and Down, or nothing for a fill-in. */
	readonly sides: readonly Section[];
	readonly bank?: {readonly heading: string; readonly groups: readonly Section[]};
};

export const nameLine = 'Name: ________________________';

/** `dress` is for the title alone, which is the user's text. */
export const headingOf = ({puzzle, isKey}: Page, dress = (title: string) => title): string =>
	dress(puzzle.title) + (isKey ? ': answer key' : '');

export const isFillIn = (clues: ReadonlyArray<Pick<Clue, 'clue'>>): boolean => !clues.some(({clue}) => clue);

/** All the puzzles, and then all their keys, so that the keys can be kept back. */
export function pagesOf(
	puzzles: readonly Puzzle[],
	{wordBank = false, copies}: {wordBank?: boolean; copies?: number} = {},
): Page[] {
	const labelOf = (place: number): string | undefined => (copies === undefined ? undefined : `Version ${place + 1}`);
	const sheets = puzzles.map((puzzle, place): Page => ({
		puzzle,
		label: labelOf(place),
		isKey: false,
		sides: isFillIn(puzzle.clues)
			? []
			: sidesOf(puzzle, (clue) => ({text: clueText(clue), lengths: `(${clue.enumeration.replaceAll(' ', ', ')})`})),
		bank: isFillIn(puzzle.clues) || wordBank ? bankOf(puzzle.clues) : undefined,
	}));
	const keys = puzzles.map((puzzle, place): Page => ({
		puzzle,
		label: labelOf(place),
		isKey: true,
		sides: sidesOf(puzzle, ({spelling}) => ({text: spelling})),
	}));
	return [...sheets, ...keys];
}

function sidesOf({clues}: Puzzle, describe: (clue: Clue) => Section['items'][number]): Section[] {
	return (
		[
			['Across', across],
			['Down', down],
		] as const
	).map(([heading, wanted]) => ({
		heading,
		items: clues
			.filter(({direction}) => direction === wanted)
			.map((clue) => ({number: clue.number, ...describe(clue)})),
	}));
}

/** A fill-in is solved by length, so its words are grouped so. Beside clues that would give too much away. */
function bankOf(clues: readonly Clue[]): Page['bank'] {
	const sorted = clues.toSorted((a, b) => a.word.localeCompare(b.word, 'en'));
	if (!isFillIn(clues)) {
		return {heading: 'Word bank', groups: [{heading: '', items: sorted.map(({spelling}) => ({text: spelling}))}]};
	}

	const lengths = [...new Set(clues.map(({word}) => word.length))].sort((a, b) => a - b);
	return {
		heading: 'Word bank: fit each word into the grid',
		groups: lengths.map((length) => ({
			heading: `${length} letters`,
			items: sorted.filter(({word}) => word.length === length).map(({spelling}) => ({text: spelling})),
		})),
	};
}
