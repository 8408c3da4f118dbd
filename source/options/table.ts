// Every flag, in groups by what it is for.
import type {Flag, OptionsOf} from './option.js';
import {algorithmFlags} from './groups/algorithm.js';
import {comparisonFlags} from './groups/comparison.js';
import {outputFlags} from './groups/output.js';
import {readingFlags} from './groups/reading.js';
import {ruleFlags} from './groups/rules.js';
import {searchFlags} from './groups/search.js';
import {sheetFlags} from './groups/sheet.js';
import {viewFlags} from './groups/view.js';

export const flags = {
	...searchFlags,
	...algorithmFlags,
	...comparisonFlags,
	...ruleFlags,
	...readingFlags,
	...outputFlags,
	...sheetFlags,
	...viewFlags,
};

/** By their headings in the help. */
export const flagGroups: ReadonlyArray<readonly [string, Record<string, Flag>]> = [
	['The search', searchFlags],
	['The algorithm', algorithmFlags],
	['Comparing', comparisonFlags],
	['The rules', ruleFlags],
	['Reading the list', readingFlags],
	['Output', outputFlags],
	['The puzzle sheet', sheetFlags],
	['The live view', viewFlags],
];

export type FlagName = keyof typeof flags;
export type Options = OptionsOf<typeof flags>;
