// Sorts a program's wrong replies into kinds of mistake, each with its smallest layout.
import {outlineOf, type Layout} from '../crossword/layout.js';
import {faultOf, type Topic} from './faults.js';
import {lineOf} from './line.js';
import {mirrored, side} from './shapes/bars.js';
import {anyCrossword, traitsOf} from './traits.js';
import {vocabulary} from './vocabulary.js';
import type {Probe} from './index.js';

export type Mistake = {
	readonly topic: Topic;
	readonly example: Probe;
	/** The program is right on the example once this is reversed. */
	readonly condition?: 'order' | 'direction';
	/** The trait fits the refusals only loosely, so something else may be the cause. */
	readonly isGuess?: boolean;
};

type Group = {readonly topic: Topic; readonly probes: readonly Probe[]; readonly isGuess?: boolean};

/** Worst first: what the program accepts comes before what it refuses. */
export function mistakesIn(probes: readonly Probe[], wrong: ReadonlySet<Probe>): Mistake[] {
	const wrongLines = new Set([...wrong].map(({line}) => line));
	const valid = probes.filter(({verdict}) => verdict.valid);
	const accepted = [...wrong].filter(({verdict}) => !verdict.valid);
	return [...byFault(accepted), ...byTrait(valid, wrong)].map(({topic, probes, isGuess}) => {
		const sizes = probes.map((probe) => sizeOf(probe));
		const example = probes[sizes.indexOf(Math.min(...sizes))];
		const twins = {order: example.layout.toReversed(), direction: mirrored(example.layout)};
		const condition = (['order', 'direction'] as const).find((name) => !wrongLines.has(lineOf(twins[name])));
		return {topic, example, condition, isGuess};
	});
}

function isNearEdge(layout: Layout): boolean {
	const {top, left, height, width} = outlineOf(layout);
	return Math.min(top, left, side - top - height, side - left - width) <= 1;
}

/** Fewest words first, and then fewest letters. What could distract from the point costs a few letters more. */
function sizeOf({layout, verdict}: Probe): number {
	const costOf = (word: string): number => (word.length === 2 ? 3.5 : word.length) + (vocabulary.has(word) ? 0 : 2);
	const letters = layout.reduce((sum, {word}) => sum + costOf(word), 0);
	const distractions = 10 * verdict.violations.length + (isNearEdge(layout) ? 4 : 0) + outlineOf(layout).height / 2;
	return 1000 * layout.length + letters + distractions;
}

/** The commonest fault first. */
function byFault(accepted: readonly Probe[]): Group[] {
	const faults = accepted.map((probe) => faultOf(probe));
	return [...new Set(faults)]
		.map((topic) => ({topic, probes: accepted.filter((_, index) => faults[index] === topic)}))
		.sort((a, b) => b.probes.length - a.probes.length);
}

/** A weaker link between a trait and the refusals is more likely a side effect of some other mistake. */
const leastCorrelation = 0.4;
/** Below this, the user is told that the name is a guess. */
const sureCorrelation = 0.6;

/**
A crossword has many traits, and a program does not say which it minds. So this takes the trait that best tells the
refused crosswords from the others, sets aside all that have it, and looks again.
*/
function byTrait(valid: readonly Probe[], wrong: ReadonlySet<Probe>): Group[] {
	if (!valid.some((probe) => wrong.has(probe))) {
		return [];
	}

	const traits = new Map(valid.map((probe) => [probe, traitsOf(probe.layout)]));
	const candidates = [...new Set([...traits.values()].flat())];
	const has = (probe: Probe, trait: Topic): boolean => traits.get(probe)!.includes(trait);
	const groups: Group[] = [];
	let rest = valid;
	for (;;) {
		const cases = rest;
		const scores = candidates.map((trait) =>
			correlation(
				cases,
				(probe) => has(probe, trait),
				(probe) => wrong.has(probe),
			),
		);
		const best = Math.max(...scores);
		if (best < leastCorrelation) {
			break;
		}

		const topic = candidates[scores.indexOf(best)];
		const refused = rest.filter((probe) => has(probe, topic) && wrong.has(probe));
		groups.push({topic, probes: refused, isGuess: best < sureCorrelation});
		rest = rest.filter((probe) => !has(probe, topic));
	}

	// An example with a second refused trait might be refused for that one.
	const clear = groups.map(({topic, probes, isGuess}) => {
		const pure = probes.filter((probe) => groups.every((other) => other.topic === topic || !has(probe, other.topic)));
		return {topic, probes: pure.length > 0 ? pure : probes, isGuess};
	});
	const unexplained = rest.filter((probe) => wrong.has(probe));
	return unexplained.length > 0 ? [...clear, {topic: anyCrossword, probes: unexplained}] : clear;
}

/** The phi coefficient: 1 if the two tests always agree, and 0 if one says nothing of the other. */
function correlation<Item>(
	items: readonly Item[],
	first: (item: Item) => boolean,
	second: (item: Item) => boolean,
): number {
	const share = (test: (item: Item) => boolean): number => items.filter((item) => test(item)).length / items.length;
	const [a, b] = [share(first), share(second)];
	const spread = Math.sqrt(a * (1 - a) * b * (1 - b));
	return spread > 0 ? (share((item) => first(item) && second(item)) - a * b) / spread : 0;
}
