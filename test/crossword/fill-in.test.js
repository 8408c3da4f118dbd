import test from 'ava';
import fc from 'fast-check';
import {starterCells} from '../../source/crossword/fill-in.js';
import {cellKey, cellsOf} from '../../source/crossword/layout.js';
import {example, growCrossword, lay, seeded, wordFrom} from '../helpers/layouts.js';

const orders = (items) =>
	items.length < 2
		? [items]
		: items.flatMap((item, place) => orders(items.toSpliced(place, 1)).map((rest) => [item, ...rest]));

/** Every way to put the words into the slots, by brute force, each as its letters by cell. */
function fillingsOf(layout) {
	const fillings = orders(layout.map(({word}) => word)).flatMap((words) => {
		const letters = layout.flatMap((placed, slot) =>
			cellsOf(placed).map((cell, offset) => [cellKey(cell), words[slot][offset]]),
		);
		const grid = new Map(letters);
		return words.every((word, slot) => word.length === layout[slot].word.length) &&
			letters.every(([cell, letter]) => grid.get(cell) === letter)
			? [grid]
			: [];
	});
	return [...new Map(fillings.map((grid) => [String([...grid]), grid])).values()];
}

const subsets = (items, size) =>
	size === 0
		? [[]]
		: items.flatMap((item, place) => subsets(items.slice(place + 1), size - 1).map((rest) => [item, ...rest]));

test('cart and cast hanging from cocoa need one letter, and the example none', (t) => {
	const cells = starterCells(lay('cocoa 0 0 0', 'cart 0 0 1', 'cast 0 2 1'));
	t.true(['2,0', '2,2'].includes(cells.join(' ')));
	t.deepEqual(starterCells(example.slice(1, 5)), []);
});

test('the starter letters leave one solution, and no fewer would', (t) => {
	let needed = 0;
	fc.assert(
		fc.property(
			fc.array(
				fc.tuple(fc.constantFrom('a', 'ab', 'aa', 'ba'), wordFrom('xya', 2)).map((parts) => parts.join('')),
				{minLength: 6, maxLength: 6},
			),
			fc.nat(),
			(words, seed) => {
				const {layout} = growCrossword(words, seed);
				const [solution, ...rivals] = fillingsOf(layout);
				const settles = (cells) =>
					rivals.every((rival) => cells.some((cell) => rival.get(cell) !== solution.get(cell)));
				const cells = starterCells(layout);
				t.true(settles(cells));
				t.false(cells.length > 0 && subsets([...solution.keys()], cells.length - 1).some((fewer) => settles(fewer)));
				needed += cells.length > 1 ? 1 : 0;
			},
		),
		seeded(60),
	);
	t.true(needed > 3);
});
