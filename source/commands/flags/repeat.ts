import {commandNames, type CommandName} from '../../options/option.js';
import type {OptionName, Options} from '../../options/options.js';
import {optionNamed, optionNames} from '../../options/table.js';
import {textOf} from '../../options/values.js';
import {usersShell} from '../../system/environment.js';
import {negated, spelled, withValue} from '../../text/flags.js';
import {commandLine} from '../../text/shell.js';

/** These change how a result is shown or where it goes, not what it is. */
const incidental = new Set(['output', 'json', 'paused', 'speed', 'new', 'jobs']);

/** The command line that gives the same crossword again, quoted for the user's shell. */
export function commandFor(
	command: CommandName,
	files: string | readonly string[] | undefined,
	options: Options,
): string {
	const matters = (name: OptionName): boolean => !incidental.has(name) || (name === 'output' && command === 'export');
	const words = [
		'evocross',
		...(command === 'live' ? [] : [command]),
		...[files ?? []].flat().map((file) => asOperand(file)),
		...optionNames.filter((name) => matters(name)).flatMap((name) => flagFor(name, options[name])),
	];
	return commandLine(words, usersShell());
}

function flagFor(name: OptionName, value: unknown): string[] {
	const {type, isUsuallyOn} = optionNamed(name);
	if (value === undefined || value === false) {
		return value === false && isUsuallyOn ? [negated(name)] : [];
	}

	return value === true ? [spelled(name)] : withValue(name, textOf(type, value));
}

function asOperand(file: string): string {
	const isLikeFlag = /^-./.test(file);
	const isLikeCommand = (commandNames as readonly string[]).includes(file);
	return isLikeFlag || isLikeCommand ? `./${file}` : file;
}
