// What the reader's stages hand to each other. index.ts has the stages in their order.
import type {Fault} from '../input-error.js';
import type {Item, ListRules} from './entries.js';

/** What `--lines` can say that each line holds. */
export const lineForms = ['words', 'phrases', 'clues', 'pairs'] as const;
export type LineForm = (typeof lineForms)[number];

export type ReadOptions = ListRules & {
	readonly lines?: LineForm;
	/** The answer's column and the clue's, each by its number from 1 or its name. */
	readonly columns?: readonly string[];
	readonly encoding?: string;
};

/** A line that is not blank. `text` is without its number or bullet, indent and emphasis. */
export type TypedLine = {
	readonly line: number;
	readonly text: string;
	readonly isMarked: boolean;
	readonly indent: number;
	readonly followsGap: boolean;
};

/** `glues` are what stood between the cells, so that a clue that was cut at its own comma or colon can be put together again. */
export type Row = TypedLine & {readonly cells: readonly string[]; readonly glues: readonly string[]};

export type FormName = 'json' | 'pipes' | 'tabs' | 'semicolons' | 'commas' | 'lines' | 'pairs';

export type Table = {
	readonly form: FormName;
	readonly rows: readonly Row[];
	/** Where the form itself names the columns or the list, as JSON does. */
	readonly header?: readonly string[];
	readonly title?: string;
	/** Columns that the file says are neither answer nor clue. */
	readonly idle?: readonly number[];
};

/** `isCorrection` marks what word list format 1 read otherwise, for the sake of answers that were saved then. */
export type Note = Fault & {readonly isCorrection?: boolean};

/** `kind` completes "skipped as …". */
export type Skipped = {
	readonly line: number;
	readonly text: string;
	readonly kind: string;
	readonly isCorrection?: boolean;
};

/** Counted from 0. */
export type Columns = {readonly answer: number; readonly clue?: number};

/** How a file was read, and why each line that gave no entry was skipped. */
export type Reading = {
	readonly encoding: string;
	readonly form: FormName;
	/** Missing where every cell holds words. */
	readonly columns?: Columns;
	readonly title?: string;
	readonly items: readonly Item[];
	readonly skipped: readonly Skipped[];
	readonly notes: readonly Note[];
	/** One bare word a line, and nothing else but comments. */
	readonly isPlain: boolean;
};
