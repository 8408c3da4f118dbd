/** So many steps on from an index, going round at the ends. */
export const cycled = (index: number, steps: number, count: number): number =>
	(((index + steps) % count) + count) % count;
