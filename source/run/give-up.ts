// When more time will hardly help. A teacher who waits for a sheet is better served by the ways out, at once.
import {crowding, crowdingOf} from '../crossword/capacity.js';
import type {Run} from './run.js';

/** With the start and the trials of the ways out, the message then comes within 3 s. */
const secondsToWait = 1.5;

/** On a small grid, a run that lacks three words by then often still ends whole. The benchmark's `giveUp` measures it. */
const hopelessStrays = 4;

/** Whether the grid is full, and even the fullest layout of the run so far is far from whole. */
export function isHopeless({words, settings, fullest, mayLeaveOut}: Run, seconds: number): boolean {
	const isFarFromWhole = !mayLeaveOut && fullest.strays >= hopelessStrays;
	return seconds >= secondsToWait && isFarFromWhole && crowdingOf(words, settings.size) > crowding.hard;
}
