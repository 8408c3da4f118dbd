import {letterModes, type LetterRules} from '../../lists/entries/alphabet.js';
import {holdsOnlyAnswers, lineForms, type Pins} from '../../lists/reading.js';
import {everywhere, type Declarations} from '../option.js';
import {listOf, oneOf, onOff, someText, type ValueType} from '../values.js';

const columnList = listOf(
	'ANSWER or ANSWER,CLUE: one or two different columns, each a number from 1 or a header’s name',
	(names) => {
		const isOneOrTwo = names.length <= 2 && names[0] !== names[1];
		return isOneOrTwo && !names.some((name) => /^0*$/.test(name)) ? names : undefined;
	},
);

// PowerShell takes `2,1` for an array, and passes it on as `2 1`.
const columnNames: ValueType<readonly string[]> = {
	...columnList,
	fromText: (text) => columnList.fromText(text.replace(/^(\d+) (\d+)$/, '$1,$2')),
};

const encodingName: ValueType<string> = {
	expects: 'the name of an encoding, such as utf-8, windows-1250 or macintosh',
	fromText(text) {
		try {
			return new TextDecoder(text).encoding;
		} catch {
			return undefined;
		}
	},
};

export const readingOptions: Declarations<keyof Pins | keyof LetterRules> = {
	letters: {
		type: oneOf(letterModes),
		commands: everywhere,
		placeholder: 'MODE',
		help: 'fold (default) writes ñ as n, keep leaves accents on, and expand writes ä as ae',
	},
	digits: {type: onOff, commands: everywhere, help: 'take 0–9 as letters, for words such as CO2 or 144'},
	articles: {
		type: oneOf(['keep', 'drop'] as const),
		commands: everywhere,
		placeholder: 'MODE',
		help: 'keep (default) or drop the article of "der Hammer" and the "to" of "to swim" on the grid',
	},
	sheet: {
		type: someText('a sheet’s name, or its number from 1'),
		commands: everywhere,
		placeholder: 'NAME',
		help: 'which sheet of a spreadsheet, by name or number (default: the first with words)',
	},
	lines: {
		type: oneOf(lineForms),
		commands: everywhere,
		placeholder: 'FORM',
		help: 'what a line of the list holds: words, phrases, cells, clues, or pairs (its clue is on the next line)',
	},
	separator: {
		type: someText('a name such as tab, comma or dash, or the text that stands between the cells'),
		commands: everywhere,
		placeholder: 'SEP',
		help: 'the character between the columns: tab, comma, semicolon, pipe, colon, dash, space, or any text',
		excludes: (_, {lines}) => lines === 'pairs' && '--separator does not go with --lines pairs, whose cells are lines',
	},
	header: {
		type: oneOf(['yes', 'no'] as const),
		commands: everywhere,
		placeholder: 'yes|no',
		help: 'whether the first row names the columns',
	},
	columns: {
		type: columnNames,
		commands: everywhere,
		placeholder: 'A[,C]',
		help: 'the word’s column and the clue’s, by number or name',
		excludes: (_, {lines}) => holdsOnlyAnswers(lines) && `--columns does not go with --lines ${lines}, which has none`,
	},
	encoding: {
		type: encodingName,
		commands: everywhere,
		placeholder: 'NAME',
		help: 'the list’s encoding, such as windows-1250',
	},
};
