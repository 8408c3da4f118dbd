// The checker's verdict, in words and as JSON.
import type {Verdict} from '../crossword/check.js';
import {cellKey, type Layout, type PlacedWord} from '../crossword/layout.js';
import {countByKind, rules, type Violation, type ViolationKind} from '../crossword/violation.js';
import type {GridSize} from '../crossword/size.js';
import type {Answer} from '../run/answer.js';
import {mayLeaveOut, type Liberties} from '../run/task.js';
import {counted} from '../text/phrases.js';
import type {Entry} from '../lists/entries/index.js';

const complaints: Record<ViolationKind, (several: boolean) => string> = {
	outside: () => 'leaves the grid',
	clash: () => 'need different letters',
	uncrossed: () => 'is not crossed by any word',
	overlap: () => 'share cells in one direction',
	touching: () => 'touch without crossing',
	disconnected: (several) => `${several ? 'are' : 'is'} not joined to the rest`,
};

export function ruleLabel(kind: ViolationKind): string {
	const {name, number} = rules[kind];
	return number ? `rule ${number}, ${name}` : name;
}

const labelOf = ({kind, isBlock}: Violation): string =>
	isBlock ? `rule ${rules[kind].number}, full 2×2 block` : ruleLabel(kind);

/** `rule 7, touching: "zoo", "fate" touch without crossing, at 1,2 1,3` */
export function describeViolation(violation: Violation, layout: Layout): string {
	const {kind, words, cells, isBlock} = violation;
	const names = words.map((index) => `"${layout[index].word}"`).join(', ');
	// A fault of whole words is found by where they start.
	const places = kind === 'uncrossed' || kind === 'disconnected' ? words.map((index) => layout[index]) : cells;
	const where = places.map((cell) => cellKey(cell)).join(' ');
	const complaint = isBlock ? 'leave none of its cells empty' : complaints[kind](words.length > 1);
	return `${labelOf(violation)}: ${names} ${complaint}, at ${where}`;
}

export const summarise = ({valid, violations, crossings, area}: Verdict): string =>
	valid
		? `valid, ${counted(crossings, 'crossing')}, area ${area}`
		: `not valid, ${counted(violations.length, 'violation')}`;

/** `rule 7, touching; rule 8, disconnected` */
export const brokenRules = ({violations}: Verdict): string =>
	[...new Set(violations.map((violation) => labelOf(violation)))].join('; ');

export type VerdictFields = {
	crossings: number;
	area: number;
	violations: Record<ViolationKind, number>;
	words: Array<PlacedWord & {clue?: string}>;
	/** Only where words may be left out. */
	leftOut?: string[];
	/** Only where a size was asked for. */
	size?: GridSize;
};

/** An entry that is no word is named as it was typed. */
export function leftOutOf(places: readonly number[], entries: readonly Entry[]): string[] {
	const placed = new Set(places);
	return entries.filter((_, place) => !placed.has(place)).map(({word, spelling, fault}) => (fault ? spelling : word));
}

export function verdictFields(
	{layout, places, size, verdict}: Answer,
	entries: readonly Entry[],
	liberties: Liberties,
): VerdictFields {
	return {
		crossings: verdict.crossings,
		area: verdict.area,
		violations: countByKind(verdict.violations),
		words: layout.map(({word, row, column, direction}, index) => {
			const {clue} = entries[places[index]];
			return {
				word,
				row,
				column,
				direction,
				...(clue !== undefined && {clue}),
			};
		}),
		...(mayLeaveOut(liberties) && {leftOut: leftOutOf(places, entries)}),
		...(liberties.size && {size: {...size}}),
	};
}
