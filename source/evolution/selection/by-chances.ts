import type {Individual} from '../individual.js';
import type {Select} from '../operators.js';
import type {Random} from '../random.js';

/** Gives each individual a weight. Its chance to be a parent is its share of all the weights. */
export type Weigh = (ranked: readonly Individual[]) => number[];

/** Parents are drawn by the very chances that the view shows, so the two cannot disagree. */
export function byChances(weigh: Weigh): Select {
	return (ranked) => {
		const weights = weigh(ranked);
		const total = weights.reduce((sum, weight) => sum + weight);
		const chances = weights.map((weight) => weight / total);
		return {chances, draw: ({random}) => ranked[drawPlace(chances, random)]};
	};
}

function drawPlace(chances: readonly number[], random: Random): number {
	let rest = random.fraction();
	for (let place = 0; place < chances.length; place++) {
		rest -= chances[place];
		if (rest < 0) {
			return place;
		}
	}

	// After rounding, the chances may add up to a little less than 1.
	return 0;
}
