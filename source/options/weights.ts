// The weights of the penalty fitness: together as the value of --weights, and each alone as a setting.
import {defaultWeights, type Weights} from '../evolution/fitness/penalties.js';
import {numberSteps, type Setting} from './option.js';
import {keysOf, numberIn, settingFrom, valueFrom, type ValueType} from './values.js';

const weight = numberIn(0, 1000, 'a number from 0 to 1000');
const kinds = keysOf(defaultWeights);

function weightsFrom(pairs: ReadonlyArray<readonly unknown[]>): Partial<Weights> | undefined {
	const given = pairs.filter((pair) => pair.length !== 2 || pair[1] !== undefined);
	const weights = Object.fromEntries(given.map(([kind, value]) => [String(kind), valueFrom(weight, value)]));
	const known = kinds.filter((kind) => weights[kind] !== undefined);
	return known.length === given.length && given.every((pair) => pair.length === 2) ? weights : undefined;
}

export const weightsType: ValueType<Partial<Weights>> = {
	expects: `KIND=N,… with N from 0 to 1000 and each KIND once: ${kinds.join(', ')}`,
	// PowerShell turns the commas into spaces.
	fromText: (text) =>
		weightsFrom(
			text
				.trim()
				.split(/[\s,]+/)
				.map((pair) => pair.split('=')),
		),
	fromValue: (value) => (value instanceof Object ? weightsFrom(Object.entries(value)) : undefined),
	toText: (weights) =>
		Object.entries(weights)
			.map(([kind, value]) => `${kind}=${value}`)
			.join(','),
};

/** No word is ever outside the grid, so that weight is not offered. */
const meanings: Partial<Record<keyof Weights, string>> = {
	clash: 'The cost of each cell that would need two letters.',
	uncrossed: 'The cost of each word that no other word crosses.',
	overlap: 'The cost of two words that share cells in one direction.',
	touching: 'The cost of words that lie side by side or end to end.',
	disconnected: 'The cost of each island of words after the first.',
	crossings: 'The reward for each crossing whose letters agree.',
};

export const weightSettings: readonly Setting[] = keysOf(meanings).map((kind) => ({
	name: kind,
	canVary: true,
	row: {
		label: `${kind} ${kind === 'crossings' ? 'reward' : 'weight'}`,
		...numberSteps(0, 0.5, 1, 2, 3, 5, 10, 30),
		meaning: () => meanings[kind]!,
	},
	isSet: ({weights}) => weights?.[kind] !== undefined,
	textIn: ({weights}) => String(weights?.[kind] ?? defaultWeights[kind]),
	set(options, text) {
		const value = settingFrom(weight, `the weight ${kind}`, text);
		const chosen = Object.entries({...options.weights, [kind]: value}).filter(([, value]) => value !== undefined);
		return {...options, weights: chosen.length > 0 ? Object.fromEntries(chosen) : undefined};
	},
}));
