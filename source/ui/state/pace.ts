// Paces are generations a second; Infinity is full speed.
const steps = [1, 2, 4, 8, 15, 30, 60, 125, 250, 500, 1000, Infinity];

const opening = {pace: 1, seconds: 5};
const growthEachSecond = 3;

/** How long the first scatter stays on screen at the automatic pace. */
export const scatterSeconds = 1.5;

/** Slow enough to watch a course list join up word by word, then faster and faster for the hard ones. */
export function automaticPace(seconds: number): number {
	const pace = opening.pace * growthEachSecond ** Math.max(0, seconds - opening.seconds);
	return pace > 4000 ? Infinity : pace;
}

export const faster = (pace: number): number => steps.find((step) => step > pace * 1.2) ?? Infinity;
export const slower = (pace: number): number => steps.findLast((step) => step < pace) ?? 1;

export const paceLabel = (pace: number): string => (pace === Infinity ? 'full speed' : `${Math.round(pace)}/s`);
