import {Failure} from '../../errors/failure.js';
import {quoted} from '../../text/phrases.js';
import type {OperatorKind} from './names.js';

/** A user's operator did not load, threw, or returned the wrong thing. */
export class OperatorError extends Failure {}

const expected: Record<OperatorKind, string> = {
	fitness: 'A fitness takes (words, context) and returns a number',
	selection: 'A selection takes (fitnesses, context) and returns a parent’s index',
	crossover: 'A crossover takes (mother, father, context) and returns the child’s words',
	mutation: 'A mutation takes (words, context) and returns the words',
};

/** `./mine.js, line 3: threw TypeError: …. A mutation takes …` */
export function operatorError(kind: OperatorKind, name: string, fault: string, thrown?: unknown): OperatorError {
	const line = thrown instanceof Error ? lineIn(thrown.stack ?? '', name) : undefined;
	const place = line === undefined ? name : `${name}, line ${line}`;
	const sentence = /[.?]$/.test(fault) ? fault : `${fault}.`;
	return Object.assign(new OperatorError(`${place}: ${sentence} ${expected[kind]}.`), {cause: thrown});
}

function lineIn(stack: string, file: string): string | undefined {
	const lines = stack.split(`${file}:`).map((after) => /^\d+/.exec(after)?.[0]);
	return lines.slice(1).find((line) => line !== undefined);
}

/** Any value in a few words, for a message. */
export function describeValue(value: unknown): string {
	if (value instanceof Error) {
		return `${value.name}: ${value.message}`;
	}

	if (Array.isArray(value)) {
		return `an array of ${value.length}`;
	}

	if (typeof value === 'string') {
		return `the text ${quoted(value)}`;
	}

	const names: Record<string, string | undefined> = {undefined: 'nothing', function: 'a function', object: 'an object'};
	return value === null ? 'null' : (names[typeof value] ?? String(value)); // eslint-disable-line @typescript-eslint/no-base-to-string
}
