// Small sums over rows, cells or entries.

export const mean = (numbers: readonly number[]): number =>
	numbers.reduce((sum, number) => sum + number, 0) / (numbers.length || 1);

export const share = <Thing>(things: readonly Thing[], test: (thing: Thing) => unknown): number =>
	mean(things.map((thing) => (test(thing) ? 1 : 0)));

export const most = <Thing>(things: readonly Thing[], test: (thing: Thing) => unknown): boolean =>
	share(things, test) > 0.5;

/** Whether numbers count rows, perhaps with gaps as a crossword's do. */
export function countsUp(numbers: readonly number[]): boolean {
	const steps = numbers.slice(1).map((number, place) => number - numbers[place]);
	return share(steps, (step) => step > 0 && step < 7) >= 0.5;
}

/** How often each value comes. */
export function tally<Value>(values: readonly Value[]): Map<Value, number> {
	const counts = new Map<Value, number>();
	for (const value of values) {
		counts.set(value, (counts.get(value) ?? 0) + 1);
	}

	return counts;
}
