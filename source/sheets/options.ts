// What can be asked of an export.
import type {Language} from './language.js';

export const exportFormats = ['html', 'pdf', 'svg', 'ipuz', 'txt', 'play'] as const;
export type ExportFormat = (typeof exportFormats)[number];

/** These can list words beside the grid, and hold a class set. */
export const sheetFormats: readonly ExportFormat[] = ['html', 'pdf', 'play'];

/** How the name of a format's file ends. */
export const endingFor = (format: ExportFormat): string => (format === 'play' ? 'html' : format);

export const papers = ['a4', 'letter'] as const;
export type Paper = (typeof papers)[number];

export const keyChoices = ['with', 'none', 'only'] as const;
export type KeyChoice = (typeof keyChoices)[number];

export type ExportOptions = {
	readonly title?: string;
	readonly language?: Language;
	readonly key?: KeyChoice;
	readonly blank?: boolean;
	readonly paper?: Paper;
	readonly largePrint?: boolean;
	readonly copies?: number;
	readonly hints?: number;
	readonly wordBank?: boolean;
	readonly solutionWord?: string;
	readonly seed?: number;
};

export const printsClues = (format: ExportFormat, {key}: ExportOptions): boolean =>
	format === 'ipuz' || (sheetFormats.includes(format) && key !== 'only');

/** The options for the key of an export with `--key none`. Those that change nothing in a key are left out. */
export const forKey = <Options extends ExportOptions>(format: ExportFormat, options: Options): Options => ({
	...options,
	key: format === 'ipuz' ? 'with' : 'only',
	blank: undefined,
	hints: undefined,
	wordBank: undefined,
});
