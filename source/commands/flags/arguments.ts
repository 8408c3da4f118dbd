// The command line, split into a command, its operands and its flags.
import {closestMatch} from 'leven';
import meow from 'meow';
import {spelled} from '../../text/flags.js';
import {quoted} from '../../text/phrases.js';
import {Failure} from '../../errors/failure.js';
import {exists} from '../../system/folders.js';
import {commandNames, type CommandName} from '../../options/option.js';
import {optionNamed, optionNames} from '../../options/table.js';
import type {OptionName} from '../../options/options.js';
import {unknownFlag} from '../../options/read.js';

export type Invocation = {
	readonly command: CommandName;
	readonly operands: readonly string[];
	readonly flags: Record<string, unknown>;
	readonly wants?: 'general help' | 'help' | 'version';
};

// Values stay strings, because meow's numbers would let `--seed 12abc` and `--seed` through.
const typeOf = (name: OptionName): 'string' | 'boolean' => (optionNamed(name).placeholder ? 'string' : 'boolean');

const flagTypes: Record<string, {type: 'string' | 'boolean'; shortFlag?: string}> = {
	...Object.fromEntries(optionNames.map((name) => [name, {type: typeOf(name)}])),
	help: {type: 'boolean', shortFlag: 'h'},
	version: {type: 'boolean', shortFlag: 'v'},
};

/** A file with one of these names opened as a list before that command existed, and still does. */
const laterCommands = new Set(['help', 'inspect', 'compare', 'lesson', 'grade', 'check-fitness']);

export function readArguments(typed: readonly string[]): Invocation {
	const {
		input,
		flags: {help, version, ...given},
	} = meow({
		importMeta: import.meta,
		argv: vetted(typed),
		pkg: {name: 'evocross'},
		autoHelp: false,
		autoVersion: false,
		booleanDefault: undefined,
		flags: flagTypes,
	});
	const isList = laterCommands.has(input[0]) && namesList(input);
	const asksForHelp = input[0] === 'help' && !isList;
	const words = asksForHelp ? input.slice(1) : input;
	const named = commandNames.find((name) => name === words[0] && !isList);
	const namesView = asksForHelp && ['view', 'live'].includes(words[0]);
	if (!named && !namesView && !help && words.length > 0 && !namesList(words)) {
		refuseAsCommand(words);
	}

	const kindOfHelp = (named ?? namesView) ? 'help' : 'general help';
	const wants = asksForHelp || help ? kindOfHelp : version ? 'version' : undefined;
	return {
		command: named ?? 'live',
		operands: named ? words.slice(1) : words,
		flags: given,
		wants,
	};
}

const namesList = (words: readonly string[]): boolean => words.length === 1 && exists(words[0]);

/** A lone word that is like no command is left to fail as a missing list. */
function refuseAsCommand([word, ...rest]: readonly string[]): void {
	const meant = closestMatch(word.toLowerCase(), [...commandNames, 'help'], {maxDistance: 2});
	if (meant) {
		throw new Failure(`${quoted(word)} is not a command; did you mean ${meant}?`);
	}

	if (rest.length > 0) {
		const known = commandNames.join(', ');
		throw new Failure(`${quoted(word)} is not a command (${known}), and the live view takes one list or folder`);
	}
}

/** Refuses the flags that meow would quietly misread, and ties a value that starts with a dash to its flag. */
function vetted(typed: readonly string[]): string[] {
	const words = [...typed];
	const seen = new Set<string>();
	const faults: string[] = [];
	for (let place = 0; place < words.length && words[place] !== '--'; place++) {
		const [, flag, value] = /^(--[^=]+)(?:=(.*))?$/s.exec(words[place]) ?? ([] as Array<string | undefined>);
		if (flag === undefined) {
			continue;
		}

		const name = flag.replace(/^--(?:no-)?/, '').replaceAll(/-(.)/g, (_, letter: string) => letter.toUpperCase());
		faults.push(...faultsOf(flag, name, value, seen.has(name)));
		seen.add(name);
		const isDashedValueNext = /^-(?![a-z]$|-)/i.test(words[place + 1] ?? '');
		if (value === undefined && takesValue(name) && isDashedValueNext) {
			words.splice(place, 2, `${flag}=${words[place + 1]}`);
		}
	}

	if (faults.length > 0) {
		throw new Failure(faults);
	}

	return words;
}

const takesValue = (name: string): boolean => flagTypes[name]?.type === 'string';

function faultsOf(flag: string, name: string, value: string | undefined, isRepeat: boolean): string[] {
	if (!Object.hasOwn(flagTypes, name)) {
		return [unknownFlag(flag)];
	}

	if (!takesValue(name)) {
		return [undefined, 'true', 'false'].includes(value) ? [] : [`${flag} takes no value, not ${quoted(value!)}`];
	}

	if (flag.startsWith('--no-')) {
		return [`there is no ${flag}; leave ${spelled(name)} out instead`];
	}

	return isRepeat ? [`${spelled(name)} can only be set once`] : [];
}
