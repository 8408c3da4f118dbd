import {languages} from '../../sheets/language.js';
import {exportFormats, keyChoices, papers, sheetFormats, type ExportFormat} from '../../sheets/options.js';
import {spelled} from '../../text/flags.js';
import {listed} from '../../text/phrases.js';
import {Failure} from '../../errors/failure.js';
import {exporting, type Flag, type OptionsOf} from '../option.js';
import {oneOf, onOff, someText, wholeNumber, type Reader} from '../values.js';

const phrase: Reader<string> = {
	expects: 'a word or phrase',
	read: (text) => (/[\p{Lu}\p{Ll}\p{Lo}\p{N}]/u.test(text) ? text : undefined),
};

export const sheetFlags = {
	format: {
		...oneOf(exportFormats),
		commands: exporting,
		value: 'FORMAT',
		help: `${listed(exportFormats, 'or')}, a page to solve on a screen (default: the ending of --output, or else html)`,
	},
	title: {...someText('some text'), commands: exporting, value: 'TEXT', help: 'the puzzle’s title'},
	language: {
		...oneOf(languages),
		commands: exporting,
		value: 'CODE',
		help: `of the labels: ${languages.join(', ')} (default en)`,
	},
	key: {
		...oneOf(keyChoices),
		commands: exporting,
		value: 'WHICH',
		help: 'with the answers (default), none of them, or only them',
	},
	paper: {...oneOf(papers), commands: exporting, value: 'SIZE', help: 'a4 (default) or letter'},
	largePrint: {...onOff, commands: exporting, help: 'clues of 16 pt, and cells as large as the paper allows'},
	copies: {
		...wholeNumber(1, 200),
		commands: ['export'],
		value: 'N',
		help: 'a class set of N different layouts, with the keys at the end',
	},
	hints: {...wholeNumber(0, 900), commands: exporting, value: 'N', help: 'print N letters in the grid'},
	wordBank: {...onOff, commands: exporting, help: 'list the words beside the clues'},
	solutionWord: {...phrase, commands: exporting, value: 'TEXT', help: 'mark numbered cells that spell it'},
	blank: {...onOff, commands: ['export'], help: 'for svg: leave the letters out'},
} satisfies Record<string, Flag>;

type SheetOptions = OptionsOf<typeof sheetFlags>;

/** The formats that heed each flag. */
const heededBy: Partial<Record<keyof SheetOptions, readonly ExportFormat[]>> = {
	paper: ['html', 'pdf'],
	copies: sheetFormats,
	wordBank: sheetFormats,
	hints: sheetFormats,
	largePrint: sheetFormats,
	language: [...sheetFormats, 'svg', 'ipuz'],
	solutionWord: [...sheetFormats, 'svg', 'ipuz'],
};

/** Why a format cannot do without its answers, or cannot be the answers alone. */
const keyObstacles: Record<string, Partial<Record<ExportFormat, string>> | undefined> = {
	none: {play: 'the page needs the answers to check them', txt: 'it holds nothing but the answers'},
	only: {play: 'it is a puzzle to solve', ipuz: 'it is a puzzle to solve'},
};

/** A flag that the format would ignore is refused, so that nobody prints thirty sheets without it. */
export function refuseIdleFlags(format: ExportFormat, options: SheetOptions): void {
	const {blank, key} = options;
	if (blank && format !== 'svg') {
		throw new Failure('--blank goes with --format svg only');
	}

	if (blank && key && key !== 'none') {
		throw new Failure(`--blank leaves the answers out, so it does not go with --key ${key}`);
	}

	const obstacle = key && keyObstacles[key]?.[format];
	if (obstacle) {
		throw new Failure(`--key ${key} does not go with --format ${format}: ${obstacle}; use html or pdf`);
	}

	const isEmptyPicture = format === 'svg' && (blank === true || key === 'none');
	for (const [name, formats] of Object.entries(heededBy)) {
		const isHeeded = formats.includes(format) || (name === 'hints' && isEmptyPicture);
		if (options[name as keyof SheetOptions] && !isHeeded) {
			const pictures = name === 'hints' ? ', or svg with --key none' : '';
			throw new Failure(`${spelled(name)} goes with --format ${listed(formats, 'or')}${pictures}`);
		}
	}
}
