import {letterModes} from '../../lists/alphabet.js';
import {holdsOnlyAnswers, lineForms} from '../../lists/reading.js';
import {everywhere, type Flag, type OptionsOf} from '../option.js';
import {listOf, oneOf, onOff, someText, type Reader} from '../values.js';

const columnList = listOf(
	'ANSWER or ANSWER,CLUE: one or two different columns, each a number from 1 or a header’s name',
	(names) => {
		const isOneOrTwo = names.length <= 2 && names[0] !== names[1];
		return isOneOrTwo && !names.some((name) => /^0*$/.test(name)) ? names : undefined;
	},
);

// PowerShell takes `2,1` for an array, and passes it on as `2 1`.
const columnNames: Reader<readonly string[]> = {
	...columnList,
	read: (text) => columnList.read(text.replace(/^(\d+) (\d+)$/, '$1,$2')),
};

const encodingName: Reader<string> = {
	expects: 'the name of an encoding, such as utf-8, windows-1250 or macintosh',
	read(text) {
		try {
			return new TextDecoder(text).encoding;
		} catch {
			return undefined;
		}
	},
};

export const readingFlags = {
	letters: {
		...oneOf(letterModes),
		commands: everywhere,
		value: 'MODE',
		help: 'fold ñ and ö to n and o (default), keep them, or expand ä, ö, ü to ae, oe, ue',
	},
	digits: {...onOff, commands: everywhere, help: 'take 0–9 as letters, for answers such as CO2 or 144'},
	articles: {
		...oneOf(['keep', 'drop'] as const),
		commands: everywhere,
		value: 'MODE',
		help: 'keep (default) or drop the article of "der Hammer" and the "to" of "to swim" on the grid',
	},
	sheet: {
		...someText('a sheet’s name, or its number from 1'),
		commands: everywhere,
		value: 'NAME',
		help: 'which sheet of a spreadsheet, by name or number (default: the first with words)',
	},
	lines: {
		...oneOf(lineForms),
		commands: everywhere,
		value: 'FORM',
		help: 'what a line of the list holds: words, phrases, cells, clues, or pairs (its clue is on the next line)',
	},
	separator: {
		...someText('a name such as tab, comma or dash, or the text that stands between the cells'),
		commands: everywhere,
		value: 'SEP',
		help: 'what parts a line’s cells: tab, comma, semicolon, pipe, colon, dash, space, or any text',
	},
	header: {
		...oneOf(['yes', 'no'] as const),
		commands: everywhere,
		value: 'yes|no',
		help: 'whether the first row names the columns',
	},
	columns: {
		...columnNames,
		commands: everywhere,
		value: 'A[,C]',
		help: 'the answer’s column and the clue’s, by number or name',
	},
	encoding: {...encodingName, commands: everywhere, value: 'NAME', help: 'the list’s encoding, such as windows-1250'},
} satisfies Record<string, Flag>;

/** What is wrong with these flags together. */
export function readingConflicts({columns, lines, separator}: OptionsOf<typeof readingFlags>): string[] {
	return [
		...(columns && holdsOnlyAnswers(lines) ? [`--columns does not go with --lines ${lines}, which has none`] : []),
		...(separator && lines === 'pairs' ? ['--separator does not go with --lines pairs, whose cells are lines'] : []),
	];
}
