// A caller's words and options, checked as a command checks its list and flags. Plain JavaScript may pass anything.
import {across, down, type Layout, type PlacedWord} from '../crossword/layout.js';
import {ownOperatorsIn, type OwnOperators} from '../evolution/own/names.js';
import {readOptions} from '../options/read.js';
import type {Options} from '../options/options.js';
import {withPlainSpaces} from '../lists/decoding/decode.js';
import {entriesOf, spell, type Entry, type Item} from '../lists/entries/index.js';
import {Failure, naming} from '../errors/failure.js';
import type {Word} from './types.js';

const forCommandsOnly = new Set(['output', 'json', 'jobs']);

export function optionsFrom(options: unknown): Options {
	if (typeof options !== 'object' || options === null) {
		throw new Failure('options are an object, such as {seed: 1}');
	}

	const given = Object.entries(options).filter(([, value]) => value !== undefined);
	const idle = given.find(([name]) => forCommandsOnly.has(name));
	if (idle) {
		throw new Failure(`--${idle[0]} does not go with the API, which runs on the caller’s thread and writes nothing`);
	}

	const {from, ...values} = Object.fromEntries(given) as Record<string, unknown>;
	// The name only stands for the option, so that what it excludes is checked.
	const read = readOptions('solve', {...values, ...(from !== undefined && {from: 'from'})});
	return {...read, own: operatorsFrom(values, read), start: from === undefined ? undefined : layoutFrom(from, read)};
}

function operatorsFrom(values: Record<string, unknown>, options: Options): OwnOperators {
	const named = ownOperatorsIn(options);
	const file = named.find(({kind}) => typeof values[kind] !== 'function');
	if (file) {
		throw new Failure(`the API loads no files: import your ${file.kind}, and pass the function itself`);
	}

	const functions = new Map(named.map(({kind, name}) => [name, values[kind] as () => unknown]));
	return {named, functionsForRun: () => functions};
}

function layoutFrom(from: unknown, options: Options): Layout {
	if (!Array.isArray(from) || !from.every((placed) => typeof placed === 'object' && isWord(placed))) {
		throw new Failure('from is an array of {word, row, column, direction}');
	}

	const layout = from as unknown as Layout;
	refuseMisplaced('from', layout);
	const {entries} = spell(
		layout.map(({word}, index) => itemOf(word, index + 1, options)),
		options,
	);
	return layout.map((placed, index) => ({...placed, word: entries[index].word}));
}

const placeFault = 'row, column and direction must be three whole numbers, the last 0 (across) or 1 (down)';
const isPlaced = ({row, column, direction}: PlacedWord): boolean =>
	Number.isInteger(row) && Number.isInteger(column) && [across, down].includes(direction);

export function refuseMisplaced(name: string, layout: Layout): void {
	const faults = layout.flatMap((placed, index) =>
		isPlaced(placed) ? [] : `${name}, line ${index + 1}: ${placeFault}`,
	);
	if (faults.length > 0) {
		throw new Failure(faults);
	}
}

export function entriesFrom(words: readonly Word[], options: Options): readonly Entry[] {
	const given: unknown[] | undefined = Array.isArray(words) ? [...(words as unknown[])] : undefined;
	if (!given?.every((word) => isWord(word))) {
		throw new Failure('words are an array of strings, or of objects with a word');
	}

	const items = given.map((word, index) => itemOf(word, index + 1, options));
	return naming('words', () => entriesOf(items, options).entries);
}

const isWord = (given: unknown): given is Word =>
	typeof given === 'string' || typeof (given as {word?: unknown} | undefined)?.word === 'string';

function itemOf(given: Word, line: number, options: Options): Item {
	const {word, spelling, clue} =
		typeof given === 'string' ? {word: given, spelling: undefined, clue: undefined} : given;
	const typed = typeof spelling === 'string' && hasLostAccents(word, spelling, options) ? spelling : word;
	const hasClue = clue !== undefined && clue !== null;
	return {line, spelling: withPlainSpaces(typed).trim(), ...(hasClue && {clue: String(clue)})};
}

/** An entry's word was folded when its list was read, so only its spelling has what `letters` asks to keep. */
function hasLostAccents(word: string, spelling: string, options: Options): boolean {
	const folded = (): string => spell([{line: 0, spelling}], {...options, letters: 'fold'}).entries[0].word;
	return options.letters !== undefined && folded() === word;
}
