// What the API takes and gives.
import type {PlacedWord} from '../crossword/layout.js';
import type {GridSize} from '../crossword/size.js';
import type {CrossoverName} from '../evolution/crossover/index.js';
import type {FitnessName} from '../evolution/fitness/index.js';
import type {Weights} from '../evolution/fitness/penalties.js';
import type {MutationName} from '../evolution/mutation/index.js';
import type {OperatorKind} from '../evolution/own/names.js';
import type {CrossoverFunction, FitnessFunction, MutationFunction, SelectionFunction} from '../evolution/own/types.js';
import type {Selection} from '../evolution/selection/index.js';
import type {Algorithm, PresetName} from '../evolution/settings.js';
import type {OutcomeFields} from '../answers/outcome.js';
import type {VerdictFields} from '../answers/verdict.js';
import type {Entry} from '../lists/entries/index.js';

/** A field that is undefined counts as left out, also under `exactOptionalPropertyTypes`. */
type Optional<Fields> = {readonly [Name in keyof Fields]?: Fields[Name] | undefined};

/** A word or phrase as typed, alone or with its clue. An entry of `parseWordList` is one too. */
export type Word = string | ({readonly word: string} & Optional<{spelling: string; clue: string}>);

/** Each option is the flag of the same name. */
export type RuleOptions = Optional<{
	size: number | `${number}x${number}` | 'auto' | GridSize;
	partial: boolean;
	pick: number;
	require: string | readonly string[];
	letters: 'fold' | 'keep' | 'expand';
	articles: 'keep' | 'drop';
	digits: boolean;
}>;
export type ReadOptions = RuleOptions &
	Optional<{
		lines: 'words' | 'phrases' | 'cells' | 'clues' | 'pairs';
		separator: string;
		header: 'yes' | 'no';
		sheet: string | number;
		columns: string | ReadonlyArray<string | number>;
		encoding: string;
	}>;
export type SolveOptions = RuleOptions &
	Optional<Omit<Algorithm, OperatorKind>> &
	Optional<{
		fitness: FitnessName | FitnessFunction;
		selection: Selection | SelectionFunction;
		crossover: CrossoverName | CrossoverFunction;
		mutation: MutationName | MutationFunction;
	}> &
	Optional<{
		seed: number;
		timeLimit: number;
		generations: number;
		polish: number;
		preset: PresetName;
		weights: Optional<Weights> | string;
		/** The places to start from, such as the `words` of an earlier result. */
		from: readonly PlacedWord[];
	}>;

export type CheckedWord = PlacedWord & Optional<{clue: string}>;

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
