// `--vary FLAG=A,B,…`, made into the options of each value.
import {closestMatch} from 'leven';
import {spelled} from '../text/flags.js';
import {listed, quoted} from '../text/phrases.js';
import {Failure} from '../errors/failure.js';
import {algorithmFlags} from './groups/algorithm.js';
import {readOptions} from './read.js';
import type {FlagName, Options} from './table.js';

export type Variation = {
	readonly flag: string;
	readonly values: readonly string[];
	readonly options: readonly Options[];
};

const variable = [...Object.keys(algorithmFlags), 'polish', 'size', 'pick'] as FlagName[];

/** As many as a plot can tell apart. */
const mostValues = 6;

const bare = (name: FlagName): string => spelled(name).slice(2);

export function readVariation(common: Options): Variation {
	const [, typedFlag, typedValues] = /^(?:--)?([^=]+)=(.*)$/s.exec(common.vary ?? '') ?? [];
	if (typedFlag === undefined) {
		throw new Failure('compare needs --vary FLAG=A,B,…, such as --vary crossover-rate=0,0.9');
	}

	const name = flagNamed(typedFlag);
	if (common[name] !== undefined) {
		throw new Failure(`${spelled(name)} is varied, so it cannot also be set`);
	}

	// PowerShell turns the commas into spaces.
	const values = typedValues.trim().split(/\s*,\s*|\s+/);
	if (values.length < 2 || values.length > mostValues) {
		throw new Failure(`--vary takes 2 to ${mostValues} values parted by commas, not ${quoted(typedValues)}`);
	}

	return {flag: bare(name), values, options: values.map((value) => readOptions('compare', {[name]: value}, common))};
}

function flagNamed(typed: string): FlagName {
	const name = variable.find((name) => bare(name) === typed);
	if (name) {
		return name;
	}

	const names = variable.map((name) => bare(name));
	const meant = closestMatch(typed, names, {maxDistance: 3});
	throw new Failure(
		`--vary cannot vary ${quoted(typed)}; ${meant ? `did you mean ${meant}?` : `it takes ${listed(names, 'or')}`}`,
	);
}
