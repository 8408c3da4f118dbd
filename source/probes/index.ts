// The layouts that `check-fitness` asks a program about, each with the rule checker's verdict.
import {check, type Verdict} from '../crossword/check.js';
import type {Layout} from '../crossword/layout.js';
import {Random} from '../evolution/random.js';
import {courseExample, examples} from './examples.js';
import {withAccidentListed, withClash, withFewLetters, withLookalike, withWords} from './letters.js';
import {lineOf} from './line.js';
import {isInGrid, mirrored, type Shape} from './shapes/bars.js';
import {crosswords, knots} from './shapes/grown.js';
import {pairsIn} from './shapes/meeting.js';
import {farPairs, longPairs, nestedPairs, otherPairs, shortPairs, staggeredPairs} from './shapes/pairs.js';
import {blocks, chains, exceptions, rings} from './shapes/patterns.js';

export type Probe = {readonly layout: Layout; readonly line: string; readonly verdict: Verdict};

const families = [
	shortPairs,
	otherPairs,
	longPairs,
	nestedPairs,
	staggeredPairs,
	farPairs,
	blocks,
	exceptions,
	chains,
	rings,
	knots,
	crosswords,
];

/** What the course promises of every list, and `check-fitness` of every layout. A right program may rely on it. */
function isFair(layout: Layout): boolean {
	const areDistinct = new Set(layout.map(({word}) => word)).size === layout.length;
	return areDistinct && layout.length >= 2 && layout.length <= 20 && layout.every((placed) => isInGrid(placed));
}

/** Each shape gets words. Some also get letters that set a trap. */
function layoutsOf(shape: Shape, random: Random): Layout[] {
	const layout = withWords(shape, random);
	// Two words are the clearest way to show a clash, and many words are the best way to hide one.
	const showsClash = shape.length === 2 || shape.length > 8;
	const hasNeighbours = pairsIn(shape).some(({meeting}) => meeting === 'side by side');
	const traps = [
		random.chance(showsClash ? 0.5 : 0.06) && withClash(layout, random),
		random.chance(0.08) && withFewLetters(shape, random),
		random.chance(0.04) && withLookalike(layout, random),
		random.chance(hasNeighbours ? 0.4 : 0.06) && withAccidentListed(layout, random),
	];
	return [layout, ...traps.filter((trap) => typeof trap === 'object')];
}

/** In a long list, chance would rarely put the words at fault where a loop that stops early misses them. */
function inSomeOrder(layout: Layout, random: Random): Layout {
	const shuffled = random.shuffled(layout);
	const atFault = shuffled.length > 6 && random.chance(0.6) ? check(shuffled).violations.at(0)?.words : undefined;
	if (!atFault) {
		return shuffled;
	}

	const [first, ...others] = atFault.map((index) => shuffled[index]);
	const rest = shuffled.filter((_, index) => !atFault.includes(index));
	return random.chance(0.5) ? [first, ...rest, ...others] : [...rest, first, ...others];
}

/** Some mistakes show only down, or only in one order of the words. */
const twinsOf = (layout: Layout): Layout[] => [layout, mirrored(layout)].flatMap((twin) => [twin, twin.toReversed()]);

/** The same every time. */
export function makeProbes(): Probe[] {
	const random = new Random(1);
	const generated = families.flatMap((family) => family(random)).flatMap((shape) => layoutsOf(shape, random));
	const layouts = [...examples, courseExample, ...generated.map((layout) => inSomeOrder(layout, random))];
	const twins = layouts.filter((layout) => isFair(layout)).flatMap((layout) => twinsOf(layout));
	const byLine = new Map(twins.map((layout) => [lineOf(layout), layout]));
	return [...byLine].map(([line, layout]) => ({layout, line, verdict: check(layout)}));
}
