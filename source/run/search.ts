// Runs the evolution flat out against the clock, for every command but the live view.
import process from 'node:process';
import {proveImpossible} from '../crossword/impossible.js';
import {evolve} from '../evolution/evolve.js';
import type {Generation} from '../evolution/generation.js';
import type {Settings} from '../evolution/settings.js';
import {snapshotOf, type Snapshot} from './snapshot.js';
import {isFinished} from '../evolution/stop.js';
import {counted} from '../formats/text.js';
import {summarise, verdictFields} from '../formats/verdict.js';
import type {LoadedList} from '../system/read.js';

export const defaultTimeLimit = 10;

// In milliseconds. `performance` would do, but takes longer to load than an easy list takes to solve.
const now = (): number => process.uptime() * 1000;

export type Outcome = Snapshot & {
	readonly seed: number;
	readonly last: Generation;
	readonly milliseconds: number;
	readonly timeLimit: number;
	readonly firstValid?: {readonly generation: number; readonly milliseconds: number};
	/** The proof, if there is one. The search then ends at generation 0. */
	readonly impossible?: string;
};

export function search(words: readonly string[], settings: Settings, timeLimit = defaultTimeLimit, watch?: (generation: Generation) => void): Outcome {
	const impossible = proveImpossible(words);
	const start = now();
	const generations = evolve(words, settings);
	let firstValid: Outcome['firstValid'];
	for (;;) {
		const last = generations.next().value;
		const milliseconds = now() - start;
		watch?.(last);
		if (last.best.strays === 0) {
			firstValid ??= {generation: last.number, milliseconds};
		}

		if (impossible !== undefined || isFinished(last, settings.polish) || milliseconds >= timeLimit * 1000) {
			return {
				...snapshotOf(last.best, words), seed: settings.seed, last, milliseconds, timeLimit, firstValid, impossible,
			};
		}
	}
}

/** One line on how the search went, and for a failure, what to try. */
export function describeOutcome({verdict, layout, strays, seed, last, milliseconds, timeLimit, impossible}: Outcome): string {
	if (impossible) {
		return `impossible: ${impossible}`;
	}

	if (verdict.valid) {
		return `${summarise(verdict)} (seed ${seed}, ${counted(last.number, 'generation')}, ${Math.round(milliseconds)} ms)`;
	}

	return `no valid crossword found in ${timeLimit} s (seed ${seed}). Would not join: ${strays.map(index => layout[index].word).join(', ')}. `
		+ 'Try a longer --time-limit, another --seed, or fewer or shorter words.';
}

export function outcomeFields({verdict, layout, seed, last, milliseconds}: Outcome, {entries}: LoadedList): Record<string, unknown> {
	return {
		valid: verdict.valid,
		seed,
		generations: last.number,
		milliseconds: Math.round(milliseconds * 100) / 100,
		...verdictFields(verdict, layout, entries),
	};
}
