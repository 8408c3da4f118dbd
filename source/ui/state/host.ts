import type {Entries} from '../../lists/entries.js';
import type {Answer} from '../../run/outcome.js';
import type {SearchOptions} from '../../run/task.js';
import type {List} from './list.js';
import type {RunOptions} from './stage.js';

export type Message = {readonly text: string; readonly ok: boolean};

/** The grid on screen, with everything that is needed to write it to a file. */
export type Shown = {
	readonly list: List;
	readonly entries: Entries;
	readonly answer: Answer;
	readonly options: RunOptions;
};

/** What the view needs from the program around it. */
export type Host = {
	readonly save: (shown: Shown) => Message;
	readonly export: (shown: Shown) => Message;
	readonly newSeed: () => number;
	readonly suspend: () => void;
	/** Reads settings as the flags of those names are read. Throws an `InputError` for a bad one. */
	readonly readSettings: (texts: Record<string, string | undefined>) => Partial<SearchOptions>;
};
