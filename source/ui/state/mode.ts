import type {Chooser} from './chooser.js';
import type {Line} from './line.js';
import type {Panel} from './panel.js';

/** What the keys go to: the run, or the one dialog that is open. */
export type Mode =
	| {readonly name: 'run'}
	| {readonly name: 'help'}
	| {readonly name: 'typing'; readonly line: Line}
	| {readonly name: 'settings'; readonly panel: Panel}
	| {readonly name: 'preview'; readonly chooser: Chooser};
