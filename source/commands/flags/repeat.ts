import {formatFlags, shellWord} from '../../formats/flags.js';
import {commandNames, type CommandName} from './flag.js';
import {flags, type FlagName, type Options} from './table.js';

/** These change how a result is shown or where it goes, not what it is. */
const incidental = new Set(['output', 'json', 'paused', 'speed', 'new', 'jobs']);

/** The command line that gives the same crossword again. */
export function commandFor(command: CommandName, file: string | undefined, options: Options): string {
	const names = (Object.keys(flags) as FlagName[]).filter(
		(name) => !incidental.has(name) || (name === 'output' && command === 'export'),
	);
	const couldMislead = file !== undefined && (/^-./.test(file) || (commandNames as readonly string[]).includes(file));
	return [
		'evocross',
		...(command === 'live' ? [] : [command]),
		...(file === undefined ? [] : [shellWord(couldMislead ? `./${file}` : file)]),
		formatFlags(Object.fromEntries(names.map((name) => [name, options[name]]))),
	].join(' ');
}
