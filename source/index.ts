// What the package exports. docs/reference.md describes it.
import {entriesFrom, optionsFrom, refuseMisplaced} from './api/arguments.js';
import type {
	CheckedWord,
	Generation,
	Individual,
	ReadOptions,
	Result,
	RuleOptions,
	SolveOptions,
	Verdict,
	Word,
	WordList,
} from './api/types.js';
import {taskFor} from './options/task.js';
import {layoutOf, straysOf, type Individual as Packed} from './evolution/individual.js';
import {utf8} from './lists/decoding/decode.js';
import {outcomeFields} from './answers/outcome.js';
import {describeMissing, unplacedOf} from './lists/entries/required.js';
import {describeViolation, verdictFields} from './answers/verdict.js';
import type {Entry} from './lists/entries/index.js';
import {parseWordList as readList} from './lists/index.js';
import {judgeLayout, outcomeOf} from './run/outcome.js';
import {Search} from './run/search.js';
import {meanFitness} from './run/statistics.js';
import {Failure, naming} from './errors/failure.js';

export type {
	Generation,
	Individual,
	ReadOptions,
	Result,
	RuleOptions,
	SolveOptions,
	Verdict,
	Word,
	WordList,
} from './api/types.js';
export type {
	CrossoverFunction,
	FitnessContext,
	FitnessFunction,
	MovableWord,
	MutationFunction,
	OperatorContext,
	SelectionFunction,
} from './evolution/own/types.js';
export {Failure} from './errors/failure.js';
export type {PlacedWord} from './crossword/layout.js';
export type {Entry} from './lists/entries/index.js';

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
export function check(words: readonly CheckedWord[], options: RuleOptions = {}): Verdict {
	// The words are the grid's own already: none is left out, and an ñ among them is a letter only if that is asked for.
	const {size, letters, digits, require} = optionsFrom(options);
	const entries = entriesFrom(words, {size, letters, digits});
	const missing = unplacedOf(entries, {letters, digits, require});
	const layout = entries.map(({word}, index) => ({...words[index], word}));
	refuseMisplaced('words', layout);
	const answer = judgeLayout(layout, [...layout.keys()], {size});
	const {verdict} = answer;
	return {
		valid: verdict.valid && missing.length === 0,
		...verdictFields(answer, entries, {size}),
		faults: [
			...verdict.violations.map((violation) => describeViolation(violation, layout)),
			...missing.map((word) => describeMissing(word)),
		],
	};
}

/** Reads a list's text or bytes as every command does. */
export function parseWordList(content: string | Uint8Array, options: ReadOptions = {}): WordList {
	const bytes: unknown = typeof content === 'string' ? new TextEncoder().encode(content) : content;
	if (!(bytes instanceof Uint8Array)) {
		throw new Failure('a list is a string or a Uint8Array');
	}

	// A string is decoded already, whatever its file's encoding was.
	const reading = {...optionsFrom(options), ...(typeof content === 'string' && {encoding: utf8})};
	const {title, entries, summary, notices} = naming('list', () => readList(bytes, reading));
	return {
		title,
		summary,
		words: entries.map(({word}) => word),
		entries: [...entries],
		notices: notices.map(({kind, ...notice}) => notice),
	};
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

function* generationsOf(search: Search): Generator<Generation, void> {
	for (;;) {
		const run = search.latest;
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
			population: population.map((individual) => unpacked(individual)).sort((a, b) => b.fitness - a.fitness),
			meanFitness: meanFitness(population),
			restarted,
		};
		if (search.ending) {
			return;
		}

		const start = performance.now();
		search.step();
		if (search.fault) {
			throw search.fault;
		}

		search.seconds += (performance.now() - start) / 1000;
	}
}
