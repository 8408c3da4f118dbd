// Only the terminal's own 16 colours, and no yellow or white text, so that all of it reads on light and dark.
// No meaning rests on colour alone:
// it also has its case, weight, underline or inverse, or with no colour at all, a mark.
import chalk from 'chalk';

export type Style = (text: string) => string;

export const hasColour = (): boolean => chalk.level > 0;

// Looked up when drawing, since the colour level may be set after this module has loaded.
export const theme = {
	heading: (text) => chalk.bold(text),
	faint: (text) => chalk.dim(text),
	accent: (text) => chalk.bold.cyan(text),
	good: (text) => chalk.bold.green(text),
	bad: (text) => chalk.bold.red(text),
	notice: (text) => chalk.magenta(text),
	fault: (text) => chalk.red(text),
	underline: (text) => chalk.underline(text),
	tile: (text) => chalk.inverse(text),
	movedTile: (text) => chalk.bold.black.bgGreenBright(text),
	chosenTile: (text) => chalk.bold.black.bgCyanBright(text),
	plain: (text) => text,
} satisfies Record<string, Style>;
