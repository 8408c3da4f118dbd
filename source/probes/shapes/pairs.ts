// Every way in which two words can meet or nearly meet.
import {across, directions, down} from '../../crossword/layout.js';
import type {Random} from '../../evolution/random.js';
import {
	aligned,
	anywhere,
	atEnd,
	atStart,
	bar,
	firstDrawn,
	inMiddle,
	isInGrid,
	range,
	side,
	type Alignment,
	type Shape,
} from './bars.js';
import {bothBranched, branched, joined} from './joining.js';
import {areInContact, crossingsWith, meetingOf} from './meeting.js';

const afterStart: Alignment = () => 1;
const beforeEnd: Alignment = (room) => room - 1;

/** The corners stand for the edges. A test that is off by one fails in the next row or column. */
const outerPlaces: ReadonlyArray<readonly [Alignment, Alignment]> = [
	[atStart, atStart],
	[atEnd, atEnd],
	[atStart, atEnd],
	[atEnd, atStart],
	[afterStart, afterStart],
	[beforeEnd, beforeEnd],
];

/** The first bar is across, and a parallel one is never above it: mirror images and other orders are made later. */
function nearPairs(firstLength: number, secondLength: number): Shape[] {
	const first = bar({row: 0, column: 0}, across, firstLength);
	const seconds = directions.flatMap((direction) =>
		range(direction === across ? 0 : -secondLength - 1, 2).flatMap((row) =>
			range(-secondLength - 1, firstLength + 1).map((column) => bar({row, column}, direction, secondLength)),
		),
	);
	return seconds
		.filter((second) => !['near', 'apart'].includes(meetingOf(first, second)))
		.map((second) => [first, second]);
}

/** Parallel bars may be joined straight, or by a way round. Rule 7's exception turns on that. */
function asOneIsland(pair: Shape, random: Random): Shape[] {
	const [first, second] = pair;
	if (meetingOf(first, second) === 'crossing') {
		return [pair];
	}

	const by = (links: number): Shape | undefined => joined(pair, links, random);
	const shapes = first.direction === second.direction ? [by(1), by(3) ?? by(5)] : [by(2) ?? by(4)];
	return shapes.filter((shape) => shape !== undefined);
}

/** A program may take a touch, a shared corner or an overlap for a crossing. */
function unjoined(pair: Shape, random: Random): Shape[] {
	const shapes = [pair, branched(pair, random.pick(pair), random), bothBranched(pair, random)];
	return shapes.filter((shape) => shape !== undefined);
}

/** Words of three letters have a first, a middle and a last one, and so show every case. */
export function shortPairs(random: Random): Shape[] {
	return nearPairs(3, 3).flatMap((pair) => {
		const central = aligned(pair, inMiddle, inMiddle);
		const [first, second] = pair;
		const isLegal = !areInContact(first, second);
		const places = isLegal ? random.shuffled(outerPlaces).slice(0, 2) : outerPlaces;
		const placed = [central, ...places.map((place) => aligned(pair, ...place))];
		return [...placed.flatMap((shape) => asOneIsland(shape, random)), ...unjoined(central, random)];
	});
}

const otherLengths = [
	[2, 2],
	[2, 4],
	[5, 2],
	[5, 3],
	[5, 5],
	[11, 7],
	[19, 2],
	[20, 3],
	[2, 20],
	[20, 20],
] as const;

/** Of each way to meet, one pair for each two lengths. */
export function otherPairs(random: Random): Shape[] {
	return otherLengths.flatMap(([firstLength, secondLength]) => {
		const placed = nearPairs(firstLength, secondLength).map((pair) => anywhere(pair, random));
		const fitting = random.shuffled(placed.filter((pair) => pair.every((placed) => isInGrid(placed))));
		const oneOfEach = new Map(fitting.map((pair) => [meetingOf(pair[0], pair[1]), pair]));
		return [...oneOfEach.values()].flatMap((pair) => asOneIsland(pair, random));
	});
}

/** Rule 7's exception without its third word. A path drawn by chance would often be that word. */
export function staggeredPairs(random: Random): Shape[] {
	const places = [...outerPlaces, ...outerPlaces.map(([vertically]) => [vertically, inMiddle] as const)];
	const pairs = [-3, 3].flatMap((column) => {
		const pair = [bar({row: 0, column: 0}, across, 4), bar({row: 1, column}, across, 4)];
		return places.map(([vertically, horizontally]) => aligned(pair, vertically, horizontally));
	});
	const goingRound = (pair: Shape): Shape | undefined => {
		const shape = joined(pair, 3, random) ?? joined(pair, 5, random);
		return shape?.every((link) => crossingsWith(pair, link) < 2) ? shape : undefined;
	};

	return pairs.map((pair) => firstDrawn(5, () => goingRound(pair))).filter((shape) => shape !== undefined);
}

/** The longest word, crossed at each of its letters. */
export const longPairs = (): Shape[] =>
	range(0, side - 1).map((column) => [bar({row: 6, column: 0}, across, side), bar({row: 5, column}, down, 3)]);

/** A short word at each place inside a longer one. */
export function nestedPairs(random: Random): Shape[] {
	const outer = bar({row: 5, column: 5}, across, 5);
	const pairs = range(5, 7).map((column) => [outer, bar({row: 5, column}, across, 3)]);
	return pairs.flatMap((pair) => [...asOneIsland(pair, random), ...unjoined(pair, random)]);
}

/** Words at opposite edges are neighbours to a program that reads index −1, or keeps the grid in one long array. */
export function farPairs(random: Random): Shape[] {
	const pairs = directions.flatMap((left) =>
		directions.flatMap((right) =>
			range(-2, 2).map((lower) => [
				bar({row: 8, column: 0}, left, 3),
				bar({row: 8 + lower, column: side - (right === across ? 3 : 1)}, right, 3),
			]),
		),
	);
	return pairs.flatMap((pair) => {
		const islands = bothBranched(pair, random);
		return [...asOneIsland(pair, random), ...(islands ? [islands] : [])];
	});
}
