// Shapes grown at random, for the mistakes that nobody has thought of.
import {check} from '../../crossword/check.js';
import {across, directions, type PlacedWord} from '../../crossword/layout.js';
import type {Random} from '../../evolution/random.js';
import {
	aligned,
	anywhere,
	bar,
	barThrough,
	firstDrawn,
	inMiddle,
	isInGrid,
	lastLine,
	range,
	type Shape,
} from './bars.js';
import {branched} from './joining.js';
import {areInContact, crossingsWith, fitsInto} from './meeting.js';

const tries = 60;
const mostWords = 20;

/** A few short words in a tight knot, valid or with one violation. */
export function knots(random: Random): Shape[] {
	const knot = (): Shape => {
		let shape = aligned([bar({row: 0, column: 0}, across, random.between(2, 5))], inMiddle, inMiddle);
		const allowed = random.pick([0, 1]);
		for (let left = random.between(3, 8); left > 0; left--) {
			const larger = [...shape, barThrough(random.pick(shape), random.between(2, 5), random)];
			shape = check(larger).violations.length <= allowed ? larger : shape;
		}

		return shape;
	};

	return range(1, 110).map(() => anywhere(knot(), random));
}

/** A crossword of everyday size. Of several places for the next word, it takes the one with the most crossings. */
function crossword(count: number, random: Random): Shape {
	const shape = [...anywhere([bar({row: 0, column: 0}, across, random.between(5, 12))], random)];
	for (let tried = 0; tried < tries && shape.length < count; tried++) {
		const drawn = range(1, 8).map(() => barThrough(random.pick(shape), random.between(3, 9), random));
		const fitting = drawn.filter((added) => fitsInto(shape, added));
		shape.push(...fitting.sort((a, b) => crossingsWith(shape, b) - crossingsWith(shape, a)).slice(0, 1));
	}

	return shape;
}

/** With a further word that crosses one and runs into another. */
const withContact = (shape: Shape, random: Random): Shape | undefined =>
	firstDrawn(tries, () => {
		const added = barThrough(random.pick(shape), random.between(2, 7), random);
		const contacts = shape.filter((placed) => areInContact(placed, added));
		return isInGrid(added) && contacts.length === 1 ? [...shape, added] : undefined;
	});

const loneBar = (shape: Shape, random: Random): PlacedWord | undefined =>
	firstDrawn(tries, () => {
		const start = {row: random.between(0, lastLine), column: random.between(0, lastLine)};
		const added = bar(start, random.pick(directions), random.between(2, 5));
		return fitsInto(shape, added) && crossingsWith(shape, added) === 0 ? added : undefined;
	});

/** Up to the course's twenty words, where a reward for crossings can outweigh one fault. */
export function crosswords(random: Random): Shape[] {
	return [4, 5, 5, 6, 7, 8, 10, 12, 15, 18, 18, 19, mostWords].flatMap((count) => {
		const shape = crossword(count, random);
		const lone = loneBar(shape, random);
		const strays = lone ? [[...shape, lone], branched([...shape, lone], lone, random)] : [];
		const spoilt = [...range(1, 4).map(() => withContact(shape, random)), ...strays];
		return [shape, ...spoilt].filter((made) => made !== undefined).filter(({length}) => length <= mostWords);
	});
}
