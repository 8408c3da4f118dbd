// Every option, in groups by what it is for.
import {algorithmOptions} from './groups/algorithm.js';
import {comparisonOptions} from './groups/comparison.js';
import {operatorOptions} from './groups/operators.js';
import {outputOptions} from './groups/output.js';
import {programOptions} from './groups/programs.js';
import {readingOptions} from './groups/reading.js';
import {ruleOptions} from './groups/rules.js';
import {searchOptions} from './groups/search.js';
import {sheetOptions} from './groups/sheet.js';
import {viewOptions} from './groups/view.js';
import type {Declarations, Option} from './option.js';
import type {OptionName} from './options.js';

const table: Declarations<OptionName> = {
	...searchOptions,
	...algorithmOptions,
	...operatorOptions,
	...comparisonOptions,
	...ruleOptions,
	...readingOptions,
	...outputOptions,
	...sheetOptions,
	...viewOptions,
	...programOptions,
};

export const namesIn = (group: Partial<Declarations<OptionName>>): OptionName[] => Object.keys(group) as OptionName[];

export const optionNames = namesIn(table);
export const isOptionName = (name: string): name is OptionName => Object.hasOwn(table, name);

/** For code that treats all options alike, and so does not need the type of the value. */
export const optionNamed = (name: OptionName): Option => table[name] as Option;

/** By their headings in the help. */
export const optionGroups: ReadonlyArray<readonly [string, readonly OptionName[]]> = [
	['The search', namesIn(searchOptions)],
	['The algorithm', namesIn(algorithmOptions)],
	['The operators', namesIn(operatorOptions)],
	['Comparing', namesIn(comparisonOptions)],
	['The rules', namesIn(ruleOptions)],
	['Reading the list', namesIn(readingOptions)],
	['Output', namesIn(outputOptions)],
	['The puzzle sheet', namesIn(sheetOptions)],
	['The live view', namesIn(viewOptions)],
	['The program', namesIn(programOptions)],
];
