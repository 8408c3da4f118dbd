// The four options that name an operator: a built-in one, or a file of the user's.
import {crossovers} from '../../evolution/crossover/index.js';
import {fitnesses} from '../../evolution/fitness/index.js';
import {mutations} from '../../evolution/mutation/index.js';
import {isOwn, type OperatorKind, type OwnName} from '../../evolution/own/names.js';
import {describeSelection, selections, type Selection} from '../../evolution/selection/index.js';
import {usualEntrants} from '../../evolution/selection/tournament.js';
import {algorithmOf, repairs} from '../../run/task.js';
import {listed} from '../../text/phrases.js';
import {largestPopulation, partOfPreset} from '../algorithm-part.js';
import type {Declarations, Row} from '../option.js';
import type {Options} from '../options.js';
import {keysOf, numberIn, oneOf, wholeNumber, type ValueType} from '../values.js';

/** Any ending will do, so that the loader can say what is wrong with `mine.py`. */
export const isOperatorFile = (text: string): boolean => /[\\/]|\.[a-z]+$/i.test(text);

function orOwn<Name extends string>(kind: OperatorKind, builtIn: ValueType<Name>): ValueType<Name | OwnName> {
	return {
		expects: `${builtIn.expects}, or a file such as ./mine.js`,
		fromText: (text) => (isOperatorFile(text) ? (text as OwnName) : builtIn.fromText(text)),
		fromValue: (value) => (typeof value === 'function' ? (`your ${kind}` as OwnName) : undefined),
	};
}

const scheme = oneOf(keysOf(selections));
const schemeArguments = new Map([
	['tournament', wholeNumber(2, largestPopulation)],
	['truncation', numberIn(1 / largestPopulation, 1, 'a share')],
]);

const selection: ValueType<Selection> = {
	expects: `${scheme.expects}, tournament:K with K from 2 to ${largestPopulation}, truncation:S with S from 0.001 to 1`,
	fromText(text) {
		const [, name, argument] = /^(\w+):(.*)$/.exec(text) ?? [];
		const number = schemeArguments.get(name)?.fromText(argument);
		return number === undefined ? scheme.fromText(text) : (`${name}:${number}` as Selection);
	},
};

const rowFor = (kind: OperatorKind, table: Record<string, {does: string}>): Row => ({
	label: kind,
	steps: keysOf(table),
	meaning: (text) => (isOwn(text) ? 'Your own function.' : table[text].does),
});

function boardConflict(kind: OperatorKind, table: Record<string, {needsBoard?: boolean}>) {
	return (name: string, options: Options): string | false => {
		const {fitness} = algorithmOf(options);
		const cause = isOwn(fitness) ? '--preset student' : '--fitness penalties';
		const others = keysOf(table).filter((other) => !table[other].needsBoard);
		const isRefused = !isOwn(name) && table[name].needsBoard === true && !repairs(options);
		return (
			isRefused && `--${kind} ${name} needs a legal crossword, and ${cause} keeps none; use ${listed(others, 'or')}`
		);
	};
}

export const operatorOptions: Declarations<OperatorKind> = {
	fitness: {
		...partOfPreset('fitness'),
		type: orOwn('fitness', oneOf(keysOf(fitnesses))),
		placeholder: 'NAME',
		help: 'how an individual is scored: crossword, penalties (minus its violations), or ./FILE.js',
		row: rowFor('fitness', fitnesses),
	},
	selection: {
		...partOfPreset('selection'),
		type: orOwn('selection', selection),
		placeholder: 'NAME',
		help: `how parents are chosen: truncation, truncation:0.25 (the top quarter), tournament (of ${usualEntrants}), tournament:K, roulette, random, or ./FILE.js`,
		row: {
			label: 'selection',
			steps: ['truncation:0.25', 'truncation', 'tournament:2', 'tournament', 'tournament:7', 'roulette', 'random'],
			meaning: (text) => describeSelection(text as Selection),
		},
	},
	crossover: {
		...partOfPreset('crossover'),
		type: orOwn('crossover', oneOf(keysOf(crossovers))),
		placeholder: 'NAME',
		help: `how two parents are mixed: ${keysOf(crossovers).join(', ')}, or ./FILE.js`,
		excludes: boardConflict('crossover', crossovers),
		needs: (_, options) => algorithmOf(options).crossoverRate === 0 && 'the crossover rate is 0',
		row: rowFor('crossover', crossovers),
	},
	mutation: {
		...partOfPreset('mutation'),
		type: orOwn('mutation', oneOf(keysOf(mutations))),
		placeholder: 'NAME',
		help: `how a child is changed: ${keysOf(mutations).join(', ')}, or ./FILE.js`,
		excludes: boardConflict('mutation', mutations),
		needs: (_, options) => algorithmOf(options).mutationRate === 0 && 'the mutation rate is 0',
		row: rowFor('mutation', mutations),
	},
};
