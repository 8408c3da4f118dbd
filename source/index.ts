// What the package exports. docs/api.md describes it.
import {readOptions, settingsFrom} from './commands/options.js';
import {check as judge} from './crossword/check.js';
import {across, down, type PlacedWord} from './crossword/layout.js';
import {layoutOf, straysOf, type Individual as Packed} from './evolution/individual.js';
import {InputError, type Fault} from './formats/input-error.js';
import {outcomeFields, type OutcomeFields} from './formats/outcome.js';
import {describeViolation, verdictFields, type VerdictFields} from './formats/verdict.js';
import {entriesOf, parseWordList as readList, type Entry} from './formats/word-list/index.js';
import {defaultTimeLimit, Run} from './run/run.js';
import {meanFitness} from './run/statistics.js';
import {Failure, refusal} from './system/failure.js';

export {Failure} from './system/failure.js';
export type {PlacedWord} from './crossword/layout.js';
export type {Entry} from './formats/word-list/index.js';

/** A word or phrase as typed, alone or with its clue. An entry of `parseWordList` is one too. */
export type Word = string | {readonly word: string; readonly clue?: string};

/** Each option is the flag of the same name. */
export type ReadOptions = {readonly lines?: 'words' | 'phrases' | 'clues'};
export type SolveOptions = {
	readonly seed?: number;
	readonly timeLimit?: number;
	readonly polish?: number;
	readonly population?: number;
	readonly crossoverRate?: number;
	readonly mutationRate?: number;
};

export type Result = OutcomeFields;
export type Verdict = VerdictFields & {valid: boolean; faults: string[]};
export type WordList = {title?: string; words: string[]; entries: Entry[]; notices: Fault[]};

/** `layout` has every word, and `strays` the places in it of those that are not joined. */
export type Individual = {layout: PlacedWord[]; strays: number[]; fitness: number};
export type Generation = {
	number: number;
	seed: number;
	/** The best of the run so far, with the checker's verdict. */
	best: Individual & {valid: boolean; crossings: number};
	/** Fittest first. */
	population: Individual[];
	meanFitness: number;
	restarted: boolean;
};

/** What `evocross solve --json` prints. */
export function solve(words: readonly Word[], options: SolveOptions = {}): Result {
	const {run, entries} = prepare(words, options, defaultTimeLimit);
	return outcomeFields(run.finish(), entries);
}

/** The generations that `solve` goes through, one at a time. There is no time limit unless one is given. */
export function evolve(words: readonly Word[], options: SolveOptions = {}): Generator<Generation, void> {
	return generationsOf(prepare(words, options, Infinity).run);
}

/** Holds placed words against the rules. */
export function check(words: ReadonlyArray<PlacedWord & {readonly clue?: string}>): Verdict {
	const entries = entriesFrom(words);
	const layout = entries.map(({word}, index) => ({...words[index], word}));
	const misplaced = layout.flatMap((placed, index) => isPlaced(placed) ? [] : `words, line ${index + 1}: ${placeFault}`);
	if (misplaced.length > 0) {
		throw new Failure(misplaced);
	}

	const verdict = judge(layout);
	return {valid: verdict.valid, ...verdictFields(verdict, layout, entries), faults: verdict.violations.map(violation => describeViolation(violation, layout))};
}

/** Reads a list's text or bytes as every command does. */
export function parseWordList(content: string | Uint8Array, options: ReadOptions = {}): WordList {
	const bytes: unknown = typeof content === 'string' ? new TextEncoder().encode(content) : content;
	if (!(bytes instanceof Uint8Array)) {
		throw new Failure('a list is a string or a Uint8Array');
	}

	const {title, entries, notices} = named('list', () => readList(bytes, readOptions('check', asFlags(options)).lines));
	return {
		title, words: entries.map(({word}) => word), entries: [...entries], notices: [...notices],
	};
}

const placeFault = 'row, column and direction must be three whole numbers, the last 0 (across) or 1 (down)';
const isPlaced = ({row, column, direction}: PlacedWord): boolean => Number.isInteger(row) && Number.isInteger(column) && [across, down].includes(direction);

function asFlags(options: unknown): Record<string, unknown> {
	if (typeof options !== 'object' || options === null) {
		throw new Failure('options are an object, such as {seed: 1}');
	}

	const idle = ['output', 'json', 'jobs'].find(name => Object.hasOwn(options, name));
	if (idle) {
		throw new Failure(`--${idle} does not go with the API, which runs on the caller’s thread and writes nothing`);
	}

	return {...options};
}

function prepare(words: readonly Word[], given: SolveOptions, timeLimit: number): {run: Run; entries: Entry[]} {
	const options = readOptions('solve', asFlags(given));
	const entries = entriesFrom(words);
	return {run: new Run(entries.map(({word}) => word), settingsFrom(options), options.timeLimit ?? timeLimit), entries};
}

function entriesFrom(words: readonly Word[]): Entry[] {
	const given: Array<{word?: unknown; clue?: string} | undefined> | undefined = Array.isArray(words) ? Array.from(words as Word[], word => typeof word === 'string' ? {word} : word) : undefined;
	if (!given?.every(item => typeof item?.word === 'string')) {
		throw new Failure('words are an array of strings, or of objects with a word');
	}

	return named('words', () => entriesOf(given.map((item, index) => ({line: index + 1, spelling: String(item?.word).trim(), clue: item?.clue}))));
}

function named<Value>(name: string, read: () => Value): Value {
	try {
		return read();
	} catch (error) {
		throw error instanceof InputError ? refusal(name, error) : error;
	}
}

function * generationsOf(run: Run): Generator<Generation, void> {
	const unpacked = ({genome, fitness}: Packed): Individual => ({layout: [...layoutOf(genome, run.words)], strays: straysOf(genome), fitness});
	for (;;) {
		const {number, best, population, restarted} = run.generation;
		const {valid, crossings} = run.answer.verdict;
		yield {
			number,
			seed: run.settings.seed,
			best: {...unpacked(best), valid, crossings},
			population: population.map(individual => unpacked(individual)),
			meanFitness: meanFitness(population),
			restarted,
		};
		if (run.ending) {
			return;
		}

		const start = performance.now();
		run.step();
		run.seconds += (performance.now() - start) / 1000;
	}
}
