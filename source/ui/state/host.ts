import type {OwnOperators} from '../../evolution/own/names.js';
import type {Entries} from '../../lists/entries/index.js';
import type {Answer} from '../../run/answer.js';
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
	/** Reads the user's operator files again, if there are any. Throws a `Failure` if one does not load. */
	readonly loadOperators: () => OwnOperators | undefined;
	/** The last lines that they printed. */
	readonly logged: readonly string[];
	/** Likely mistakes in them. */
	readonly notices: readonly string[];
};
