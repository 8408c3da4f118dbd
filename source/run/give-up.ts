// When more time will hardly help. A teacher who waits for a sheet is better served by the ways out, at once.
import {crowding, crowdingOf} from '../crossword/capacity.js';
import type {Run} from './run.js';

/** With the start and the trials of the ways out, the message then comes within 3 s. */
const secondsToWait = 1.5;

/** A list that fits is mostly whole after so many children. A slow or busy machine needs longer to make them. */
export const fairTry = 16_000;

/** On a small grid, a run that lacks four words by then often still ends whole. The benchmark's `giveUp` measures it. */
const hopelessStrays = 5;

/** Whether the grid is full, and even the fullest layout of the run so far is far from whole. */
export function isHopeless({words, settings, children, fullest, mayLeaveOut}: Run, seconds: number): boolean {
	const hasTried = seconds >= secondsToWait && children >= fairTry;
	const isFarFromWhole = !mayLeaveOut && fullest.strays >= hopelessStrays;
	return hasTried && isFarFromWhole && crowdingOf(words, settings.size) > crowding.hard;
}
