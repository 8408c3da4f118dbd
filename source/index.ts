// What the package exports. docs/api.md describes it.
import {readOptions} from './commands/flags/options.js';
import {taskFor} from './commands/task.js';
import type {Options} from './commands/flags/table.js';
import {across, down, type PlacedWord} from './crossword/layout.js';
import type {GridSize} from './crossword/size.js';
import {layoutOf, straysOf, type Individual as Packed} from './evolution/individual.js';
import {outcomeFields, type OutcomeFields} from './formats/outcome.js';
import {describeViolation, verdictFields, type VerdictFields} from './formats/verdict.js';
import {entriesOf, type Entry} from './formats/word-list/entries.js';
import {parseWordList as readList} from './formats/word-list/index.js';
import {judgeLayout, outcomeOf} from './run/outcome.js';
import {Search} from './run/search.js';
import {meanFitness} from './run/statistics.js';
import {Failure, naming} from './system/failure.js';

export {Failure} from './system/failure.js';
export type {PlacedWord} from './crossword/layout.js';
export type {Entry} from './formats/word-list/entries.js';

/** A word or phrase as typed, alone or with its clue. An entry of `parseWordList` is one too. */
export type Word = string | {readonly word: string; readonly clue?: string};

/** Each option is the flag of the same name. */
export type RuleOptions = {
	readonly size?: number | `${number}x${number}` | 'auto' | GridSize;
	readonly partial?: boolean;
	readonly pick?: number;
	readonly letters?: 'fold' | 'keep' | 'expand';
};
export type ReadOptions = RuleOptions & {
	readonly lines?: 'words' | 'phrases' | 'clues' | 'pairs';
	readonly columns?: string | ReadonlyArray<string | number>;
	readonly encoding?: string;
};
export type SolveOptions = RuleOptions & {
	readonly seed?: number;
	readonly timeLimit?: number;
	readonly polish?: number;
	readonly population?: number;
	readonly crossoverRate?: number;
	readonly mutationRate?: number;
};

export type Result = OutcomeFields;
export type Verdict = VerdictFields & {valid: boolean; faults: string[]};
export type WordList = {
	title?: string;
	words: string[];
	entries: Entry[];
	summary?: string;
	notices: Array<{line?: number; message: string}>;
};

/** `layout` has every word, and `strays` the places in it of those that are not joined. */
export type Individual = {layout: PlacedWord[]; strays: number[]; fitness: number};
export type Generation = {
	number: number;
	seed: number;
	size: GridSize;
	/** The best of the run so far, with the checker's verdict. */
	best: Individual & {valid: boolean; crossings: number};
	/** Fittest first. */
	population: Individual[];
	meanFitness: number;
	restarted: boolean;
};

/** What `evocross solve --json` prints. */
export function solve(words: readonly Word[], options: SolveOptions = {}): Result {
	const {search, entries} = prepare(words, options);
	return outcomeFields(outcomeOf(search.finish(), {advised: false}), entries);
}

/** The generations that `solve` goes through, one at a time. There is no time limit unless one is given. */
export function evolve(words: readonly Word[], options: SolveOptions = {}): Generator<Generation, void> {
	return generationsOf(prepare(words, options, Infinity).search);
}

/** Holds placed words against the rules. */
export function check(words: ReadonlyArray<PlacedWord & {readonly clue?: string}>, options: RuleOptions = {}): Verdict {
	// The words are the grid's own already: none is left out, and an ñ among them is a letter only if that is asked for.
	const {size, letters} = optionsFrom(options);
	const entries = entriesFrom(words, {size, letters});
	const layout = entries.map(({word}, index) => ({...words[index], word}));
	const misplaced = layout.flatMap((placed, index) =>
		isPlaced(placed) ? [] : `words, line ${index + 1}: ${placeFault}`,
	);
	if (misplaced.length > 0) {
		throw new Failure(misplaced);
	}

	const answer = judgeLayout(layout, [...layout.keys()], {size});
	const {verdict} = answer;
	return {
		valid: verdict.valid,
		...verdictFields(answer, entries, {size}),
		faults: verdict.violations.map((violation) => describeViolation(violation, layout)),
	};
}

/** Reads a list's text or bytes as every command does. */
export function parseWordList(content: string | Uint8Array, options: ReadOptions = {}): WordList {
	const bytes: unknown = typeof content === 'string' ? new TextEncoder().encode(content) : content;
	if (!(bytes instanceof Uint8Array)) {
		throw new Failure('a list is a string or a Uint8Array');
	}

	const {title, entries, summary, notices} = naming('list', () => readList(bytes, optionsFrom(options)));
	return {
		title,
		summary,
		words: entries.map(({word}) => word),
		entries: [...entries],
		notices: [...notices],
	};
}

const placeFault = 'row, column and direction must be three whole numbers, the last 0 (across) or 1 (down)';
const isPlaced = ({row, column, direction}: PlacedWord): boolean =>
	Number.isInteger(row) && Number.isInteger(column) && [across, down].includes(direction);

function optionsFrom(options: unknown): Options {
	if (typeof options !== 'object' || options === null) {
		throw new Failure('options are an object, such as {seed: 1}');
	}

	const idle = ['output', 'json', 'jobs'].find((name) => Object.hasOwn(options, name));
	if (idle) {
		throw new Failure(`--${idle} does not go with the API, which runs on the caller’s thread and writes nothing`);
	}

	const {size} = options as RuleOptions;
	return readOptions('solve', {...options, size: size instanceof Object ? `${size.columns}x${size.rows}` : size});
}

function prepare(
	words: readonly Word[],
	given: SolveOptions,
	timeLimit?: number,
): {search: Search; entries: readonly Entry[]} {
	const options = optionsFrom(given);
	const entries = entriesFrom(words, options);
	return {search: new Search(taskFor(entries, options, timeLimit)), entries};
}

function entriesFrom(words: readonly Word[], options: Options): readonly Entry[] {
	const given: Array<{word?: unknown; clue?: string} | undefined> | undefined = Array.isArray(words)
		? Array.from(words as Word[], (word) => (typeof word === 'string' ? {word} : word))
		: undefined;
	if (!given?.every((item) => typeof item?.word === 'string')) {
		throw new Failure('words are an array of strings, or of objects with a word');
	}

	const items = given.map((item, index) => ({line: index + 1, spelling: String(item?.word).trim(), clue: item?.clue}));
	return naming('words', () => entriesOf(items, options).entries);
}

function* generationsOf(search: Search): Generator<Generation, void> {
	for (;;) {
		const {run} = search;
		const unpacked = ({genome, fitness}: Packed): Individual => ({
			layout: [...layoutOf(genome, run.words)],
			strays: straysOf(genome),
			fitness,
		});
		const {best, population, restarted} = run.generation;
		const {valid, crossings} = run.answer.verdict;
		yield {
			number: search.generations,
			seed: run.settings.seed,
			size: {...run.settings.size},
			best: {...unpacked(best), valid, crossings},
			population: population.map((individual) => unpacked(individual)),
			meanFitness: meanFitness(population),
			restarted,
		};
		if (search.ending) {
			return;
		}

		const start = performance.now();
		search.step();
		search.seconds += (performance.now() - start) / 1000;
	}
}
