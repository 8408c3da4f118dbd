// The types that an option may have, each with its range.
import {longestSide, shortestSide, square, type GridSize} from '../crossword/size.js';
import {Failure} from '../errors/failure.js';
import {quoted} from '../text/phrases.js';

/** Both readers give undefined for what is not of the type. */
export type ValueType<Value> = {
	/** Completes "--flag takes …". */
	readonly expects: string;
	readonly fromText: (text: string) => Value | undefined;
	/** For what the API is given, unless that is a string. */
	readonly fromValue?: (value: unknown) => Value | undefined;
	/** Needed only where `String` does not give a text that `fromText` reads. */
	readonly toText?: (value: Value) => string;
};

export const textOf = <Value>({toText = String}: ValueType<Value>, value: Value): string => toText(value);

export const valueFrom = <Value>(type: ValueType<Value>, given: unknown): Value | undefined =>
	typeof given === 'string' ? type.fromText(given) : type.fromValue?.(given);

export function describeBadValue(name: string, expects: string, given: unknown): string {
	const shown = typeof given === 'object' ? JSON.stringify(given) : String(given); // eslint-disable-line @typescript-eslint/no-base-to-string
	return `${name} takes ${expects}${given === '' ? '' : `, not ${quoted(shown)}`}`;
}

/** The value of a setting, or none if there is no text. Throws a `Failure` for a bad text. */
export function settingFrom<Value>(type: ValueType<Value>, name: string, text: string | undefined): Value | undefined {
	const value = text === undefined ? undefined : type.fromText(text);
	if (text !== undefined && value === undefined) {
		throw new Failure(describeBadValue(name, type.expects, text));
	}

	return value;
}

/** Items with commas between them. The API may give an array, whose items can hold commas of their own. */
export const listOf = <Value>(
	expects: string,
	fromItems: (items: readonly string[]) => Value | undefined,
): ValueType<Value> => ({
	expects,
	fromText: (text) => fromItems(text.split(',').map((item) => item.trim())),
	fromValue: (value) =>
		Array.isArray(value) || typeof value === 'number' ? fromItems([value].flat().map(String)) : undefined,
});

function numberType(expects: string, pattern: RegExp, isAllowed: (value: number) => boolean): ValueType<number> {
	const fromValue = (value: unknown): number | undefined =>
		typeof value === 'number' && isAllowed(value) ? value : undefined;
	return {expects, fromValue, fromText: (text) => (pattern.test(text) ? fromValue(Number(text)) : undefined)};
}

export const numberIn = (least: number, most: number, expects: string): ValueType<number> =>
	numberType(expects, /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/, (value) => value >= least && value <= most);

export const wholeNumber = (least: number, most: number): ValueType<number> =>
	numberType(
		`a whole number from ${least} to ${most}`,
		/^\d+$/,
		(value) => Number.isInteger(value) && value >= least && value <= most,
	);

/** In the API, `Infinity` lifts such a limit. */
export const limit = (type: ValueType<number>): ValueType<number> => ({
	...type,
	fromValue: (value) => (value === Infinity ? value : type.fromValue!(value)),
});

export const oneOf = <Choice extends string>(choices: readonly Choice[]): ValueType<Choice> => ({
	expects: `one of ${choices.join(', ')}`,
	fromText: (text) => choices.find((choice) => choice === text),
});

export const keysOf = <Table extends Record<string, unknown>>(table: Table): Array<keyof Table & string> =>
	Object.keys(table);

export const someText = (expects: string): ValueType<string> => ({
	expects,
	fromText: (text) => text || undefined,
	fromValue: (value) => (typeof value === 'number' ? String(value) : undefined),
});

export const rate = numberIn(0, 1, 'a number from 0 to 1');

const switchWords = new Map([
	['true', true],
	['yes', true],
	['false', false],
	['no', false],
]);

/** A switch is written as a word only in the view's settings and under `--vary`. */
export const onOff: ValueType<boolean> = {
	expects: 'yes or no',
	fromText: (text) => switchWords.get(text),
	fromValue: (value) => (typeof value === 'boolean' ? value : undefined),
	toText: (value) => (value ? 'yes' : 'no'),
};

const side = wholeNumber(shortestSide, longestSide);
const sizeOf = (columns?: number, rows?: number): GridSize | undefined =>
	columns && rows ? {columns, rows} : undefined;

export const gridSize: ValueType<GridSize | 'auto'> = {
	expects: `N, COLUMNSxROWS or auto, with ${shortestSide} to ${longestSide} a side`,
	fromText(text) {
		const sides = text.split(/[x×]/i).map((part) => side.fromText(part));
		const size = sides.length <= 2 ? sizeOf(sides[0], sides.at(-1)) : undefined;
		return text === 'auto' ? text : size;
	},
	fromValue(value) {
		const {columns, rows} = (typeof value === 'number' ? square(value) : new Object(value)) as Partial<GridSize>;
		return sizeOf(side.fromValue!(columns), side.fromValue!(rows));
	},
	toText: (size) => (size === 'auto' ? size : `${size.columns}x${size.rows}`),
};
