// When the best reading cannot be trusted, and which others come near it.
import {isTold, type ReadOptions} from '../reading.js';
import {most, share} from '../rows/measures.js';
import type {Candidate} from './candidates.js';
import {leastSense} from './score.js';

/** To come near a score below this is no merit. */
const poorScore = 0.42;

/** One word a line is no guess at all, whatever the words are. */
export function isWildGuess({confidence, sample, pins}: Candidate, options: ReadOptions): boolean {
	const isAsTyped = sample.every(
		({line, spelling}, place) => line !== sample[place + 1]?.line && !spelling.includes(' '),
	);
	return confidence < leastSense && sample.length > 1 && !isTold(options) && !(isAsTyped && !pins.columns);
}

/** The sensible candidates that come so near the first one's score, without those that only repeat a better one. */
export function rivalsOf(candidates: readonly Candidate[], nearness: number): Candidate[] {
	const agreement = ({sample}: Candidate, other: Candidate, field: 'spelling' | 'clue'): number =>
		share([...sample.keys()], (place) => sample[place][field] === other.sample[place]?.[field]);
	const repeatsAnswers = (a: Candidate, b: Candidate): boolean =>
		agreement(a, b, 'spelling') > (a.pins.columns ? 0.5 : 0.999);
	const kept = candidates.slice(0, 1);
	const withOtherClues: Candidate[] = [];
	const isNear = ({score}: Candidate): boolean => score >= nearness * Math.max(kept[0].score, poorScore);
	// Nobody who wrote phrases beside their words meant each part of them as a word.
	const hasPhrasesAsClues = most(kept.at(0)?.sample ?? [], ({clue}) => clue?.includes(' '));
	const couldBeMeant = ({sense, pins}: Candidate): boolean =>
		sense > leastSense && !(hasPhrasesAsClues && pins.lines === 'words');
	for (const rival of candidates.filter((one) => couldBeMeant(one) && isNear(one))) {
		const like = [...kept, ...withOtherClues].filter((other) => repeatsAnswers(rival, other));
		if (rival.sample.length > 1 && like.every((other) => agreement(rival, other, 'clue') < 0.5)) {
			(like.length > 0 ? withOtherClues : kept).push(rival);
		}
	}

	return [...kept.slice(1), ...withOtherClues];
}
