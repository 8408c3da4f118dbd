import {courseSize, longestSide, square, type GridSize} from '../crossword/size.js';
import {fitnesses} from '../evolution/fitness/index.js';
import {defaultWeights, type Weights} from '../evolution/fitness/penalties.js';
import {isOwn} from '../evolution/own/names.js';
import {usualPolish} from '../evolution/polish.js';
import {largestSeed} from '../evolution/random.js';
import {presets, type Algorithm, type PresetName, type Settings} from '../evolution/settings.js';

export const defaultTimeLimit = 10;

/** Of a comparison. The budget is a thousand generations of the textbook's. */
export const defaultRuns = 30;
export const defaultBudget = 100_000;

/** The most words that one run evolves. */
export const mostWords = 200;

/** How far the course's rules are loosened. With none of these, they hold exactly. */
export type Liberties = {readonly size?: GridSize | 'auto'; readonly partial?: boolean; readonly pick?: number};

/** What cuts a search short. `budget` counts children. */
export type Limits = {readonly timeLimit?: number; readonly generations?: number; readonly budget?: number};

export const noLimits: Limits = {timeLimit: undefined, generations: undefined, budget: undefined};

export type SearchOptions = Liberties &
	Limits &
	Partial<Algorithm> & {
		readonly seed: number;
		readonly polish?: number;
		readonly preset?: PresetName;
		readonly weights?: Partial<Weights>;
	} & Pick<Settings, 'own' | 'start'>;

/** A list and how to search it. But for `options.own` it is plain data, which a thread can be given. */
export type Task = {
	/** The list's words, with a gap for each entry that can never be placed. */
	readonly pool: ReadonlyArray<string | undefined>;
	/** Those of them that may never be left out. */
	readonly required?: readonly string[];
	readonly options: SearchOptions;
	/** Whether the first valid crossword ends the search, even on a trial grid. */
	readonly endsWhenValid?: boolean;
	/** The places of the entries that have a clue. `--partial` would rather keep those. */
	readonly clued?: ReadonlySet<number>;
	/** Whether it may stop before its time limit, where more time would hardly help. */
	readonly mayGiveUp?: boolean;
	/** The view wants a fuller record. */
	readonly isWatched?: boolean;
	/** Whether the trace is to have the violations of each generation's fittest. */
	readonly tracesViolations?: boolean;
};

export const largestGrid = ({size = courseSize}: Liberties): GridSize => (size === 'auto' ? square(longestSide) : size);

export const mayLeaveOut = ({partial = false, pick}: Liberties): boolean => partial || pick !== undefined;

type AlgorithmOptions = Partial<Algorithm> & {readonly preset?: PresetName};

/** The preset, with whatever the user has chosen in place of its values. */
export function algorithmOf(options: AlgorithmOptions): Algorithm {
	const preset = Object.entries(presets[options.preset ?? 'tuned']);
	return Object.fromEntries(
		preset.map(([name, value]) => [name, options[name as keyof Algorithm] ?? value]),
	) as Algorithm;
}

/** Whether children keep a legal crossword. A user's fitness only scores them, so there the preset decides. */
export function repairs(options: AlgorithmOptions): boolean {
	const {fitness} = algorithmOf(options);
	return fitnesses[isOwn(fitness) ? presets[options.preset ?? 'tuned'].fitness : fitness].repairs;
}

export function settingsOf(options: SearchOptions, size = largestGrid(options), wordsWanted = 0): Settings {
	const {partial = false} = options;
	return {
		...algorithmOf(options),
		seed: options.seed,
		polish: options.polish ?? usualPolish(wordsWanted, partial),
		size,
		partial,
		repairs: repairs(options),
		weights: {...defaultWeights, ...options.weights},
		own: options.own,
		start: options.start,
	};
}

/**
A comparison counts children, so that populations compare fairly.
A limit in generations becomes the most children that any of the settings makes in them.
*/
export function budgetOf(rivals: ReadonlyArray<Limits & Partial<Algorithm>>): number {
	const budgets = rivals.map((options) => {
		const {budget = defaultBudget, generations} = options;
		const {population, elite} = algorithmOf(options);
		return generations === undefined ? budget : population + generations * (population - elite);
	});
	return Math.max(...budgets);
}

/**
One run of a comparison, which no clock may cut short. It ends at its first valid crossword, unless `polish` is given.
*/
export const lapTask = (task: Task, budget: number, polish?: number): Task => ({
	...task,
	endsWhenValid: polish === undefined,
	options: {...task.options, ...noLimits, budget, polish: polish ?? 0},
});

/** The task with each of so many seeds, from its own on. */
export const withSeeds = (task: Task, count: number): Task[] =>
	Array.from({length: count}, (_, step) => ({
		...task,
		options: {...task.options, seed: (task.options.seed + step) % (largestSeed + 1)},
	}));

/** The places in the list of the entries that can be placed. */
export const usablePlaces = ({pool}: Task): number[] => [...pool.keys()].filter((place) => pool[place] !== undefined);

export const requiredPlaces = ({pool, required = []}: Task): number[] => required.map((word) => pool.indexOf(word));

export const wordsAt = ({pool}: Task, places: readonly number[]): string[] => places.map((place) => pool[place]!);
