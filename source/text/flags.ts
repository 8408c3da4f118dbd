// Options as a user would type them.
import {commandLine} from './shell.js';

export const spelled = (name: string): string =>
	name.length === 1 ? `-${name}` : `--${name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const negated = (name: string): string => spelled(name).replace('--', '--no-');

/** A value that looks like a flag, such as `-s`, is read as a value only after an equals sign. */
export const withValue = (name: string, text: string): string[] =>
	/^-./.test(text) ? [`${spelled(name)}=${text}`] : [spelled(name), text];

type Rectangle = {readonly columns: number; readonly rows: number};

export type FlagValue = string | number | boolean | Rectangle | readonly string[] | undefined;

type Flags = Readonly<Record<string, FlagValue>>;

/** `--size`, `15x10`, `--partial`, with no quotes. What is undefined or off is left out. */
export function flagWords(options: Flags): string[] {
	return Object.entries(options).flatMap(([name, value]) => {
		if (value === undefined || value === false) {
			return [];
		}

		return value === true ? spelled(name) : withValue(name, textOf(value));
	});
}

/** `--size 15x10 --partial`. It is the same on every system, since answer files record it. */
export const formatFlags = (options: Flags): string => commandLine(flagWords(options), 'posix');

function textOf(value: string | number | Rectangle | readonly string[]): string {
	if (typeof value !== 'object') {
		return String(value);
	}

	return 'rows' in value ? `${value.columns}x${value.rows}` : value.join(',');
}
