// Flags as typed, made into values.
import {closestMatch} from 'leven';
import {spelled} from '../text/flags.js';
import {quoted} from '../text/phrases.js';
import {Failure} from '../errors/failure.js';
import type {CommandName, Flag} from './option.js';
import {algorithmConflicts} from './groups/algorithm.js';
import {readingConflicts} from './groups/reading.js';
import {flags, type FlagName, type Options} from './table.js';

export function unknownFlag(typed: string): string {
	const meant = closestMatch(
		typed,
		Object.keys(flags).map((name) => spelled(name)),
		{maxDistance: 2},
	);
	return `unknown flag ${typed}; ${meant ? `did you mean ${meant}?` : 'see evocross --help'}`;
}

/** Refuses with every fault at once. The flags are laid over `base`, and must agree with it too. */
export function readOptions(command: CommandName, given: Record<string, unknown>, base: Options = {}): Options {
	const options: Record<string, unknown> = {...base};
	const faults: string[] = [];
	for (const [name, text] of Object.entries(given).filter(([, text]) => text !== undefined)) {
		const flag: Flag | undefined = Object.hasOwn(flags, name) ? flags[name as FlagName] : undefined;
		options[name] =
			Array.isArray(text) && flag?.readItems ? flag.readItems(text.map(String)) : flag?.read(String(text));
		if (!flag) {
			faults.push(unknownFlag(spelled(name)));
		} else if (!flag.commands.includes(command)) {
			faults.push(
				`${spelled(name)} does not go with ${command === 'live' ? 'the live view' : command}; see evocross --help`,
			);
		} else if (options[name] === undefined) {
			faults.push(`${spelled(name)} takes ${flag.expects}${text === '' ? '' : `, not ${quoted(String(text))}`}`);
		}
	}

	// A flag that is varied has no value yet.
	const isSettled = options.vary === undefined || base.vary !== undefined;
	faults.push(...readingConflicts(options), ...(isSettled ? algorithmConflicts(options) : []));
	if (faults.length > 0) {
		throw new Failure(faults);
	}

	return options;
}
