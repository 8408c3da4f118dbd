// Options as a user would type them.
import type {GridSize} from '../crossword/size.js';

export const spelled = (name: string): string =>
	name.length === 1 ? `-${name}` : `--${name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Safe to paste into a shell. */
export const shellWord = (text: string): string =>
	/^[\p{L}\p{N}_.,:/+@%=-]+$/u.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;

export type FlagValue = string | number | boolean | GridSize | readonly string[] | undefined;

/** `--size 15x10 --partial`. What is undefined or off is left out. */
export function formatFlags(options: Readonly<Record<string, FlagValue>>): string {
	return Object.entries(options)
		.flatMap(([name, value]) => {
			if (value === undefined || value === false) {
				return [];
			}

			return value === true ? spelled(name) : `${spelled(name)} ${shellWord(textOf(value))}`;
		})
		.join(' ');
}

function textOf(value: string | number | GridSize | readonly string[]): string {
	if (typeof value !== 'object') {
		return String(value);
	}

	return 'rows' in value ? `${value.columns}x${value.rows}` : value.join(',');
}
