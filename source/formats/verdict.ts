// The checker's verdict, in words and as JSON.
import type {Verdict} from '../crossword/check.js';
import {cellKey, type Layout, type PlacedWord} from '../crossword/layout.js';
import {
	countByKind, rules, type Violation, type ViolationKind,
} from '../crossword/violation.js';
import {counted, printable} from './text.js';
import type {Entry} from './word-list/index.js';

const complaints: Record<ViolationKind, (several: boolean) => string> = {
	outside: () => 'leaves the grid',
	clash: () => 'need different letters',
	uncrossed: () => 'is not crossed by any word',
	overlap: () => 'share cells in one direction',
	touching: () => 'touch without crossing',
	disconnected: several => `${several ? 'are' : 'is'} not joined to the rest`,
};

export function ruleLabel(kind: ViolationKind): string {
	const {name, number} = rules[kind];
	return number ? `${name} (${number})` : name;
}

/** `rule 7, touching: "zoo", "fate" touch without crossing, at 1,2 1,3` */
export function describeViolation({kind, words, cells}: Violation, layout: Layout): string {
	const {name, number} = rules[kind];
	const names = words.map(index => `"${layout[index].word}"`).join(', ');
	// A fault of whole words is found by where they start.
	const places = kind === 'uncrossed' || kind === 'disconnected' ? words.map(index => layout[index]) : cells;
	return `${number ? `rule ${number}, ` : ''}${name}: ${names} ${complaints[kind](words.length > 1)}, at ${places.map(cell => cellKey(cell)).join(' ')}`;
}

export const summarise = ({valid, violations, crossings, area}: Verdict): string => valid
	? `valid, ${counted(crossings, 'crossing')}, area ${area}`
	: `not valid, ${counted(violations.length, 'violation')}`;

export type VerdictFields = {
	crossings: number;
	area: number;
	violations: Record<ViolationKind, number>;
	words: Array<PlacedWord & {clue?: string}>;
};

export function verdictFields({crossings, area, violations}: Verdict, layout: Layout, entries: ReadonlyArray<Pick<Entry, 'clue'>>): VerdictFields {
	return {
		crossings,
		area,
		violations: countByKind(violations),
		words: layout.map(({word, row, column, direction}, index) => ({
			word, row, column, direction, ...entries[index].clue !== undefined && {clue: entries[index].clue},
		})),
	};
}

export const jsonLine = (fields: Record<string, unknown>): string => `${printable(JSON.stringify(fields))}\n`;
