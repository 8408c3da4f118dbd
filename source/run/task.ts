import {courseSize, longestSide, square, type GridSize} from '../crossword/size.js';
import {defaultSettings, partialPolish, type Settings} from '../evolution/settings.js';

export const defaultTimeLimit = 10;

/** The most words that one run evolves. */
export const mostWords = 200;

/** How far the course's rules are loosened. With none of these, they hold exactly. */
export type Liberties = {readonly size?: GridSize | 'auto'; readonly partial?: boolean; readonly pick?: number};

export type SearchOptions = Liberties &
	Partial<Omit<Settings, keyof Liberties>> & {readonly seed: number; readonly timeLimit?: number};

/** A list, with a gap for each entry that can never be placed, and how to search it. It is plain data, so a thread can be handed it. */
export type Task = {readonly pool: ReadonlyArray<string | undefined>; readonly options: SearchOptions};

export const largestGrid = ({size = courseSize}: Liberties): GridSize => (size === 'auto' ? square(longestSide) : size);

export const mayLeaveOut = ({partial = false, pick}: Liberties): boolean => partial || pick !== undefined;

export function settingsOf(options: SearchOptions, size = largestGrid(options)): Settings {
	return {
		seed: options.seed,
		population: options.population ?? defaultSettings.population,
		crossoverRate: options.crossoverRate ?? defaultSettings.crossoverRate,
		mutationRate: options.mutationRate ?? defaultSettings.mutationRate,
		polish: options.polish ?? (options.partial ? partialPolish : defaultSettings.polish),
		size,
		partial: options.partial ?? false,
	};
}

/** The places in the list of the entries that can be placed. */
export const usablePlaces = ({pool}: Task): number[] => [...pool.keys()].filter((place) => pool[place] !== undefined);

export const wordsAt = ({pool}: Task, places: readonly number[]): string[] => places.map((place) => pool[place]!);
