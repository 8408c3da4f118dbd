import {languages} from '../../sheets/language.js';
import {
	exportFormats,
	keyChoices,
	papers,
	sheetFormats,
	type ExportFormat,
	type ExportOptions,
} from '../../sheets/options.js';
import {listed} from '../../text/phrases.js';
import {exporting, type Declarations} from '../option.js';
import {oneOf, onOff, someText, wholeNumber, type ValueType} from '../values.js';

const phrase: ValueType<string> = {
	expects: 'a word or phrase',
	fromText: (text) => (/[\p{Lu}\p{Ll}\p{Lo}\p{N}]/u.test(text) ? text : undefined),
};

const labelledFormats: readonly ExportFormat[] = [...sheetFormats, 'svg', 'ipuz'];

export const sheetOptions: Declarations<'format' | Exclude<keyof ExportOptions, 'seed'>> = {
	format: {
		type: oneOf(exportFormats),
		commands: exporting,
		placeholder: 'FORMAT',
		help: `${listed(exportFormats, 'or')}, which is a page to solve on a screen (default: the ending of --output, or else html)`,
	},
	title: {type: someText('some text'), commands: exporting, placeholder: 'TEXT', help: 'the puzzle’s title'},
	language: {
		type: oneOf(languages),
		commands: exporting,
		placeholder: 'CODE',
		help: `the language of the headings: ${languages.join(', ')} (default en)`,
		formats: labelledFormats,
	},
	key: {
		type: oneOf(keyChoices),
		commands: exporting,
		placeholder: 'WHICH',
		help: 'the solved grid: with (default) adds it to the puzzle, none leaves it out, only gives it alone',
	},
	paper: {
		type: oneOf(papers),
		commands: exporting,
		placeholder: 'SIZE',
		help: 'a4 (default) or letter',
		formats: ['html', 'pdf'],
	},
	largePrint: {
		type: onOff,
		commands: exporting,
		help: 'clues of 16 pt, and cells as large as the paper allows',
		formats: sheetFormats,
	},
	copies: {
		type: wholeNumber(1, 200),
		commands: ['export'],
		placeholder: 'N',
		help: 'a class set of N different layouts, with the keys at the end',
		formats: sheetFormats,
	},
	hints: {
		type: wholeNumber(0, 900),
		commands: exporting,
		placeholder: 'N',
		help: 'print N letters in the grid',
		formats: sheetFormats,
	},
	wordBank: {type: onOff, commands: exporting, help: 'list the words beside the clues', formats: sheetFormats},
	solutionWord: {
		type: phrase,
		commands: exporting,
		placeholder: 'TEXT',
		help: 'mark cells whose letters spell this word',
		formats: labelledFormats,
	},
	blank: {type: onOff, commands: ['export'], help: 'for svg: leave the letters out'},
};

/** Why a format cannot do without its key, or cannot be the key alone. */
const keyObstacles: Record<string, Partial<Record<ExportFormat, string>> | undefined> = {
	none: {play: 'the page needs the key to check the words', txt: 'it holds nothing but the key'},
	only: {play: 'it is a puzzle to solve', ipuz: 'it is a puzzle to solve'},
};

/** Why the format does not go with what is asked about the key. */
export function keyConflict(format: ExportFormat, {blank, key}: ExportOptions): string | undefined {
	if (blank && format !== 'svg') {
		return '--blank goes with --format svg only';
	}

	if (blank && key && key !== 'none') {
		return `--blank leaves the letters out, so it does not go with --key ${key}`;
	}

	const obstacle = key && keyObstacles[key]?.[format];
	return obstacle && `--key ${key} does not go with --format ${format}: ${obstacle}; use html or pdf`;
}
