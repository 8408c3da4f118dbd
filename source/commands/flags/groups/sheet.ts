import {exportFormats, type ExportFormat} from '../../../formats/export/index.js';
import {papers} from '../../../formats/export/worksheet.js';
import {spelled} from '../../../formats/flags.js';
import {Failure} from '../../../system/failure.js';
import {exporting, type Flag, type OptionsOf} from '../flag.js';
import {oneOf, onOff, someText, wholeNumber} from '../values.js';

export const sheetFlags = {
	format: {
		...oneOf(exportFormats),
		commands: exporting,
		value: 'FORMAT',
		help: `${exportFormats.join(', ')} (default: the ending of --output, or else html)`,
	},
	title: {...someText('some text'), commands: exporting, value: 'TEXT', help: 'the puzzle’s title'},
	paper: {...oneOf(papers), commands: exporting, value: 'SIZE', help: 'a4 (default) or letter'},
	copies: {
		...wholeNumber(1, 200),
		commands: ['export'],
		value: 'N',
		help: 'a class set of N different layouts, with the keys at the end',
	},
	hints: {...wholeNumber(0, 900), commands: exporting, value: 'N', help: 'print N letters in the grid'},
	wordBank: {...onOff, commands: exporting, help: 'list the words beside the clues'},
	blank: {...onOff, commands: ['export'], help: 'for svg: leave the letters out'},
} satisfies Record<string, Flag>;

/** A flag that the format would ignore is refused, so that nobody prints thirty sheets without it. */
export function refuseIdleFlags(format: ExportFormat, options: OptionsOf<typeof sheetFlags>): void {
	if (options.blank && format !== 'svg') {
		throw new Failure('--blank goes with --format svg only');
	}

	const forWorksheets = (['paper', 'copies', 'wordBank', 'hints'] as const).filter(
		(name) => Boolean(options[name]) && !(name === 'hints' && options.blank),
	);
	if (format !== 'html' && format !== 'pdf' && forWorksheets.length > 0) {
		throw new Failure(
			`${spelled(forWorksheets[0])} goes with --format html or pdf${forWorksheets[0] === 'hints' ? ', or svg with --blank' : ''}`,
		);
	}
}
