// What a valid crossword may have, and a program may wrongly refuse.
import {across, cellKey, endOf, outlineOf, type Layout, type PlacedWord} from '../crossword/layout.js';
import type {Topic} from './faults.js';
import {lastLine, side} from './shapes/bars.js';
import {areInContact, meetingOf, pairsIn, type Meeting, type Pair} from './shapes/meeting.js';

type Facts = {readonly layout: Layout; readonly words: readonly string[]; readonly pairs: readonly Pair[]};
type Trait = Topic & {readonly isIn: (facts: Facts) => boolean};

const meets = (wanted: Meeting) => (facts: Facts) => facts.pairs.some(({meeting}) => meeting === wanted);

const crossingsIn = ({pairs}: Facts): Pair[] => pairs.filter(({meeting}) => meeting === 'crossing');

/** Which letter of the first word the second crosses. */
const offsetOf = ({a, b}: Pair): number => (a.direction === across ? b.column - a.column : b.row - a.row);

const fromEnd = (pair: Pair): number => pair.a.word.length - 1 - offsetOf(pair);

const crosses = (test: (pair: Pair) => boolean) => (facts: Facts) => crossingsIn(facts).some((pair) => test(pair));

function reachesEnd({layout}: Facts): boolean {
	const {top, left, height, width} = outlineOf(layout);
	return top + height === side || left + width === side;
}

/** Whether two words would be neighbours if the grid were bent into a ring. */
function meetsRoundEdge({layout}: Facts): boolean {
	const beyond = [
		...layout.filter(({row}) => row === 0).map((placed) => ({...placed, row: side})),
		...layout.filter(({column}) => column === 0).map((placed) => ({...placed, column: side})),
	];
	const isNeighbour = (a: PlacedWord, b: PlacedWord): boolean => areInContact(a, b) || meetingOf(a, b) === 'diagonal';
	return layout.some((a) => beyond.some((b) => a.word !== b.word && isNeighbour(a, b)));
}

/** Whether one pass over the list, which takes each word that crosses one already taken, would leave a word out. */
function needsSecondPass(facts: Facts): boolean {
	const placeOf = (placed: PlacedWord): number => facts.layout.indexOf(placed);
	const joined = crossingsIn(facts).filter(({a, b}) => placeOf(b) < placeOf(a));
	return facts.layout.slice(1).some((placed) => !joined.some(({a}) => a === placed));
}

const anyLetter = 'Words may cross at any of their letters.';

const traits: readonly Trait[] = [
	{
		name: 'rule 7’s exception',
		rule: 'Parallel words may touch, last letter beside first, if a third word crosses both there.',
		isIn: meets('side by side'),
	},
	{
		name: 'diagonal neighbours',
		rule: 'Letters that meet only at a corner do not touch.',
		isIn: meets('diagonal'),
	},
	{
		name: 'a gap of one cell in a line',
		rule: 'One empty cell between the ends of two words is enough.',
		isIn: meets('gap in line'),
	},
	{
		name: 'a gap of one cell beside a word',
		rule: 'One empty cell between two words is enough.',
		isIn: meets('gap beside'),
	},
	{
		name: 'words that only come near each other',
		rule: 'Words touch only if their letters lie in cells that share a side.',
		isIn: meets('near'),
	},
	{
		name: 'a word at the bottom or right edge',
		rule: `A word may use row ${lastLine} and column ${lastLine} (rule 4).`,
		isIn: reachesEnd,
	},
	{
		name: 'a word at the top or left edge',
		rule: 'A word may use row 0 and column 0 (rule 4).',
		isIn: ({layout}) => layout.some(({row, column}) => row === 0 || column === 0),
	},
	{
		name: 'words at opposite edges',
		rule: `The grid does not wrap round: 0 and ${lastLine} are not neighbours. In Python, index -1 is the last cell.`,
		isIn: meetsRoundEdge,
	},
	{
		name: 'a word that is spelt inside another',
		rule: 'A list may have both "rain" and "train". Only their places can overlap.',
		isIn: ({words}) => words.some((word) => words.some((other) => other !== word && other.includes(word))),
	},
	{
		name: 'two words that start in one cell',
		rule: 'A word across and a word down may share their first letter.',
		isIn: crosses(({a, b}) => cellKey(a) === cellKey(b)),
	},
	{
		name: 'two words that end in one cell',
		rule: 'A word across and a word down may share their last letter.',
		isIn: crosses(({a, b}) => cellKey(endOf(a)) === cellKey(endOf(b))),
	},
	{name: 'a crossing at a first letter', rule: anyLetter, isIn: crosses((pair) => offsetOf(pair) === 0)},
	{name: 'a crossing at a last letter', rule: anyLetter, isIn: crosses((pair) => fromEnd(pair) === 0)},
	{
		name: 'a crossing next to a word’s end',
		rule: anyLetter,
		isIn: crosses((pair) => offsetOf(pair) === 1 || fromEnd(pair) === 1),
	},
	{
		name: 'a crossing at a repeated letter',
		rule: 'A word may have a letter twice, and be crossed at either.',
		isIn: crosses((pair) => pair.a.word.split(pair.a.word[offsetOf(pair)]).length > 2),
	},
	{
		name: 'a ring of words',
		rule: 'Crossings may form a ring, so there may be as many crossings as words, or more.',
		isIn: (facts) => crossingsIn(facts).length / 2 >= facts.words.length,
	},
	{
		name: 'a word that crosses only later words of the list',
		rule: 'The order of the words does not matter. One pass over the list may not find the whole island.',
		isIn: needsSecondPass,
	},
	{
		name: 'a word of two letters',
		rule: 'A word has 2 to 20 letters (rule 2).',
		isIn: ({words}) => words.some(({length}) => length === 2),
	},
	{
		name: 'a word of twenty letters',
		rule: 'A word has 2 to 20 letters (rule 2), so it may fill a whole row or column.',
		isIn: ({words}) => words.some(({length}) => length === side),
	},
];

export function traitsOf(layout: Layout): Topic[] {
	const facts = {layout, words: layout.map(({word}) => word), pairs: pairsIn(layout)};
	return traits.filter(({isIn}) => isIn(facts));
}

/** For refusals that no trait explains. */
export const anyCrossword: Topic = {
	name: 'a valid crossword',
	rule: 'The words form one island, their letters agree, and they touch only where they cross.',
};
