// What a user or a program gave, checked against the table of options.
import {closestMatch} from 'leven';
import {Failure} from '../errors/failure.js';
import {spelled} from '../text/flags.js';
import type {CommandName} from './option.js';
import type {Options} from './options.js';
import {conflictsIn} from './relations.js';
import {isOptionName, optionNamed, optionNames} from './table.js';
import {describeBadValue, valueFrom} from './values.js';

export function unknownFlag(typed: string): string {
	const known = optionNames.map((name) => spelled(name));
	const meant = closestMatch(typed, known, {maxDistance: 2});
	return `unknown flag ${typed}; ${meant ? `did you mean ${meant}?` : 'see evocross --help'}`;
}

/** Takes flags as text, or the API's values. It refuses with every fault at once. */
export function readOptions(command: CommandName, given: Record<string, unknown>): Options {
	const options: Record<string, unknown> = {};
	const faults: string[] = [];
	for (const [name, value] of Object.entries(given).filter(([, value]) => value !== undefined)) {
		if (!isOptionName(name)) {
			faults.push(unknownFlag(spelled(name)));
			continue;
		}

		const {type, commands} = optionNamed(name);
		options[name] = valueFrom(type, value);
		if (!commands.includes(command)) {
			const [named, help] = command === 'live' ? ['the live view', 'view'] : [command, command];
			faults.push(`${spelled(name)} does not go with ${named}; see evocross help ${help}`);
		} else if (options[name] === undefined) {
			faults.push(describeBadValue(spelled(name), type.expects, value));
		}
	}

	// An option that is varied has no value yet, so conflicts are looked for later, with each of its values.
	faults.push(...(options.vary === undefined ? conflictsIn(options) : []));
	if (faults.length > 0) {
		throw new Failure(faults);
	}

	return options;
}
