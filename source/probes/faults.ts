// What can be wrong with a layout that a program accepts.
import {outlineOf} from '../crossword/layout.js';
import type {ViolationKind} from '../crossword/violation.js';
import {pairsIn, type Meeting, type Pair} from './shapes/meeting.js';
import type {Probe} from './index.js';

export type Topic = {
	/** Follows "Accepts" or "Refuses". */
	readonly name: string;
	/** What the rules say. */
	readonly rule: string;
};

type Fault = Topic & {readonly isIn: (probe: Probe) => boolean};

const breaks = (wanted: ViolationKind) => (probe: Probe) => probe.verdict.violations.some(({kind}) => kind === wanted);

const meets = (wanted: Meeting) => (probe: Probe) =>
	breaks('touching')(probe) && pairsIn(probe.layout).some(({meeting}) => meeting === wanted);

function isNested({a, b, meeting}: Pair): boolean {
	const {width, height} = outlineOf([a, b]);
	return meeting === 'overlap' && width * height === a.word.length;
}

/** A layout with several faults counts under the first. */
const faults: readonly Fault[] = [
	{
		name: 'two letters in one cell',
		rule: 'Words that cross must have the same letter there (*). No reward makes up for that.',
		isIn: breaks('clash'),
	},
	{
		name: 'a word inside another',
		rule: 'Two words in the same direction may share no cell, even if their letters agree (rule 6).',
		isIn: (probe) => breaks('overlap')(probe) && pairsIn(probe.layout).some((pair) => isNested(pair)),
	},
	{
		name: 'words that overlap',
		rule: 'Two words in the same direction may share no cell, not even one (rule 6).',
		isIn: breaks('overlap'),
	},
	{
		name: 'a full 2×2 block',
		rule: 'No 2×2 block may be full, even if all its letters belong to words (rule 7).',
		isIn: ({verdict}) => verdict.violations.some(({isBlock}) => isBlock),
	},
	{
		name: 'words end to end',
		rule: 'The cells before and after a word must be empty (rule 7).',
		isIn: meets('end to end'),
	},
	{
		name: 'an end that touches a side',
		rule: 'The cells before and after a word must be empty, whichever way the other word runs (rule 7).',
		isIn: meets('end to side'),
	},
	{
		name: 'words side by side',
		rule: 'Parallel words may touch at one letter only, and a third word must cross both there (rule 7).',
		isIn: breaks('touching'),
	},
	{
		name: 'a word that is not crossed',
		rule: 'Every word must be crossed by a word in the other direction (rule 5).',
		isIn: breaks('uncrossed'),
	},
	{
		name: 'separate islands',
		rule: 'Crossings must join all the words into one island, not only each word to some other (rule 8).',
		isIn: breaks('disconnected'),
	},
];

/** For a probe that is not valid. */
export const faultOf = (probe: Probe): Topic => faults.find(({isIn}) => isIn(probe))!;
