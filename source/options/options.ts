import type {ReadOptions} from '../lists/reading.js';
import type {Requirement} from '../lists/entries/required.js';
import type {SearchOptions} from '../run/task.js';
import type {ExportFormat, ExportOptions} from '../sheets/options.js';

/** These say how a command works and where its result goes. No lower layer knows of them. */
type CommandOptions = {
	readonly from?: string;
	readonly jobs?: number;
	readonly vary?: string;
	readonly runs?: number;
	readonly output?: string;
	readonly json?: boolean;
	readonly format?: ExportFormat;
	readonly new?: boolean;
	readonly paused?: boolean;
	readonly speed?: number;
	readonly inputs?: string;
	readonly with?: string;
};

/** What the user has chosen. An option that was left out is undefined, and its default holds. */
export type Options = Partial<SearchOptions> &
	Requirement &
	Omit<ReadOptions, 'olderFormat'> &
	ExportOptions &
	CommandOptions;

/** `own` and `start` are not typed by anyone: they hold what was read from the files that other options name. */
export type OptionName = Exclude<keyof Options, 'own' | 'start'>;
