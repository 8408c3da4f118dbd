// A scheme gives each member of a ranked population its chance to be drawn as a parent.
// The search draws by these very chances, so what the view shows of them is what happens.
import {isStray} from './board/gene.js';
import type {Individual} from './individual.js';
import type {Random} from './random.js';

type Scheme = {
	/** In proportion to the chances. `entrants` is the K of `tournament:K`. */
	readonly weigh: (ranked: readonly Individual[], entrants: number) => number[];
	readonly describe: (entrants: number) => string;
};

export const selections = {
	truncation: {weigh: truncation, describe: () => 'The fittest 7 in 16 breed, twins counting once.'},
	tournament: {weigh: tournament, describe: (entrants) => `The fittest of ${entrants} drawn at random breeds.`},
	roulette: {weigh: roulette, describe: () => 'Chances grow with fitness above the least fit.'},
	random: {weigh: (ranked) => ranked.map(() => 1), describe: () => 'All have the same chance, fit or not.'},
} satisfies Record<string, Scheme>;

export type Selection = keyof typeof selections | `tournament:${number}`;

export const usualEntrants = 3;
const parentShare = 7 / 16;

/** Twins count once, so the more alike the population is, the further down the ranks selection reaches. */
function truncation(ranked: readonly Individual[]): number[] {
	const parents: Individual[] = [];
	return ranked.map((candidate) => {
		const hasRoom = parents.length < parentShare * ranked.length;
		if (hasRoom && !parents.some((parent) => areTwins(parent, candidate))) {
			parents.push(candidate);
			return 1;
		}

		return 0;
	});
}

/** A score wins if no entrant is fitter and not all are less fit. Those who have it share that chance. */
function tournament(ranked: readonly Individual[], entrants: number): number[] {
	const allFrom = (place: number): number => power(1 - place / ranked.length, entrants);
	const weights: number[] = [];
	for (let first = 0, end = 1; first < ranked.length; end++) {
		if (ranked.at(end)?.score !== ranked[first].score) {
			const share = (allFrom(first) - allFrom(end)) / (end - first);
			for (; first < end; first++) {
				weights.push(share);
			}
		}
	}

	return weights;
}

/** Fitness may be negative, so the wheel measures it from one point below the least fit. */
function roulette(ranked: readonly Individual[]): number[] {
	const floor = ranked.at(-1)!.score - 1;
	return ranked.map(({score}) => score - floor);
}

function schemeOf(selection: Selection): {scheme: Scheme; entrants: number} {
	const [name, entrants = usualEntrants] = selection.split(':');
	return {scheme: selections[name as keyof typeof selections], entrants: Number(entrants)};
}

export function describeSelection(selection: Selection): string {
	const {scheme, entrants} = schemeOf(selection);
	return scheme.describe(entrants);
}

/** Gives the function from a ranked population to its chances, which add up to 1. */
export function selectorFor(selection: Selection): (ranked: readonly Individual[]) => number[] {
	const {scheme, entrants} = schemeOf(selection);
	return (ranked) => {
		const weights = scheme.weigh(ranked, entrants);
		const total = weights.reduce((sum, weight) => sum + weight);
		return weights.map((weight) => weight / total);
	};
}

export function drawParent(ranked: readonly Individual[], chances: readonly number[], random: Random): Individual {
	let rest = random.fraction();
	for (let place = 0; place < ranked.length; place++) {
		rest -= chances[place];
		if (rest < 0) {
			return ranked[place];
		}
	}

	// Rounding may leave a sliver.
	return ranked[0];
}

/** The same crossword in the same place, wherever the strays lie. */
function areTwins(a: Individual, b: Individual): boolean {
	return (
		a.fitness === b.fitness &&
		a.genome.every((gene, word) => gene === b.genome[word] || (isStray(gene) && isStray(b.genome[word])))
	);
}

/** By multiplying, since `**` may round otherwise on another machine, and a seed must give the same run. */
function power(base: number, exponent: number): number {
	let product = 1;
	for (let factors = 0; factors < exponent; factors++) {
		product *= base;
	}

	return product;
}
