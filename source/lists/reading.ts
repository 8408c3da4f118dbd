// What the reader's stages hand to each other. index.ts has the stages in their order.
import type {Fault} from '../errors/input-error.js';
import type {Item, ListRules} from './entries/index.js';
import type {Notice, SkipKind} from './notice.js';
import type {Era} from './older/formats.js';

/** What `--lines` can say that each line holds. */
export const lineForms = ['words', 'phrases', 'cells', 'clues', 'pairs'] as const;
export type LineForm = (typeof lineForms)[number];

export const holdsOnlyAnswers = (lines?: LineForm): boolean =>
	lines === 'words' || lines === 'phrases' || lines === 'cells';

/** The flags that say how to read a file. Whatever they leave open is worked out. */
export type Pins = {
	readonly encoding?: string;
	readonly sheet?: string;
	readonly lines?: LineForm;
	readonly separator?: string;
	readonly header?: 'yes' | 'no';
	/** The word's column and the clue's, each by its number from 1 or its name. */
	readonly columns?: readonly string[];
};

/** Laid over options, it leaves the form of the lines to be worked out again. */
export const noFormPins: Pins = {lines: undefined, separator: undefined, header: undefined, columns: undefined};

/** The same for the encoding and the sheet too. */
export const noPins: Pins = {encoding: undefined, sheet: undefined, ...noFormPins};

export const isTold = ({lines, columns}: Pins): boolean => (lines ?? columns) !== undefined;

export type ReadOptions = ListRules & Pins & Era;

/** A line that is not blank. `text` is without its number or bullet, indent and emphasis. */
export type TypedLine = {
	readonly line: number;
	readonly text: string;
	readonly isMarked?: boolean;
	readonly isBold?: boolean;
	readonly indent?: number;
	readonly followsGap?: boolean;
};

export type Row = TypedLine & {
	readonly cells: readonly string[];
	/** What stood before a cell. It puts a clue together again that was cut at its own comma or colon. */
	readonly glue?: (place: number) => string;
	/** The columns in which a merged cell reaches down from the row above. */
	readonly mergedUp?: readonly number[];
};

export type FormName =
	'json' | 'yaml' | 'sheet' | 'document' | 'pipes' | 'tabs' | 'semicolons' | 'commas' | 'lines' | 'pairs';

export type Skipped = {readonly line: number; readonly text: string; readonly kind: SkipKind};

export type Table = Era & {
	readonly form: FormName;
	readonly rows: readonly Row[];
	/** What the file declares: its columns' names, the line that has them, or that no row is a heading. */
	readonly header?: readonly string[];
	readonly headerLine?: number;
	readonly isBare?: boolean;
	/** Columns that the file says are neither word nor clue. */
	readonly idle?: readonly number[];
	readonly title?: string;
	readonly skipped?: readonly Skipped[];
	/** Refuses the file, should this be its table. */
	readonly fault?: Fault;
};

/** One way to split a file into cells. */
export type Parting = {
	readonly separator?: string;
	readonly forms: readonly LineForm[];
	/** How likely a list is to be written so, from 0 to 1. */
	readonly odds: number;
	/** Readings are compared on the first rows, and only those that are used are made whole. */
	readonly sample: Table;
	readonly whole: () => Table;
};

/** Enough for the whole of any list but a pool. */
export const sampleRows = 210;
export const mostColumns = 64;

/** For a file that has cells of its own. */
export const partingOf = (table: Table): Parting => ({
	forms: ['cells', 'clues'],
	odds: 1,
	sample: {...table, rows: table.rows.slice(0, sampleRows)},
	whole: () => table,
});

export type Source = {
	readonly encoding: string;
	readonly partings: readonly Parting[];
	readonly isOfficeFile?: boolean;
	readonly sheet?: string;
	/** Flags that reach words which no parting has: on another sheet, or within the cells. */
	readonly elsewhere?: readonly Pins[];
	readonly comments?: readonly TypedLine[];
	readonly notes?: readonly Fault[];
};

/** Counted from 0. */
export type Columns = {readonly answer: number; readonly clue?: number};

/** As `--columns` takes them. */
export const columnPins = ({answer, clue}: Columns): string[] =>
	[answer, clue ?? []].flat().map((place) => String(place + 1));

/** How a file was read, and why each line that gave no entry was skipped. */
export type Reading = {
	readonly encoding: string;
	readonly form: FormName;
	/** Missing where every cell holds words. */
	readonly columns?: Columns;
	/** The same columns of each table that stands beside the one that is read. */
	readonly beside: readonly Columns[];
	/** The flags that give this reading with no guess at its form. */
	readonly pins: Pins;
	readonly title?: string;
	readonly items: readonly Item[];
	readonly skipped: readonly Skipped[];
	readonly notes: readonly Notice[];
	/** One bare word a line, and nothing else but comments. */
	readonly isPlain: boolean;
};
