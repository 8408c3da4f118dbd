// The entries that `--require` names.
import {closestMatch} from 'leven';
import {InputError} from './input-error.js';
import {counted, quoted} from './text.js';
import {spell, type Entry, type ListRules} from './word-list/entries.js';

export type Requirement = ListRules & {readonly require?: readonly string[]};

/** The grid words of the required entries, each once. A name may be typed as in the list, or as on the grid. */
export function requiredWords(entries: readonly Entry[], rules: Requirement): string[] {
	const items = (rules.require ?? []).map((spelling) => ({line: 0, spelling}));
	const names = spell(items, rules).entries;
	const found = names.map((name) => entries.find((entry) => isNamed(entry, name)));
	const faults = names.flatMap((name, place) => faultOf(name, found[place], entries) ?? []);
	if (faults.length > 0) {
		throw new InputError(faults.map((fault) => ({message: `--require: ${fault}`})));
	}

	const words = [...new Set(found.map((entry) => entry!.word))];
	if (words.length > (rules.pick ?? Infinity)) {
		throw new InputError(`--require names ${counted(words.length, 'word')}, more than --pick ${rules.pick}`);
	}

	return words;
}

const isNamed = (entry: Entry, name: Entry): boolean =>
	entry.word === name.word || entry.spelling.toLowerCase() === name.spelling.toLowerCase();

function faultOf(name: Entry, entry: Entry | undefined, entries: readonly Entry[]): string | undefined {
	if (entry) {
		return entry.fault;
	}

	const nearest = closestMatch(
		name.word,
		entries.map(({word}) => word),
	);
	const {spelling} = entries.find(({word}) => word === nearest)!;
	return `${quoted(name.spelling)} is not in the list; the nearest is ${quoted(spelling)}`;
}
