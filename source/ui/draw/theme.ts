// Only the terminal's own 16 colours, and no yellow or white text, so that all of it reads on light and dark.
// Every meaning also has a mark or a capital letter, for when there is no colour.
import chalk from 'chalk';

export type Style = (text: string) => string;

// Looked up when drawing, since the colour level may be set after this module has loaded.
export const theme = {
	heading: text => chalk.bold(text),
	faint: text => chalk.dim(text),
	accent: text => chalk.bold.cyan(text),
	good: text => chalk.bold.green(text),
	bad: text => chalk.bold.red(text),
	stray: text => chalk.bold.magenta(text),
	tile: text => chalk.bold.inverse(text),
	movedTile: text => chalk.black.bgGreenBright(text),
	chosenTile: text => chalk.black.bgCyanBright(text),
	faultTile: text => chalk.bold.whiteBright.bgRed(text),
	plain: text => text,
} satisfies Record<string, Style>;
