import {poolOf, type Entry} from '../formats/word-list/entries.js';
import {defaultTimeLimit, type Task} from '../run/task.js';
import type {Options} from './flags/table.js';

/** Short enough to copy from a projector. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 999_999);

export function taskFor(entries: readonly Entry[], options: Options, defaultLimit = defaultTimeLimit): Task {
	return {
		pool: poolOf(entries),
		options: {...options, seed: options.seed ?? randomSeed(), timeLimit: options.timeLimit ?? defaultLimit},
	};
}
