// How a flag's text becomes its value.
import {longestSide, shortestSide, type GridSize} from '../crossword/size.js';

export type Reader<Value> = {
	readonly expects: string;
	readonly read: (text: string) => Value | undefined;
	/** For a list from the API, whose items may hold commas of their own. */
	readonly readItems?: (items: readonly string[]) => Value | undefined;
};

/** Items parted by commas. */
export const listOf = <Value>(
	expects: string,
	readItems: (items: readonly string[]) => Value | undefined,
): Reader<Value> => ({
	expects,
	readItems,
	read: (text) => readItems(text.split(',').map((item) => item.trim())),
});

export const numberIn = (
	least: number,
	most: number,
	expects: string,
	pattern = /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/,
): Reader<number> => ({
	expects,
	read: (text) => (pattern.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined),
});

export const wholeNumber = (least: number, most: number): Reader<number> =>
	numberIn(least, most, `a whole number from ${least} to ${most}`, /^\d+$/);

export const oneOf = <Choice extends string>(choices: readonly Choice[]): Reader<Choice> => ({
	expects: `one of ${choices.join(', ')}`,
	read: (text) => choices.find((choice) => choice === text),
});

export const keysOf = <Table extends Record<string, unknown>>(table: Table): Array<keyof Table & string> =>
	Object.keys(table);

export const someText = (expects: string): Reader<string> => ({expects, read: (text) => text || undefined});

export const rate = numberIn(0, 1, 'a number from 0 to 1');

const fixedPace = numberIn(1, 1e9, 'generations a second, 1 or more, or max');
export const pace: Reader<number> = {...fixedPace, read: (text) => (text === 'max' ? Infinity : fixedPace.read(text))};

const switchWords = new Map([
	['true', true],
	['yes', true],
	['false', false],
	['no', false],
]);

/** A switch has a value only in the API, in the view's settings and under `--vary`. */
export const onOff: Reader<boolean> = {expects: 'yes or no', read: (text) => switchWords.get(text)};

const side = wholeNumber(shortestSide, longestSide);
export const gridSize: Reader<GridSize | 'auto'> = {
	expects: `N, COLUMNSxROWS or auto, with ${shortestSide} to ${longestSide} a side`,
	read(text) {
		const sides = text.split(/[x×]/i).map((part) => side.read(part));
		const [columns, rows] = [sides[0], sides.at(-1)];
		return text === 'auto' ? text : columns && rows && sides.length <= 2 ? {columns, rows} : undefined;
	},
};
