// A list as a search takes it, with the entries that `--require` names.
import {closestMatch} from 'leven';
import type {SearchOptions, Task} from '../../run/task.js';
import {InputError} from '../../errors/input-error.js';
import {counted, quoted} from '../../text/phrases.js';
import {poolOf, spell, type Entry, type ListRules} from './index.js';

export type Requirement = ListRules & {readonly require?: readonly string[]};

export const taskOf = (entries: readonly Entry[], options: SearchOptions & Requirement): Task => ({
	pool: poolOf(entries),
	required: requiredWords(entries, options),
	clued: new Set([...entries.keys()].filter((place) => entries[place].clue)),
	options,
});

/** The grid words of the required entries, each once. A name may be typed as in the list, or as on the grid. */
export function requiredWords(entries: readonly Entry[], rules: Requirement): string[] {
	const names = namesIn(rules);
	const found = names.map((name) => entries.find((entry) => isNamed(entry, name)));
	const faults = names.flatMap((name, place) => faultOf(name, found[place], entries) ?? []);
	if (faults.length > 0) {
		throw new InputError(faults.map((fault) => ({message: fault})));
	}

	const words = [...new Set(found.map((entry) => entry!.word))];
	if (words.length > (rules.pick ?? Infinity)) {
		throw new InputError(`names ${counted(words.length, 'word')}, more than --pick ${rules.pick}`);
	}

	return words;
}

/** The required words that are not among these. With no list at hand, any name may be one. */
export const unplacedOf = (placed: readonly Entry[], rules: Requirement): string[] =>
	namesIn(rules)
		.filter((name) => !placed.some((entry) => isNamed(entry, name)))
		.map(({word}) => word);

export const describeMissing = (word: string): string => `it leaves out ${quoted(word)}, which is required`;

function namesIn(rules: Requirement): readonly Entry[] {
	const items = (rules.require ?? []).map((spelling) => ({line: 0, spelling}));
	return spell(items, rules).entries;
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
