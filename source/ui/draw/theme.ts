// Only the terminal's own 16 colours, so that everything reads on light and dark. Each colour has one meaning:
//   green: valid     red: a violation or an error     yellow: an extra island     grey: not the point here
//   cyan: chosen as a parent     blue: from the father     magenta: moved by mutation
// No meaning depends on colour alone. Each also has its case, a mark or a label.
import chalk from 'chalk';

export type Style = (text: string) => string;

export const hasColour = (): boolean => chalk.level > 0;

// Looked up when drawing, since the colour level may be set after this module has loaded.
export const theme = {
	plain: (text) => text,
	heading: (text) => chalk.bold(text),
	faint: (text) => chalk.dim(text),
	underline: (text) => chalk.underline(text),
	tile: (text) => chalk.inverse(text),
	valid: (text) => chalk.bold.green(text),
	bad: (text) => chalk.bold.red(text),
	// Never faint, because faint red cannot be read on a dark screen.
	fault: (text) => chalk.red.underline(text),
	parent: (text) => chalk.cyan(text),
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

/** Bright white on a dark colour has enough contrast in all common palettes. */
const darkPaint = (
	colour: 'red' | 'blue' | 'magenta' | 'gray',
	background: `bg${Capitalize<typeof colour>}`,
): Paint => ({
	text: (text) => chalk.bold.whiteBright[background](text),
	block: (text) => chalk[colour](text),
	behind: (text) => chalk[background](text),
});

export const paints = {
	plain: {text: theme.tile, block: theme.plain},
	clash: darkPaint('red', 'bgRed'),
	father: darkPaint('blue', 'bgBlue'),
	mutated: darkPaint('magenta', 'bgMagenta'),
	aside: darkPaint('gray', 'bgGray'),
	island: {
		// Never bold, because many terminals draw bold black as grey.
		text: (text) => chalk.black.bgYellowBright(text),
		block: (text) => chalk.yellowBright(text),
		behind: (text) => chalk.bgYellowBright(text),
	},
} satisfies Record<string, Paint>;
