import type {Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';

/**
Placed words and the checker's verdict on them. `places` says where each stands in the list;
the other entries are left out.
*/
export type Answer = {
	readonly layout: Layout;
	readonly places: readonly number[];
	readonly size: GridSize;
	readonly verdict: Verdict;
};
