// Only the terminal's own 16 colours, and no yellow or white text, so that everything reads on light and dark.
// No meaning depends on colour alone. Each also has its case, weight, underline or inverse, or without colour, a mark.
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
	// Never faint, because faint red cannot be read on a dark screen.
	fault: (text) => chalk.red.underline(text),
	underline: (text) => chalk.underline(text),
	tile: (text) => chalk.inverse(text),
	movedTile: (text) => chalk.bold.black.bgGreenBright(text),
	chosenTile: (text) => chalk.bold.black.bgCyanBright(text),
	plain: (text) => text,
} satisfies Record<string, Style>;

/** The colour of a tile in the grid. A large tile ends in the middle of a character, so it needs block characters too. */
export type Paint = {
	/** For text on the tile. */
	readonly text: Style;
	/** Gives a block character this colour. */
	readonly block: Style;
	/** Gives the rest of that character this colour. The terminal's own text colour cannot do that. */
	readonly behind?: Style;
};

const paintIn = (colour: 'Green' | 'Cyan' | 'Red' | 'Yellow' | 'Magenta' | 'Blue'): Paint => ({
	text: (text) => chalk.black[`bg${colour}Bright`](text),
	block: (text) => chalk[`${colour.toLowerCase() as Lowercase<typeof colour>}Bright`](text),
	behind: (text) => chalk[`bg${colour}Bright`](text),
});

export const paints: Record<'plain' | 'moved' | 'chosen' | 'broken', Paint> = {
	plain: {text: theme.tile, block: theme.plain},
	moved: paintIn('Green'),
	chosen: paintIn('Cyan'),
	broken: paintIn('Red'),
};

export const islandPaints: readonly Paint[] = [paintIn('Yellow'), paintIn('Magenta'), paints.moved, paintIn('Blue')];
