import type {Individual} from '../../evolution/individual.js';
import type {Entries} from '../../lists/entries/index.js';
import type {Best, Run} from '../../run/run.js';
import type {Snapshot} from '../../run/snapshot.js';

/** The layout on screen, and the run that it comes from. */
export type Scene = {
	readonly run: Run;
	readonly entries: Entries;
	readonly individual: Individual;
	readonly snapshot: Snapshot;
	/** Only while the user looks back at an earlier best. */
	readonly recalled?: Best;
	/** Whether the run has ended and this is its result. */
	readonly isFinal: boolean;
};
