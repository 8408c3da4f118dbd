import {flagWords, negated} from '../../text/flags.js';
import {commandLine} from '../../text/shell.js';
import {usersShell} from '../../system/environment.js';
import {commandNames, type CommandName} from '../../options/option.js';
import {flags, type FlagName, type Options} from '../../options/table.js';

/** These change how a result is shown or where it goes, not what it is. */
const incidental = new Set(['output', 'json', 'paused', 'speed', 'new', 'jobs']);

/** The command line that gives the same crossword again, quoted for the user's shell. */
export function commandFor(command: CommandName, file: string | undefined, options: Options): string {
	const matters = (name: FlagName): boolean => !incidental.has(name) || (name === 'output' && command === 'export');
	const names = (Object.keys(flags) as FlagName[]).filter((name) => matters(name));
	const words = [
		'evocross',
		...(command === 'live' ? [] : [command]),
		...(file === undefined ? [] : [asOperand(file)]),
		...flagWords(Object.fromEntries(names.map((name) => [name, options[name]]))),
		...names.filter((name) => isTurnedOff(name, options)).map((name) => negated(name)),
	];
	return commandLine(words, usersShell());
}

const isTurnedOff = (name: FlagName, options: Options): boolean =>
	'isUsuallyOn' in flags[name] && options[name] === false;

function asOperand(file: string): string {
	const isLikeFlag = /^-./.test(file);
	const isLikeCommand = (commandNames as readonly string[]).includes(file);
	return isLikeFlag || isLikeCommand ? `./${file}` : file;
}
