// `--vary FLAG=A,B,…`, made into the options of each value.
import {closestMatch} from 'leven';
import {Failure} from '../errors/failure.js';
import {listed, quoted} from '../text/phrases.js';
import type {Setting} from './option.js';
import type {Options} from './options.js';
import {idleNotices, refuseConflicts} from './relations.js';
import {settings} from './settings.js';

export type Variation = {
	readonly flag: string;
	readonly values: readonly string[];
	readonly options: readonly Options[];
};

/** As many as a plot can tell apart. */
const mostValues = 6;

export function readVariation(common: Options): Variation {
	const [, typedFlag, typedValues] = /^(?:--)?([^=]+)=(.*)$/s.exec(common.vary ?? '') ?? [];
	if (typedFlag === undefined) {
		throw new Failure('compare needs --vary FLAG=A,B,…, such as --vary crossover-rate=0,0.9');
	}

	const setting = variableNamed(typedFlag);
	if (setting.isSet(common)) {
		throw new Failure(`--${setting.name} is varied, so it cannot also be set`);
	}

	// PowerShell turns the commas into spaces.
	const values = typedValues.trim().split(typedValues.includes(',') ? /\s*,\s*/ : /\s+/);
	if (values.length < 2 || values.length > mostValues) {
		throw new Failure(`--vary takes 2 to ${mostValues} values with commas between them, not ${quoted(typedValues)}`);
	}

	return {flag: setting.name, values, options: values.map((value) => refuseConflicts(setting.set(common, value)))};
}

/** An option that matters under even one of the values has an effect on the comparison. */
export function idleUnderEveryValue({options}: Variation): string[] {
	const [first, ...others] = options.map((value) => idleNotices(value));
	return first.filter((notice) => others.every((notices) => notices.includes(notice)));
}

function variableNamed(typed: string): Setting {
	const variables = settings.filter(({canVary}) => canVary);
	const setting = variables.find(({name}) => name === typed);
	if (setting) {
		return setting;
	}

	const names = variables.map(({name}) => name);
	const meant = closestMatch(typed, names, {maxDistance: 3});
	const advice = meant ? `did you mean ${meant}?` : `it takes ${listed(names, 'or')}`;
	throw new Failure(`--vary cannot vary ${quoted(typed)}; ${advice}`);
}
