// Shapes that chance would rarely make.
import {across, down, type PlacedWord} from '../../crossword/layout.js';
import type {Random} from '../../evolution/random.js';
import {aligned, anywhere, atEnd, atStart, bar, inMiddle, lastLine, range, side, type Shape} from './bars.js';

const acrossAt = (row: number, column: number, length: number): PlacedWord => bar({row, column}, across, length);
const downAt = (row: number, column: number, length: number): PlacedWord => bar({row, column}, down, length);

const inCorners = (shape: Shape): Shape[] =>
	[atStart, atEnd].flatMap((vertically) =>
		[atStart, atEnd].map((horizontally) => aligned(shape, vertically, horizontally)),
	);

const everywhere = (shape: Shape): Shape[] => [aligned(shape, inMiddle, inMiddle), ...inCorners(shape)];

/** Four words that fill a 2×2 block. On each side of it one word at most sticks out, so nothing else is wrong. */
export function blocks(random: Random): Shape[] {
	const block = (): Shape => {
		// On each side, the first word sticks out, or the second, or neither.
		const [left, right, top, bottom] = range(1, 4).map(() => random.below(3));
		return [0, 1].flatMap((line) => {
			const reach = (sticking: number): number => (sticking === line ? 2 : 0);
			return [
				acrossAt(line, -reach(left), reach(left) + 2 + reach(right)),
				downAt(-reach(top), line, reach(top) + 2 + reach(bottom)),
			];
		});
	};

	const square = [acrossAt(0, 0, 2), acrossAt(1, 0, 2), downAt(0, 0, 2), downAt(0, 1, 2)];
	const pinwheel = [acrossAt(0, -2, 4), acrossAt(1, 0, 4), downAt(0, 0, 4), downAt(-2, 1, 4)];
	const oblong = [acrossAt(0, 0, 3), acrossAt(1, 0, 3), ...range(0, 2).map((column) => downAt(0, column, 2))];
	return [
		...everywhere(square),
		...[pinwheel, oblong].map((shape) => aligned(shape, inMiddle, inMiddle)),
		...range(1, 24).map(() => anywhere(block(), random)),
	];
}

/** Rule 7's exception, with the third word ending at the two neighbours or going on past them. */
export function exceptions(): Shape[] {
	return [-2, 2].flatMap((shift) => {
		const neighbours = [acrossAt(0, 0, 3), acrossAt(1, shift, 3)];
		const column = Math.max(shift, 0);
		const thirds = [downAt(0, column, 3), downAt(-1, column, 3), downAt(-1, column, 4)];
		return [
			...inCorners([...neighbours, downAt(0, column, 2)]),
			...thirds.map((third) => aligned([...neighbours, third], inMiddle, inMiddle)),
		];
	});
}

/** Each word crosses only the next, so a search that stops early, or makes one pass, misses the far end. */
function staircase(count: number, length: number): Shape {
	return range(0, count - 1).map((index) => {
		const row = Math.floor(index / 2) * (length - 1);
		return index % 2 === 0 ? acrossAt(row, row, length) : downAt(row, row + length - 1, length);
	});
}

/** Whole, and with one word taken out of the middle. */
export function chains(random: Random): Shape[] {
	const whole = [staircase(5, 2), staircase(20, 2), staircase(5, 3), staircase(9, 3), staircase(18, 3)];
	return whole
		.flatMap((shape) => [shape, shape, shape.toSpliced(random.between(2, shape.length - 3), 1)])
		.map((shape) => anywhere(shape, random));
}

/** So many words each way, each crossing all those of the other way. */
function lattice(count: number, spacing: number): Shape {
	const length = (count - 1) * spacing + 1;
	return range(0, count - 1).flatMap((line) => [
		acrossAt(line * spacing, 0, length),
		downAt(0, line * spacing, length),
	]);
}

/** Rings have crossings to spare, which can hide a second island from a program that counts them. */
export function rings(): Shape[] {
	const frame = lattice(2, lastLine);
	const island = [acrossAt(side - 5, side - 5, 3), downAt(side - 5, side - 5, 3)];
	const lone = island.slice(0, 1);
	const small = [lattice(2, 2), lattice(2, 3), lattice(3, 2), lattice(5, 2)];
	return [
		...everywhere(small[0]),
		lattice(10, 2),
		...[...small, frame].flatMap((shape) => [shape, [...shape, ...island], [...shape, ...lone]]),
		...small.map((shape) => [...shape, ...aligned(shape, atEnd, atEnd)]),
		[...small[2], ...island, ...aligned(island, atEnd, atStart)],
	];
}
