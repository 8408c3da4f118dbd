import type {OtherOptions} from '../state/experiment.js';
import type {RunOptions} from '../state/stage.js';
import type {ViewName} from '../state/view-names.js';
import type {Facts} from './facts.js';

/** One step of the lesson: a real run, how it is shown, and what is said about it. */
export type Step = {
	readonly title: string;
	/** The algorithm and the seed. */
	readonly options: RunOptions;
	/** What Compare sets against them. In the Best view, that run is the dotted line. */
	readonly rival?: OtherOptions;
	/** Where the step opens. The default is 0. */
	readonly generation?: number;
	/** Generations a second. Without a speed, the step opens paused. */
	readonly speed?: number;
	readonly view: ViewName;
	/** Two lines at most. It is made again for each frame, so its figures are always those on screen. */
	readonly caption: (facts: Facts) => string | undefined;
};
