// How a search went, in words and as JSON.
import type {Run} from '../run/run.js';
import {counted} from './text.js';
import {summarise, verdictFields, type VerdictFields} from './verdict.js';
import type {Entry} from './word-list/index.js';

export type OutcomeFields = VerdictFields & {valid: boolean; seed: number; generations: number; milliseconds: number};

/** One line, and for a failure, what to try. */
export function describeOutcome(run: Run): string {
	const {answer: {verdict, strays}, settings: {seed}, generation, seconds, timeLimit, impossible} = run;
	if (impossible) {
		return `impossible: ${impossible}`;
	}

	if (verdict.valid) {
		return `${summarise(verdict)} (seed ${seed}, ${counted(generation.number, 'generation')}, ${Math.round(seconds * 1000)} ms)`;
	}

	return `no valid crossword found in ${timeLimit} s (seed ${seed}). Would not join: ${strays.map(index => run.words[index]).join(', ')}. `
		+ 'Try a longer --time-limit, another --seed, or fewer or shorter words.';
}

export function outcomeFields({answer: {verdict, layout}, settings, generation, seconds}: Run, entries: readonly Entry[]): OutcomeFields {
	return {
		valid: verdict.valid,
		seed: settings.seed,
		generations: generation.number,
		milliseconds: Math.round(seconds * 1e5) / 100,
		...verdictFields(verdict, layout, entries),
	};
}
