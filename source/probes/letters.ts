// Gives a shape its letters, and changes a layout in ways that only letters can.
import {cellKey, cellsOf, directions, step, turned, type Layout, type PlacedWord} from '../crossword/layout.js';
import {squaresOf} from '../crossword/squares.js';
import type {Random} from '../evolution/random.js';
import {firstDrawn, range, side, type Shape} from './shapes/bars.js';
import {crossingsWith, fitsInto} from './shapes/meeting.js';
import {vocabulary} from './vocabulary.js';

const alphabet = [...'abcdefghijklmnopqrstuvwxyz'];
const vowels = [...'aeiou'];
const consonants = alphabet.filter((letter) => !vowels.includes(letter));
const realWordsByLength = range(0, side).map((length) => [...vocabulary].filter((word) => word.length === length));

/** Makes a word from the letters that other words have put in its cells. */
type Speller = (given: ReadonlyArray<string | undefined>, taken: ReadonlySet<string>) => string;

function spelled(shape: Shape, spell: Speller): Layout {
	const letters = new Map<string, string>();
	const taken = new Set<string>();
	return shape.map((placed) => {
		const keys = cellsOf(placed).map((cell) => cellKey(cell));
		const given = keys.map((key) => letters.get(key));
		const word = spell(given, taken);
		for (const [offset, key] of keys.entries()) {
			letters.set(key, word[offset]);
		}

		taken.add(word);
		return {...placed, word};
	});
}

/** With real words where some fit, and else with made-up ones. */
export const withWords = (shape: Shape, random: Random): Layout =>
	spelled(shape, (given, taken) => {
		const fits = (word: string): boolean => given.every((letter, offset) => (letter ?? word[offset]) === word[offset]);
		const real = (realWordsByLength[given.length] ?? []).filter((word) => fits(word) && !taken.has(word));
		const madeUp = given.map((letter, offset) => letter ?? random.pick(offset % 2 === 0 ? consonants : vowels));
		return real.length > 0 ? random.pick(real) : madeUp.join('');
	});

/** With few different letters, so that letters repeat in a word, and words look alike. */
export function withFewLetters(shape: Shape, random: Random): Layout {
	const few = random.shuffled(alphabet).slice(0, 2 + Math.floor(shape.length / 5));
	return spelled(shape, (given) => given.map((letter) => letter ?? random.pick(few)).join(''));
}

/** With a wrong letter in one cell that two words share. */
export function withClash(layout: Layout, random: Random): Layout | undefined {
	const shared = [...squaresOf(layout).values()].filter(({occupants}) => occupants.length > 1);
	if (shared.length === 0) {
		return undefined;
	}

	const {cell, occupants} = random.pick(shared);
	const {index, letter} = random.pick(occupants);
	const {word, row, column} = layout[index];
	const offset = cell.row - row + cell.column - column;
	const respelled = alphabet
		.filter((other) => other !== letter)
		.map((other) => word.slice(0, offset) + other + word.slice(offset + 1));
	const real = respelled.filter((other) => vocabulary.has(other));
	return layout.with(index, {...layout[index], word: random.pick(real.length > 0 ? real : respelled)});
}

/** With this word too, crossing one other word and adding no fault. */
const withFurtherWord = (layout: Layout, word: string, random: Random): Layout | undefined =>
	firstDrawn(60, () => {
		const crossed = random.pick(layout);
		const offset = random.below(crossed.word.length);
		const ownOffset = word.indexOf(crossed.word[offset]);
		const direction = turned(crossed.direction);
		const added = {word, direction, ...step(step(crossed, crossed.direction, offset), direction, -ownOffset)};
		const isFine = ownOffset !== -1 && fitsInto(layout, added) && crossingsWith(layout, added) === 1;
		return isFine ? [...layout, added] : undefined;
	});

/** With a further word that is a part of another, or another read backwards. A search by text confuses the two. */
export function withLookalike(layout: Layout, random: Random): Layout | undefined {
	const {word} = random.pick(layout);
	const likes = [word.slice(1), word.slice(0, -1), word.slice(1, -1), [...word].reverse().join('')];
	return withFurtherWord(layout, random.pick(likes.filter(({length}) => length > 1)), random);
}

/** Letters that touch by mistake now spell a word of the list, which lies somewhere else. They still break rule 7. */
export function withAccidentListed(layout: Layout, random: Random): Layout | undefined {
	const isPlaced = (run: PlacedWord): boolean =>
		layout.some((placed) => placed.word === run.word && cellKey(placed) === cellKey(run));
	const accidents = runsIn(layout).filter((run) => !isPlaced(run));
	return accidents.length === 1 ? withFurtherWord(layout, accidents[0].word, random) : undefined;
}

/** Wherever two or more letters follow each other. */
function runsIn(layout: Layout): PlacedWord[] {
	const squares = squaresOf(layout);
	return [...squares.values()].flatMap(({cell}) =>
		directions.flatMap((direction) => {
			const letterAt = (offset: number): string =>
				squares.get(cellKey(step(cell, direction, offset)))?.occupants[0].letter ?? '';
			let word = '';
			while (!letterAt(-1) && letterAt(word.length)) {
				word += letterAt(word.length);
			}

			return word.length > 1 ? {...cell, direction, word} : [];
		}),
	);
}
