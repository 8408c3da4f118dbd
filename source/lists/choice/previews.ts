// The readings of a list that a user can choose from.
import {faultsOf, unlessRefused, type Fault} from '../../errors/input-error.js';
import {entriesOf, spell, type Entry} from '../entries/index.js';
import {noFormPins, type Pins, type ReadOptions} from '../reading.js';
import {openList} from '../sources/index.js';
import {rank} from '../index.js';
import {rivalsOf} from './rivals.js';

export type Preview = {
	/** Every pin is there, if only as undefined, so that these replace any earlier ones. */
	readonly options: Pins;
	readonly rows: readonly Entry[];
	readonly count: number;
	/** Why the list would be refused if it were read so. Empty if it would not. */
	readonly refusal: readonly Fault[];
};

const mostPreviews = 8;
const previewRows = 30;

/** The reading that the options give, then the other sensible ones, best first. None, if the file cannot be read at all. */
export function previewsOf(bytes: Uint8Array, options: ReadOptions): Preview[] {
	const open = {...options, ...noFormPins};
	const file = openList(bytes);
	const [given, others] = [options, open].map((asked) => unlessRefused(() => rank(file, asked)) ?? []);
	const all = [...given.slice(0, 1), ...others];
	const candidates = all.length > 0 ? [all[0], ...rivalsOf(all, 0.3)].slice(0, mostPreviews) : [];
	return candidates.map(({pins, whole, sample}) => {
		const items = unlessRefused(whole)?.items ?? sample;
		const rows = spell(items.slice(0, previewRows), options).entries;
		return {options: pins, rows, count: items.length, refusal: faultsOf(() => entriesOf(whole().items, options))};
	});
}
