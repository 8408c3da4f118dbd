// What the play page's script is given. A cell is named by its place in reading order: row × width + column.
import type {Alphabet} from '../../lists/entries/alphabet.js';
import type {Labels} from '../translations.js';
import type {Item, Page} from '../worksheet.js';

export type PlayWord = Item & {
	readonly number: number;
	readonly isDown: boolean;
	readonly start: number;
	readonly answer: string;
};

export type PlayPuzzle = {
	readonly width: number;
	readonly height: number;
	/** Across, then Down. */
	readonly words: readonly PlayWord[];
	readonly given: readonly number[];
	/** The empty squares that the words enclose. */
	readonly gaps: readonly number[];
	/** The cells of each word of the solution word. */
	readonly solution: ReadonlyArray<readonly number[]>;
	readonly isFillIn: boolean;
	readonly bank: Page['bank'];
};

export type PlayLabels = Labels['play'] & Pick<Labels, 'across' | 'down' | 'solutionWord'>;

export type PlayData = {
	readonly labels: PlayLabels;
	readonly alphabet: Alphabet;
	/** One, or a class set. */
	readonly puzzles: ReadonlyArray<PlayPuzzle & {readonly storageName: string}>;
};
