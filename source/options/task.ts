import {taskOf} from '../lists/entries/required.js';
import type {Entry} from '../lists/entries/index.js';
import {defaultTimeLimit, type Task} from '../run/task.js';
import {naming} from '../errors/failure.js';
import type {Options} from './options.js';

/** Short enough to copy from a projector. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 999_999);

/** The usual time limit would make a count of generations depend on the machine, so it holds only without one. */
export const timeLimitOf = ({timeLimit, generations}: Options, usual = defaultTimeLimit): number | undefined =>
	timeLimit ?? (generations === undefined ? usual : undefined);

export function taskFor(entries: readonly Entry[], options: Options, usualLimit?: number): Task {
	const seed = options.seed ?? randomSeed();
	return naming('--require', () => taskOf(entries, {...options, seed, timeLimit: timeLimitOf(options, usualLimit)}));
}
