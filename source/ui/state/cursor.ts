import type {Run} from '../../run/run.js';
import {cycled} from './cycled.js';

/** `child` counts only the individuals that were born in the present generation. */
export type Cursor = {readonly word: number; readonly individual: number; readonly child: number};

export const firstOfEach: Cursor = {word: 0, individual: 0, child: 0};

const countsIn = ({words, settings, generation}: Run): Cursor => ({
	word: words.length,
	individual: settings.population,
	child: generation.newcomers.length,
});

export const moved = (cursor: Cursor, what: keyof Cursor, direction: 1 | -1, run: Run): Cursor => ({
	...cursor,
	[what]: cycled(cursor[what], direction, countsIn(run)[what]),
});

/** A new run may have fewer words or individuals than the one before. */
export function carriedInto(run: Run | undefined, {word, individual}: Cursor): Cursor {
	if (!run) {
		return firstOfEach;
	}

	const counts = countsIn(run);
	return {word: Math.min(word, counts.word - 1), individual: Math.min(individual, counts.individual - 1), child: 0};
}
